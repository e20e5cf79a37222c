// The model that the user's options ask for.
import { type Model, modelWith } from '../engines/model';
import { parsePriors, priorSample } from '../engines/priors';
import type { Settings } from '../options/options';
import { bySetting, InputError } from '../options/problem';
import { isProper } from '../statistics/posterior';
import { pool } from '../statistics/resultant';
import { namesOf, quotedList } from '../text/phrases';
import type { Analysis } from './analysis';
import { noSpread } from './no-spread';

export function chosenModel(analysis: Analysis, settings: Settings): Model {
  const { samples, tooSmallAlone } = analysis;
  const { effective: groups, input } = samples;
  const priors = parsePriors(settings.prior ?? [], namesOf(groups), input);
  const priorSamples = groups.map((group) => priorSample(priors, group.name, input));
  const updated = groups.map(({ resultant }, j) => {
    const prior = priorSamples[j];
    return prior ? pool(resultant, prior) : resultant;
  });
  const pointlike = groups.filter((_, j) => !isProper([updated[j]]));
  if (settings.kappa === 'separate' && tooSmallAlone.length > 0)
    throw new InputError(
      `There are too few distinct angles in ${quotedList(namesOf(tooSmallAlone))} for a separate concentration in this model.`,
      bySetting('Fit one common concentration', { kappa: 'common' }),
    );
  const maySwitch = settings.kappa === 'auto' && pointlike.length + tooSmallAlone.length === 0;
  const separate = settings.kappa === 'separate' || (maySwitch && analysis.needsSeparateKappa());
  if (pointlike.length === groups.length || (separate && pointlike.length > 0))
    throw noSpread(samples, pointlike, settings);
  return { ...modelWith(updated, separate, samples.posteriors), priors, priorSamples };
}
