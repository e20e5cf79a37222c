// How an engine compares its groups. Questions read these, and never ask which engine they have.
import type { DataGroup } from '../data/dataset';
import type { Pair } from '../design/pairing';
import type { Estimate, SignedEstimate, Test } from '../result/result';
import type { Fitted } from './engine';
import type { FlatFit } from './flat-fit';

/** For each group, its shape if that has several peaks. */
export type Peaked = ({ withinSubjects: boolean } | null)[];

interface Comparison<Size extends Estimate = Estimate> {
  /** The test names its method. It is null if there is nothing to test. */
  test: Test | null;
  /** A comparison that has a posterior of its own, as subjects' turns do, ignores `fitted`. */
  estimate(fitted: Fitted, level: number): Size;
}

export interface PairComparison extends Comparison<SignedEstimate> {
  /** The subjects' turns, if the difference is their mean. */
  turns: DataGroup | null;
  /** The number of subjects in both groups, if the test allows for them. */
  shared: number | null;
}

export interface EffectComparison extends Comparison {
  /** Why the effect cannot be tested, if the data are the cause. */
  untestable: 'empty-cell' | 'unoriented' | null;
  /** The levels of the other factors that empty cells confine the effect to. */
  among?: string[];
  /** For an interaction of two factors, the one whose simple effects are given. */
  acting?: number;
  /** Simple effects of a two-level factor, in radians. Null where a mean is missing. */
  steps?: (number | null)[];
}

/** One fit's evidence on one of its slopes. */
export interface SlopeSource extends FlatFit {
  /** The slope's index in that fit. */
  column: number;
  /** The factor by which repeated subjects increase the slope's variance. */
  inflation: number;
  /** True if the fit is of the subjects' turns. */
  within: boolean;
}

export interface Comparisons {
  pair(pair: Pair): PairComparison;
  /** Tests that all comparable groups have one mean. Null if only their pairs can be tested. */
  overall(): Test | null;
  /** The factors' effects, in the order of `factorSets`. */
  effects(): EffectComparison[];
  /** The evidence on a slope across all the groups, and the most precise evidence on it. */
  slope(covariate: number, pairs: Pair[]): { across: SlopeSource; best: SlopeSource };
}
