import type { Dataset } from '../data/dataset';
import { isProper, posteriorAlone, sharedPosterior, type Posterior } from '../model/posterior';
import { SPARE_ROWS } from '../model/regression/observed';
import { pool, type Resultant } from '../model/resultant';
import type { Group } from '../model/tally';
import type { Settings } from '../options/options';
import { bySetting, InputError } from '../options/problem';
import type { Prior } from '../result/result';
import { quotedList } from '../text/phrases';
import { isAdjusted } from './engines/covariates';
import { noSpread } from './no-spread';
import { parsePriors, priorSample } from './priors';
import { glanceAt, surveyOf } from './samples';

/** Data and prior put together. */
export interface Model {
  priors: Prior[];
  /** For each group: its prior as a sample, and that sample pooled with its data. */
  priorSamples: (Resultant | null)[];
  updated: Resultant[];
  separate: boolean;
  /** One for all the groups, or one for each. */
  posteriors: Posterior[];
}

export const posteriorOf = (model: Model, group: number): Posterior => model.posteriors[model.separate ? group : 0];

/** With `separate`, each group's angles must vary. */
function posteriorsOf(updated: Resultant[], separate: boolean): Posterior[] {
  return separate ? updated.flatMap((group) => posteriorAlone(group) ?? []) : [sharedPosterior(updated)];
}

/** With no prior. */
export const flatModel = (resultants: Resultant[], separate: boolean): Model => ({
  priors: [],
  priorSamples: [],
  updated: resultants,
  separate,
  posteriors: posteriorsOf(resultants, separate),
});

/** Slopes could bend to fit a small group exactly, and its own κ would then have no bound. */
export const tooSmallAlone = (dataset: Dataset): Group[] =>
  isAdjusted(dataset) ? glanceAt(dataset).weighed.filter(({ resultant }) => resultant.size < dataset.scalings.length + 1 + SPARE_ROWS) : [];

export function modelOf(dataset: Dataset, settings: Settings): Model {
  const { groups, input } = dataset;
  const priors = parsePriors(
    settings.prior ?? [],
    groups.map((group) => group.name),
    input,
  );
  const priorSamples = groups.map((group) => priorSample(priors, group.name, input));
  const updated = groups.map(({ resultant }, j) => {
    const prior = priorSamples[j];
    return prior ? pool(resultant, prior) : resultant;
  });
  const pointlike = groups.filter((_, j) => !isProper([updated[j]]));
  const tooSmall = tooSmallAlone(dataset);
  if (settings.kappa === 'separate' && tooSmall.length > 0)
    throw new InputError(
      `There are too few angles in ${quotedList(tooSmall.map(({ name }) => name))} for a separate concentration beside the covariates.`,
      bySetting('Fit one common concentration', { kappa: 'common' }),
    );
  const switches = settings.kappa === 'auto' && pointlike.length + tooSmall.length === 0 && surveyOf(dataset).unequalKappa !== null;
  const separate = settings.kappa === 'separate' || switches;
  if (pointlike.length === groups.length || (separate && pointlike.length > 0)) throw noSpread(dataset, pointlike, settings);
  return { priors, priorSamples, updated, separate, posteriors: posteriorsOf(updated, separate) };
}
