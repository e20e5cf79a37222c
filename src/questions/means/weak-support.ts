// Two designs in which the test of means rejects too often. docs/methods/validation.md has the measured rates.
import { holmAdjusted } from '../../statistics/combine-tests';
import { ERROR_RATE } from '../../statistics/levels';
import type { ClaimedGroup, Facts } from '../claim';

/** Welch's approximation is poor when more than this many groups are under this size. */
const WELCH_LIMITS = { groups: 5, size: 10 };

/**
 * Controlling the false discovery rate lets a few uniform groups pass as oriented, and their means
 * then fall anywhere. These are the compared groups that would fail Holm's stricter adjustment.
 * If every group is significant by itself, none is weak: Hochberg's (1988) rule then accepts them all.
 */
function weaklyOriented({ judged, withMean }: Facts): ClaimedGroup[] {
  const pValues = judged.map(({ classical }) => classical.rayleighP ?? 1);
  if (pValues.every((p) => p < ERROR_RATE)) return [];
  const adjusted = holmAdjusted(pValues);
  return judged.filter((group, j) => withMean.includes(group) && adjusted[j] >= ERROR_RATE);
}

/**
 * Why a difference in means may be overstated. Null if there is no such reason, or if a pair that
 * has neither weakness differs too.
 */
export function weakSupport(facts: Facts): ClaimedGroup[] | 'many-small-groups' | null {
  const { verdict, slopes, pairs, withMean } = facts;
  if (verdict.means !== 'different' || slopes.length > 0) return null;
  const weak = weaklyOriented(facts);
  const isSound = pairs.some(
    ({ verdict, turns, from, to }) =>
      verdict === 'different' &&
      (turns !== null || !weak.some(({ name }) => name === from || name === to)),
  );
  if (isSound) return null;
  if (weak.length > 0) return weak;
  const small = withMean.filter(({ size }) => size < WELCH_LIMITS.size);
  return small.length > WELCH_LIMITS.groups && facts.plan.engine === 'exact'
    ? 'many-small-groups'
    : null;
}
