// How strongly one group speaks against each direction. Every test of means is made from these
// curves: see docs/methods.md.
import { indices } from '../numerics/arrays';
import { invertRatioComplement, logI0Scaled } from '../numerics/bessel';
import { leastOnCircle, type Minimum } from '../numerics/minimum';
import { chiSquareAtSurprise, chiSquareTail } from '../numerics/special';
import { versine } from '../numerics/symmetric-law';
import type { Resultant } from './resultant';

const SMALL_SAMPLE_ALLOWANCE = 1.5;
/** The model counts as this many angles beside the group's own. */
const SANDWICH_SHRINKAGE = 10;
/** The least sum lies near the groups that speak loudest, so only their directions are searched. */
const MOST_LANDMARKS = 100;

export interface ChiSquareTest {
  statistic: number;
  df: number;
  p: number;
}

/** h(r) = max over κ ≥ 0 of κr − log I₀(κ), from 1 − r. */
export function gainOverUniform(complement: number): number {
  const kappa = invertRatioComplement(complement);
  return -kappa * complement - logI0Scaled(kappa);
}

/**
 * The sandwich correction, shrunk toward the model: the variance of sin(θ − μ) that von Mises
 * angles would have, over the one that these have. It is below 1 for a flat top, and above 1 for
 * heavy tails.
 */
export function sandwichFactor({ size, length, gap }: Resultant, meanSquareSine: number): number {
  const underModel = length > 0 ? length / size / invertRatioComplement(gap / size) : 0.5;
  return (
    (underModel * (size + SANDWICH_SHRINKAGE)) /
    (SANDWICH_SHRINKAGE * underModel + size * meanSquareSine)
  );
}

/**
 * A group cannot speak against one direction more strongly than it speaks for having any.
 * That evidence is discounted if it could be the luckiest of several `candidates`.
 */
export function ceilingOf({ size, gap }: Resultant, candidates = 1): number {
  return chiSquareAtSurprise((size - 1) * gainOverUniform(gap / size) - Math.log(candidates));
}

export class DirectionCurve {
  private readonly gain: number;

  /** The angles must vary: see `withRoundingSpread`. */
  constructor(
    readonly resultant: Resultant,
    readonly ceiling = ceilingOf(resultant),
    readonly sandwich = 1,
  ) {
    this.gain = gainOverUniform(resultant.gap / resultant.size);
  }

  /** D(μ): the deviance with the group's own κ, on the scale of χ²₁. */
  against(direction: number): number {
    const { size, length, gap, direction: own } = this.resultant;
    const loss = this.gain - gainOverUniform((gap + length * versine(direction - own)) / size);
    return Math.max(
      0,
      Math.min(this.ceiling, 2 * (size - SMALL_SAMPLE_ALLOWANCE) * this.sandwich * loss),
    );
  }
}

export const chiSquareTest = (statistic: number, df: number): ChiSquareTest => ({
  statistic,
  df,
  p: chiSquareTail(statistic, df),
});

/**
 * The one direction that the groups speak least against, after each has been turned back by its own
 * offset.
 */
export function commonDirection(
  curves: DirectionCurve[],
  offsets: number[] = curves.map(() => 0),
): Minimum {
  const loudest = indices(curves.length)
    .sort((a, b) => curves[b].ceiling - curves[a].ceiling)
    .slice(0, MOST_LANDMARKS);
  const total = (direction: number): number =>
    curves.reduce((sofar, curve, j) => sofar + curve.against(direction + offsets[j]), 0);
  return leastOnCircle(
    total,
    loudest.map((j) => curves[j].resultant.direction - offsets[j]),
  );
}

export const testEqualMeans = (curves: DirectionCurve[]): ChiSquareTest =>
  chiSquareTest(commonDirection(curves).value, curves.length - 1);
