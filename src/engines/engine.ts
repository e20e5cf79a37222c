// What an analysis needs of a model: groups alone, or groups with covariates.
import type { Pairing } from '../analysis/pairing';
import type { Pair } from '../design/hypotheses';
import type { Model } from '../design/model';
import type { Samples } from '../design/samples';
import type { ChiSquareTest, DirectionCurve } from '../model/direction-curve';
import type { KappaSummary } from '../model/posterior';
import type { Choices, Settings } from '../options/options';
import type { Checks, Estimate, SlopeGrounds } from '../result/result';
import type { Orientedness } from './orientation';
import type { Draws } from './sampling';

export type OnProgress = (share: number) => void;

export interface Covariate {
  name: string;
  centre: number;
  sd: number;
  /** Its coefficient at the posterior's peak. */
  beta: number;
}

/** Tests of the groups' means. Groups are given by their places. */
export interface MeanTests {
  curves: DirectionCurve[];
  orientations: Orientedness[];
  equalMeans(groups: number[]): ChiSquareTest;
  meanIs(group: number, direction: number): ChiSquareTest;
}

/** What a verdict rests on. No option changes it: its intervals are 95% ones with flat priors. */
export interface Inference extends MeanTests {
  model: Model;
  mean(group: number): Estimate;
  difference(from: number, to: number): Estimate;
  slopes(pairing: Pairing, pairs: Pair[]): SlopeGrounds[];
}

export interface Engine {
  readonly asRead: Samples;
  /** The angles as they would be at the covariates' means. The checks and plots take these. */
  readonly samples: Samples;
  readonly covariates: Covariate[];
  /**
   * Whether the groups' own sums and ranks say all. Bayes factors, ratios of κ, classical tests and
   * factors' effects need that.
   */
  readonly isExact: boolean;
  /** The fewest angles that can have a κ of their own. */
  readonly fewestAlone: number;
  /** Refuses the options that it cannot honour. */
  settings(choices: Choices): Settings;
  draws(model: Model, settings: Settings, onProgress?: OnProgress): Draws;
  /** For a model with one κ that the user's run did not sample. */
  commonKappa(model: Model, level: number): KappaSummary;
  trend(): Checks['trend'];
  infer(model: Model, onProgress?: OnProgress): Inference;
}
