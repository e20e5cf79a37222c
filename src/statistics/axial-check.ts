import { sum } from '../numerics/arrays';
import { fTail } from '../numerics/special';
import { rayleighTest } from './classical';
import { ERROR_RATE, FEWEST_TO_JUDGE } from './levels';
import { resultantOf } from './resultant';
import type { Group, Tally } from './tally';

const FEWEST = 5;
/** The cosine of 45°, and a little more so that an angle on the edge always falls outside. */
const QUADRANT = Math.SQRT1_2 + 1e-9;

/**
 * The quadrant at the axis's lesser end must hold its even share of all the angles, or else
 * significantly more than a third of those outside the main quadrant. Stray angles do neither.
 */
function hasSecondLobe({ angles, counts }: Tally, axis: number): boolean {
  const [lesser, greater] = [1, -1]
    .map((end) =>
      sum(counts.map((count, i) => (end * Math.cos(angles[i] - axis) > QUADRANT ? count : 0))),
    )
    .sort((a, b) => a - b);
  if (lesser < FEWEST_TO_JUDGE) return false;
  const size = sum(counts);
  const beside = size - lesser - greater;
  // The binomial tail in its F form, which also takes weighted counts.
  const p = fTail((2 * lesser) / (beside + 1), 2 * (beside + 1), 2 * lesser);
  return 4 * lesser >= size || p < ERROR_RATE;
}

/**
 * Doubling von Mises angles always spreads them; doubling two opposite lobes gathers them, but so
 * does doubling one outlier. So this is Rayleigh's p for the doubled angles if doubling gathers them
 * and there is a second lobe, and otherwise 1.
 */
export function testAxial({ tally, resultant }: Group): number | null {
  if (!tally || resultant.size < FEWEST) return null;
  const doubled = resultantOf(
    tally.angles.map((angle) => 2 * angle),
    tally.counts,
  );
  return doubled.gap < resultant.gap && hasSecondLobe(tally, doubled.direction / 2)
    ? rayleighTest(doubled).p
    : 1;
}
