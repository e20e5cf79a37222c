import { combinedP } from '../../statistics/combine-tests';
import { ERROR_RATE } from '../../statistics/levels';
import type { Group } from '../../statistics/tally';

/** One p-value for all the groups that could be tested, and the groups most to blame. */
export function overGroups<Test extends { p: number }>(
  groups: Group[],
  test: (group: Group, j: number) => Test | null,
): { p: number; blamed: (Test & { name: string })[] } | null {
  const tests = groups.flatMap((group, j) => {
    const found = test(group, j);
    return found ? [{ ...found, name: group.name }] : [];
  });
  if (tests.length === 0) return null;
  const least = Math.min(...tests.map(({ p }) => p));
  return {
    p: combinedP(tests.map(({ p }) => p)),
    blamed: tests.filter(({ p }) => p < ERROR_RATE || (p === least && p < 1)),
  };
}
