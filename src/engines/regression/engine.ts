// Groups with covariates: the model of Mulder and Klugkist (2017).
import type { DataGroup, Dataset } from '../../data/dataset';
import { Samples } from '../../design/samples';
import { sharedSubjects } from '../../design/subjects';
import { sum } from '../../numerics/arrays';
import { wrapPositive } from '../../numerics/circle';
import { cholesky, dot } from '../../numerics/matrix';
import { type Choices, type Settings, settingsOf } from '../../options/options';
import { byChoosing, bySetting, InputError } from '../../options/problem';
import { type Checks, testOf } from '../../result/result';
import { SAMPLER_TITLES } from '../../samplers/names';
import { ERROR_RATE } from '../../statistics/levels';
import {
  adjustedAngles,
  crossProducts,
  type Observed,
  type Scaling,
  scalingOf,
  SPARE_ROWS,
  standardised,
} from '../../statistics/regression/observed';
import { NO_GRID } from '../../statistics/rounding';
import { groupOf } from '../../statistics/tally';
import { namesOf, quotedList } from '../../text/phrases';
import { contourTests } from '../contour-tests';
import type { Covariate, Engine, Fitted, OnProgress, Tests } from '../engine';
import { ExactEngine } from '../exact/engine';
import { fittedOf } from '../fitted';
import type { Model } from '../model';
import { adjustedOrientations } from '../orientation';
import { LikelihoodRatios } from './likelihood-ratio';
import { Regression, SLOPES_BURN_IN } from './regression';
import { testTrend } from './trend-check';

function adjustedGroup(group: DataGroup, observed: Observed, beta: number[]): DataGroup {
  const angles = adjustedAngles(observed, beta).map((angle) => wrapPositive(angle));
  const { name, levels, subjects, inOrder, timeOrder } = group;
  return {
    ...groupOf(name, angles, observed.weights),
    levels,
    observed,
    inOrder: inOrder && angles.subarray(0, inOrder.length),
    timeOrder,
    // Only the subjects' means are adjusted, since their rows are not kept with the covariates.
    subjects: subjects && {
      means: subjects.means.map((mean, i) => ({ ...mean, direction: angles[i] })),
      raw: null,
    },
  };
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

export class RegressionEngine implements Engine {
  readonly asRead: Samples;
  readonly samples: Samples;
  readonly forShapes: Samples;
  readonly covariates: Covariate[];
  readonly modelsSubjects = false;
  readonly settings = settingsWithCovariates;
  /** With standardised covariates. */
  private readonly observed: Observed[];
  private readonly regression: Regression;

  /** Refuses data that the model fits exactly. */
  static of(dataset: Dataset): RegressionEngine {
    const given = dataset.groups.flatMap((group) => group.observed ?? []);
    const { covariate } = dataset.input;
    const engine = new RegressionEngine(
      dataset,
      covariate.map((_, k) => scalingOf(given, k)),
    );
    if (engine.regression.isPerfect)
      throw new InputError(
        `The angles follow exactly from the groups and ${quotedList(covariate)}, so the concentration cannot be estimated.`,
        byChoosing('Choose other covariates', 'covariate'),
      );
    return engine;
  }

  private constructor(dataset: Omit<Dataset, 'preview'>, scalings: Scaling[]) {
    const { groups, input } = dataset;
    const given = groups.flatMap((group) => group.observed ?? []);
    this.observed = given.map((group) => standardised(group, scalings));
    this.regression = new Regression(this.observed);
    const { beta } = this.regression;
    this.covariates = input.covariate.map((name, k) => ({ name, ...scalings[k], beta: beta[k] }));
    const unadjusted = groups.map((group) => ({ ...group, observed: undefined }));
    this.asRead = new Samples({ ...dataset, groups: unadjusted });
    const adjusted = groups.map((group, j) => adjustedGroup(group, this.observed[j], beta));
    this.samples = new Samples(
      { ...dataset, groups: adjusted, grid: NO_GRID },
      this.asRead.grid.step,
    );
    const { deviance, peaks } = this.regression.unweighted;
    const { rejectsUniformity, noSlopes } = new LikelihoodRatios(deviance, peaks[0]);
    this.forShapes = rejectsUniformity && noSlopes.p < ERROR_RATE ? this.samples : this.asRead;
  }

  fit(model: Model, settings: Settings, onProgress?: OnProgress): Fitted {
    return fittedOf(model, settings, this.samples.input, () =>
      this.regression.draws(model, settings, onProgress),
    );
  }

  /** Slopes could bend to fit a smaller group exactly, and its own κ would then have no bound. */
  canHaveOwnKappa(group: number): boolean {
    return this.samples.effective[group].resultant.size > this.covariates.length + SPARE_ROWS;
  }

  /** The groups share their slopes, so none stands alone. */
  alone(): null {
    return null;
  }

  evidence(): null {
    return null;
  }

  trend(): Checks['trend'] {
    const test = testTrend(this.observed, this.regression.beta);
    return test && { ...test, covariate: this.covariates[test.covariate].name };
  }

  tests(flat: Fitted): Tests {
    const { regression, samples, forShapes } = this;
    const { deviance, peaks } = regression.landscape(regression.weightingOf(flat.model));
    const tests = new LikelihoodRatios(deviance, peaks[0]);
    const freedom = sum(flat.model.updated.map(({ size }) => size - 1)) - this.covariates.length;
    return {
      orientations: adjustedOrientations(samples, forShapes),
      equalMeans: (groups) => testOf(tests.equalMeans(groups)),
      meanIs: (group, direction) => testOf(tests.meanIs(group, direction)),
      contrasts: (weights, directions) =>
        contourTests(flat, () => freedom).contrasts(weights, directions),
      slopes: peaks[0].spread.map((row, k) => ({
        test: (inflation) => (tests.rejectsUniformity ? testOf(tests.slope(k, inflation)) : null),
        variance: dot(row, row),
        isAmbiguous: () => regression.hasRivalPeak(flat),
      })),
    };
  }

  /**
   * Where covariates change within subjects, the turns are regressed on those changes. Their mean
   * is then the turn at no change.
   */
  forTurns(turns: DataGroup, from: number, to: number): Engine | null {
    const { samples, observed, covariates } = this;
    const shared = sharedSubjects(samples.groups[from], samples.groups[to]);
    const change = (of: (group: Observed) => Float64Array): Float64Array =>
      Float64Array.from(
        shared,
        ([start, end]) => of(observed[to])[end] - of(observed[from])[start],
      );
    const changed = covariates
      .map(({ name, sd }, k) => ({ name, sd, changes: change((group) => group.covariates[k]) }))
      .filter(({ changes }) => changes.some((value) => value !== 0));
    if (changed.length === 0) return new ExactEngine(samples.derived([turns]));
    const rows = {
      angles: change((group) => group.angles),
      weights: new Float64Array(shared.length).fill(1),
      covariates: changed.map(({ changes }) => changes),
    };
    const isIdentified = cholesky(crossProducts(rows)).every((row, k) => row[k] > 1e-6);
    if (!isIdentified || shared.length < changed.length + 1 + SPARE_ROWS) return null;
    const inOwnUnits = changed.map(({ changes, sd }) => changes.map((value) => value * sd));
    return new RegressionEngine(
      {
        groups: [{ ...turns, observed: { ...rows, covariates: inOwnUnits } }],
        input: { ...samples.input, covariate: namesOf(changed) },
        grid: NO_GRID,
        order: 'independent',
        warnings: [],
      },
      changed.map(({ sd }) => ({ centre: 0, sd })),
    );
  }
}
