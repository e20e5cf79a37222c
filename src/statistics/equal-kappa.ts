import { sum } from '../numerics/arrays';
import { chiSquareTail } from '../numerics/special';
import { KappaKernel } from './kappa-kernel';
import { resultantFrom, type Resultant } from './resultant';

export interface EqualKappaTest {
  statistic: number;
  df: number;
  p: number;
}

function logMaximum(groups: Resultant[]): number {
  const kernel = new KappaKernel(groups);
  return kernel.log(kernel.mode());
}

/**
 * A likelihood-ratio test on the resultant lengths alone, so the means play no part, with
 * Bartlett's correction. For tight data it is Bartlett's test. Angles that were rounded to one
 * value get the spread of a cell of width `step`.
 */
export function testEqualKappa(samples: Resultant[], step: number): EqualKappaTest | null {
  const groups = samples
    .filter((group) => group.size >= 2)
    .map((group) => {
      const leastGap = (group.size - 1) * Math.max((step * step) / 24, 1e-12);
      return group.gap > 0
        ? group
        : resultantFrom(group.size, group.direction, group.size - leastGap, leastGap);
    });
  if (groups.length < 2) return null;
  const df = groups.length - 1;
  const freedoms = groups.map((group) => group.size - 1);
  const correction =
    1 + (sum(freedoms.map((freedom) => 1 / freedom)) - 1 / sum(freedoms)) / (3 * df);
  const statistic = Math.max(
    0,
    (2 * (sum(groups.map((group) => logMaximum([group]))) - logMaximum(groups))) / correction,
  );
  return { statistic, df, p: chiSquareTail(statistic, df) };
}
