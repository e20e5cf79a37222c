// The contract that every model meets. test/engines/conformance.test.ts holds each engine to it.
import type { Samples } from '../design/samples';
import type { Matrix } from '../numerics/matrix';
import type { Choices, Settings } from '../options/options';
import type { Remedy } from '../options/problem';
import type { EngineName, Plan } from '../result/plan';
import type { Checks, Estimate, SignedEstimate, Test, Uncomputed } from '../result/result';
import type { RunName } from '../samplers/names';
import type { Evidence } from '../statistics/evidence';
import type { KappaSummary, Posterior } from '../statistics/posterior';
import type { Scaling } from '../statistics/regression/observed';
import type { Resultant } from '../statistics/resultant';
import type { Comparisons, Peaked } from './comparisons';
import type { FlatFit } from './flat-fit';
import type { Model } from './model';
import type { Orientedness } from './orientation';
import type { Draws } from './sampling';

export type OnProgress = (share: number) => void;

export interface Covariate extends Scaling {
  name: string;
  /** Its coefficient at the posterior's peak. */
  beta: number;
}

/** One posterior. Groups are given by their indices, and estimates are in the data's unit. */
export interface Fitted {
  readonly model: Model;
  /** They are drawn when first needed, so exact estimates cost none. */
  draws(): Draws;
  mean(group: number, level: number): Estimate;
  /** The mean of `to` less the mean of `from`, or less zero if `from` is null. */
  difference(from: number | null, to: number, level: number): SignedEstimate;
  /** The sum of the groups' means times `weights`. `directions` are those means, unwrapped. */
  contrast(weights: number[], directions: number[], level: number): Estimate;
  /** The κ of this group, which the others may share. */
  kappa(group: number, level: number): KappaSummary;
}

interface SlopeTest {
  /**
   * `inflation` is the factor by which the design increases the slope's variance. Null if the
   * angles may be uniform, since they then have no slope.
   */
  test(inflation: number): Test | null;
  /** The approximate variance of β. */
  variance: number;
  /** True if much of the posterior lies on a second, distant peak. */
  isAmbiguous(): boolean;
}

/** Tests of the data alone. No prior, level or sampler changes them. */
export interface Tests {
  orientations: Orientedness[];
  equalMeans(groups: number[]): Test;
  /** `direction` is in radians. */
  meanIs(group: number, direction: number): Test;
  /**
   * That several weighted sums of the means are all zero. `directions` are the model's means,
   * unwrapped. Null if there are too many sums to test.
   */
  contrasts(weights: Matrix, directions: number[]): Test | null;
  /** One for each covariate. */
  slopes: SlopeTest[];
}

/** What the checks and the plan must know of a model. */
export interface Traits {
  name: EngineName;
  /** Empty unless it models the subjects. */
  randomTerms: Plan['randomTerms'];
  /** The sampler's name, if the user cannot choose one. */
  sampler?: RunName;
  /** A flat prior on κ makes the intervals of small groups too narrow. */
  hasFlatKappaPrior: boolean;
  /** True if its p-values are posterior probabilities, and so follow a choice of separate κ. */
  testsByPosterior: boolean;
  /** True if a common κ is unsafe whatever its check says, because the groups' sizes are very unequal. */
  isUnbalanced?: boolean;
  /** The remedy for chains that are too slow to converge. */
  simplerFit: Remedy;
}

export interface Engine {
  readonly asRead: Samples;
  /** The angles as they would be at the covariates' means. The checks and plots use these. */
  readonly samples: Samples;
  /**
   * The angles whose shape is judged: `samples` if the covariates matter, and otherwise `asRead`. A
   * slope that was fitted to noise would smear two peaks into one.
   */
  readonly forShapes: Samples;
  readonly covariates: Covariate[];
  readonly traits: Traits;
  /** Why it cannot give the factors' effects, if it cannot. */
  readonly uncomputed: Uncomputed | null;
  canHaveOwnKappa(group: number): boolean;
  /** Adds the engine's defaults, and refuses the options that it cannot honour. */
  settings(choices: Choices): Settings;
  fit(model: Model, settings: Settings, onProgress?: OnProgress): Fitted;
  /** `flat` is a fit with no prior. */
  tests(flat: Fitted): Tests;
  /** The posterior of one group by itself. Null if the group cannot be fitted alone. */
  alone(group: Resultant): Posterior | null;
  /** Null if the model has no Bayes factors for differences. */
  evidence(): Evidence | null;
  /** The check for a trend in the residuals. Null without covariates. */
  trend(): Checks['trend'];
  compare(flat: FlatFit, peaks: Peaked): Comparisons;
  /** The test that rejects a common κ for a reason that only this model has. */
  ownRejectionOfCommonKappa?(): Test | null;
  /** The same model without its covariates, if that is quick to fit. */
  withoutCovariates?(): Engine;
}
