import type { Test } from '../result/result';
import type { ClaimedGroup, ClaimOf, Facts } from './claim';

export interface TwoPeaksClaim extends ClaimOf<'two-peaks'> {
  groups: ClaimedGroup[];
  /** No mean compares such groups, so their whole distributions do. */
  distributions: (Test & { differ: boolean }) | null;
}

export function twoPeaksClaims({
  twoPeaked: groups,
  verdict: { distributions, grounds },
}: Facts): TwoPeaksClaim[] {
  const test = grounds.distributions && {
    ...grounds.distributions,
    differ: distributions === 'different',
  };
  return groups.length
    ? [{ kind: 'two-peaks', standing: 'shown', groups, distributions: test }]
    : [];
}
