// Tests of mean directions that assume neither equal concentrations nor a von Mises shape.
import { sum } from '../numerics/arrays';
import { cholesky, type Matrix, solveLower, times } from '../numerics/matrix';
import { type FTest, fTest } from '../numerics/special';
import { versine } from '../numerics/symmetric-law';
import { type Resultant, resultantOf } from './resultant';

/** A sample's mean direction, in radians, with its squared standard error. */
export interface SampleMean {
  direction: number;
  variance: number;
  df: number;
  /** True if the variance is the least that the rounding allows. */
  isRounded?: boolean;
}

/**
 * The square of Fisher's (1993) circular standard error, with the unbiased R² − n in place of R².
 * It is infinite if the angles are more even than chance would leave them.
 */
export const varianceOfMean = ({ size, length }: Resultant, meanSquareSine: number): number =>
  length ** 2 > size ? (size * meanSquareSine) / (length ** 2 - size) : Infinity;

/** Watson's (1983) test that a mean has a given direction, as an F test. */
export const watsonOneSample = ({ direction, variance, df }: SampleMean, expected: number): FTest =>
  fTest((2 * versine(direction - expected)) / variance, 1, df);

/** Watson's (1983) test for a common mean direction, with Welch's (1951) degrees of freedom. */
export function watsonWelch(means: SampleMean[]): FTest {
  const k = means.length;
  const weights = Float64Array.from(means, ({ variance }) => 1 / variance);
  const directions = Float64Array.from(means, ({ direction }) => direction);
  const [total, common] = [sum(weights), resultantOf(directions, weights).direction];
  // This is 2(Σw − |Σw·exp(iθ)|), in a form that keeps its digits for very tight data.
  const y = 2 * sum(weights.map((weight, j) => weight * versine(directions[j] - common)));
  const h = sum(weights.map((weight, j) => (1 - weight / total) ** 2 / means[j].df));
  const correction = 1 + (2 * (k - 2) * h) / (k * k - 1);
  return fTest(y / (k - 1) / correction, k - 1, (k * k - 1) / (3 * h));
}

/**
 * The Welch–James test (Johansen 1980) that linear contrasts of independent means are all zero.
 * Each row of `contrasts` has a weight for each mean, and the directions must be unwrapped.
 */
export function welchJames(means: SampleMean[], contrasts: Matrix): FTest {
  const q = contrasts.length;
  const scaled = contrasts.map((row) =>
    row.map((weight, j) => weight * Math.sqrt(means[j].variance)),
  );
  const root = cholesky(scaled.map((row) => times(scaled, row)));
  const squaredDistance = (values: number[]): number =>
    sum(solveLower(root, values).map((value) => value ** 2));
  const wald = squaredDistance(
    times(
      contrasts,
      means.map(({ direction }) => direction),
    ),
  );
  const a = sum(means.map(({ df }, j) => squaredDistance(scaled.map((row) => row[j])) ** 2 / df));
  return fTest(wald / (q + 2 * a - (6 * a) / (q + 2)), q, (q * (q + 2)) / (3 * a));
}
