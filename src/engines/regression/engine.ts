// Groups with covariates: the model of Mulder and Klugkist (2017).
import { type DataGroup, type Dataset, withSeries } from '../../data/dataset';
import type { Model } from '../../design/model';
import { Samples } from '../../design/samples';
import { summariseKappa } from '../../draws/summaries';
import { ERROR_RATE, VERDICT_LEVEL } from '../../model/levels';
import type { KappaSummary } from '../../model/posterior';
import { adjustedAngles, type Observed, SPARE_ROWS } from '../../model/regression/observed';
import { resultantOf } from '../../model/resultant';
import { NO_GRID } from '../../model/rounding';
import { groupOf } from '../../model/tally';
import { concatenate, evenlyScattered, sum } from '../../numerics/arrays';
import { TWO_PI, wrapPositive } from '../../numerics/circle';
import { type Choices, type Settings, settingsOf } from '../../options/options';
import { byChoosing, bySetting, InputError } from '../../options/problem';
import { slopeGrounds } from '../../questions/slopes/test';
import type { Checks } from '../../result/result';
import { SAMPLER_TITLES } from '../../samplers/names';
import { quotedList } from '../../text/phrases';
import { differencesOf } from '../contrasts';
import type { Covariate, Engine, Inference, OnProgress } from '../engine';
import { drawnMean } from '../estimates';
import { meanTestsOf } from '../exact/engine';
import type { Orientedness } from '../orientation';
import type { Draws } from '../sampling';
import { FIXED_RUN, Regression, SLOPES_BURN_IN } from './regression';
import { testTrend } from './trend-check';

/** Coarser rounding than this would show as clumps in the residuals. */
const COARSE = TWO_PI / 180;

/** A row with a count is that many rows. */
function scalingOf(groups: Observed[], k: number): Pick<Covariate, 'centre' | 'sd'> {
  const total = (of: (value: number) => number): number =>
    sum(
      groups.map(({ weights, covariates }) =>
        sum(covariates[k].map((value, i) => weights[i] * of(value))),
      ),
    );
  const size = sum(groups.map(({ weights }) => sum(weights)));
  const centre = total((value) => value) / size;
  return { centre, sd: Math.sqrt(total((value) => (value - centre) ** 2) / (size - 1)) };
}

/**
 * For the checks, coarsely rounded angles are spread evenly over their cells, since adjusting takes
 * them off their grid.
 */
function adjustedGroup(
  group: DataGroup,
  observed: Observed,
  beta: number[],
  step: number,
): { group: DataGroup; inOrder: Float64Array } {
  const angles = adjustedAngles(observed, beta).map((angle) => wrapPositive(angle));
  const spread =
    step > COARSE
      ? angles.map((angle, i) => wrapPositive(angle + step * evenlyScattered(i)))
      : angles;
  const { name, levels } = group;
  const adjusted: DataGroup = { ...groupOf(name, spread, observed.weights), levels, observed };
  if (spread !== angles) adjusted.resultant = resultantOf(angles, observed.weights);
  // The subjects' own angles are not kept with their covariates, so only their means can be
  // adjusted.
  if (group.subjects)
    adjusted.subjects = {
      means: group.subjects.means.map((mean, i) => ({ ...mean, direction: angles[i] })),
      raw: null,
    };
  return { group: adjusted, inOrder: angles };
}

function settingsWithCovariates(choices: Choices): Settings {
  const { sampler = 'rejection', prior = [] } = choices;
  const dropCovariates = bySetting('Fit no covariates', { covariate: null });
  if (sampler === 'exact' || sampler === 'gibbs')
    throw new InputError(
      `The ${SAMPLER_TITLES[sampler]} sampler cannot fit a covariate.`,
      bySetting('Use the rejection sampler', { sampler: 'rejection' }),
      dropCovariates,
    );
  if (prior.length > 0)
    throw new InputError(
      'A prior cannot be combined with a covariate.',
      bySetting('Remove the prior', { prior: null }),
      dropCovariates,
    );
  return settingsOf({
    ...(sampler === 'rejection' && choices.kappaStart === undefined
      ? { burnIn: SLOPES_BURN_IN }
      : {}),
    ...choices,
    sampler,
  });
}

