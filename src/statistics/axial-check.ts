import { rayleighTest } from './classical';
import { resultantOf } from './resultant';
import type { Group } from './tally';

const FEWEST = 5;

/**
 * Doubling von Mises angles always spreads them; doubling two opposite lobes gathers them.
 * So this is Rayleigh's p for the doubled angles if doubling gathers them, and 1 if it does not.
 */
export function testAxial({ tally, resultant }: Group): number | null {
  if (!tally || resultant.size < FEWEST) return null;
  const doubled = resultantOf(
    tally.angles.map((angle) => 2 * angle),
    tally.counts,
  );
  return doubled.gap < resultant.gap ? rayleighTest(doubled).p : 1;
}
