// What may be claimed about means, from p-values and intervals. The reasons are in docs/methods/tests.md.
import { excludesZero, reachOf } from '../../result/estimate';
import type { Estimate, MeansVerdict } from '../../result/result';
import { ERROR_RATE } from '../../statistics/levels';

/** Below this p, an interval that leaves out zero is worth a mention. */
const SUGGESTIVE = 0.1;

/** No pair is said to differ unless the groups as a whole do, where `overallP` tests that. */
export function pairVerdict(
  difference: Estimate & { p: number | null },
  margin: number | null,
  overallP = 0,
): MeansVerdict {
  if (difference.p === null) return 'not-comparable';
  if (margin !== null && reachOf(difference) <= margin) return 'alike';
  const p = Math.max(difference.p, overallP);
  if (p < ERROR_RATE) return 'different';
  return p < SUGGESTIVE && excludesZero(difference) ? 'possible' : 'not-shown';
}

/** `p` is null if no means can be compared. */
export function meansVerdict(
  p: number | null,
  pairs: (Estimate & { verdict: MeansVerdict })[],
): MeansVerdict {
  if (p === null) return 'not-comparable';
  if (pairs.length > 0 && pairs.every(({ verdict }) => verdict === 'alike')) return 'alike';
  if (p < ERROR_RATE) return 'different';
  return p < SUGGESTIVE && pairs.some(excludesZero) ? 'possible' : 'not-shown';
}
