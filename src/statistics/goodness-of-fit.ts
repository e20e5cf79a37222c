// Watson's U² for a von Mises law whose direction and concentration were estimated (Lockhart and
// Stephens 1985).
import { extent, indices, sum } from '../numerics/arrays';
import { TWO_PI } from '../numerics/circle';
import { weightedChiSquareTail } from '../numerics/special';
import { type TabulatedLaw, versine, vonMisesLaw } from '../numerics/symmetric-law';
import { expectation } from '../numerics/tabulated-density';
import { fitRounded } from './shape-fit';
import type { Group } from './tally';

const FEWEST_FOR_SHAPE = 8;
const HARMONICS = 6;
/**
 * Σ dₖ, Σ dₖ² and Σ dₖ³ over all k, for the eigenvalues dₖ = 1/(2πk)² of U² with known parameters.
 */
const POWER_SUMS = [1 / 24, 1 / 1440, 1 / 60480];

export interface ShapeTest {
  u2: number;
  p: number;
  /** Kuiper's distance: the largest error in the probability of any arc. */
  distance: number;
}

/**
 * Estimating a parameter projects its score out of the harmonics. These are the first three power
 * sums of the eigenvalues left.
 */
function powerSumsWithout(loadings: number[]): number[] {
  const [s1, s2, s3] = [1, 2, 3].map((power) =>
    sum(loadings.map((loading, k) => loading ** 2 / (TWO_PI * (k + 1)) ** (2 * power))),
  );
  return [
    POWER_SUMS[0] - s1,
    POWER_SUMS[1] - 2 * s2 + s1 ** 2,
    POWER_SUMS[2] - 3 * s3 + 3 * s2 * s1 - s1 ** 3,
  ];
}

/** The p-value of U², whose limit law is a weighted sum of χ² variables. */
export function watsonTail(u2: number, law: TabulatedLaw): number {
  const rule = law.folded.rule();
  const phases = rule.points.map((angle) => TWO_PI * law.massTo(angle));
  const loadings = (
    score: (angle: number) => number,
    wave: (phase: number) => number,
  ): number[] => {
    const norm = Math.sqrt(expectation(rule, (angle) => score(angle) ** 2) / 2);
    const weighted = rule.weights.map((weight, i) => (weight * score(rule.points[i])) / norm);
    return indices(HARMONICS).map((k) =>
      sum(weighted.map((weight, i) => weight * wave((k + 1) * phases[i]))),
    );
  };
  const meanVersine = expectation(rule, versine);
  const even = powerSumsWithout(loadings((angle) => versine(angle) - meanVersine, Math.cos));
  const odd = powerSumsWithout(loadings(Math.sin, Math.sin));
  return weightedChiSquareTail(
    u2,
    even.map((value, i) => value + odd[i]),
  );
}

/**
 * Tied angles are compared at their mid-rank with the middle of their rounding cell, so rounding
 * alone is no misfit.
 */
export function testShape({ tally, resultant }: Group, step: number): ShapeTest | null {
  const { size } = resultant;
  if (!tally || size < FEWEST_FOR_SHAPE || tally.angles.length < 3 || resultant.gap === 0)
    return null;
  const { direction, kappa } = fitRounded(tally, resultant, step);
  const law = vonMisesLaw(kappa);
  let below = 0;
  const errors = tally.angles.map((angle, i) => {
    const midRank = below + tally.counts[i] / 2;
    below += tally.counts[i];
    const residual = angle - direction;
    return (law.massTo(residual - step / 2) + law.massTo(residual + step / 2)) / 2 - midRank / size;
  });
  const centre = sum(errors.map((error, i) => error * tally.counts[i])) / size;
  const u2 =
    sum(errors.map((error, i) => tally.counts[i] * (error - centre) ** 2)) + 1 / (12 * size);
  const [least, most] = extent(errors);
  return { u2, p: watsonTail(u2, law), distance: most - least };
}
