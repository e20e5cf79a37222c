import { sum } from '../../numerics/arrays';
import type { Group } from '../../statistics/tally';

/** With fewer, the flat prior's intervals are too narrow: see docs/methods/tests.md. */
const FEWEST_SPARE_ANGLES = 8;

/** The groups whose κ rests on too few angles beyond the one that each mean takes up. */
export function smallGroups(groups: Group[], separate: boolean): Group[] {
  const spare = groups.map(({ resultant }) => resultant.size - 1);
  const shared = sum(spare);
  return groups.filter((_, j) => (separate ? spare[j] : shared) < FEWEST_SPARE_ANGLES);
}
