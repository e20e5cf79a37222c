import { sum } from '../numerics/arrays';
import { chiSquareTail } from '../numerics/special';

/** One p-value from independent ones. Bonferroni's rule finds a single bad group and Fisher's a fault that all share; each gets half the level. */
export function combinedP(values: number[]): number {
  if (values.length === 1) return values[0];
  const bonferroni = values.length * Math.min(...values);
  const fisher = chiSquareTail(-2 * sum(values.map(Math.log)), 2 * values.length);
  return Math.min(1, 2 * Math.min(bonferroni, fisher));
}