/**
 * Searching for a slope can make uniform angles look oriented. So unless the covariates matter, a
 * group must be oriented without them too.
 */
function confirmed(adjusted: Orientedness, asRead: Orientedness): Orientedness {
  return adjusted.oriented === 'yes' && asRead.oriented !== 'yes' ? asRead : adjusted;
}

export class CovariatesEngine implements Engine {
  readonly asRead: Samples;
  readonly samples: Samples;
  readonly covariates: Covariate[];
  readonly isExact = false;
  readonly fewestAlone: number;
  readonly settings = settingsWithCovariates;
  /** With standardised covariates. */
  private readonly observed: Observed[];
  private readonly regression: Regression;

  constructor({ groups, input, grid, orderless }: Dataset) {
    const given = groups.flatMap((group) => group.observed ?? []);
    const scalings = input.covariate.map((_, k) => scalingOf(given, k));
    this.observed = given.map((group) => ({
      ...group,
      covariates: group.covariates.map((column, k) =>
        column.map((value) => (value - scalings[k].centre) / scalings[k].sd),
      ),
    }));
    this.regression = new Regression(this.observed);
    const { beta, isPerfect } = this.regression;
    if (isPerfect)
      throw new InputError(
        `The angles follow exactly from the groups and ${quotedList(input.covariate)}, so the concentration cannot be estimated.`,
        byChoosing('Choose other covariates', 'covariate'),
      );
    this.covariates = input.covariate.map((name, k) => ({ name, ...scalings[k], beta: beta[k] }));
    // Slopes could bend to fit a smaller group exactly, and its own κ would then have no bound.
    this.fewestAlone = beta.length + 1 + SPARE_ROWS;
    this.asRead = new Samples({
      groups: groups.map((group) => ({ ...group, observed: undefined })),
      input,
      grid,
    });
    const { step } = this.asRead.grid;
    const listed = groups.map((group, j) => adjustedGroup(group, this.observed[j], beta, step));
    this.samples = new Samples(
      {
        groups: orderless ? listed.map(({ group }) => group) : withSeries(listed),
        input,
        grid: NO_GRID,
      },
      step,
    );
  }

  draws(model: Model, settings: Settings, onProgress?: OnProgress): Draws {
    return this.regression.draws(model, settings, onProgress);
  }

  commonKappa(model: Model, level: number): KappaSummary {
    return summariseKappa(concatenate(this.draws(model, FIXED_RUN).kappa[0]), level);
  }

  trend(): Checks['trend'] {
    const test = testTrend(this.observed, this.regression.beta);
    return test && { ...test, covariate: this.covariates[test.covariate].name };
  }

  infer(model: Model, onProgress?: OnProgress): Inference {
    const { regression, samples, asRead, covariates } = this;
    const { curves, orientations: adjusted } = meanTestsOf(samples);
    const tests = regression.tests(model, curves, samples.recordedStep);
    const unadjusted = tests.anySlopeP() < ERROR_RATE ? adjusted : meanTestsOf(asRead).orientations;
    const orientations = adjusted.map((each, j) => confirmed(each, unadjusted[j]));
    const hasDirection = orientations.some(({ oriented }) => oriented === 'yes');
    const draws = (): Draws => regression.draws(model, FIXED_RUN, onProgress);
    return {
      model,
      curves,
      orientations,
      equalMeans: (groups) => tests.equalMeans(groups),
      meanIs: (group, direction) => tests.meanIs(group, direction),
      mean: (group) => drawnMean(model, draws(), group, VERDICT_LEVEL, samples.input),
      difference: (from, to) =>
        differencesOf(model, draws(), VERDICT_LEVEL, samples.input)(from, to),
      slopes: (pairing, pairs) =>
        slopeGrounds({ regression, model, tests }, covariates, pairing, pairs, hasDirection),
    };
  }
}
