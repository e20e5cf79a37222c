import type { ClaimedPair, ClaimOf, Facts } from '../claim';

export interface MarginClaim extends ClaimOf<'margin'> {
  compared: number;
  alike: ClaimedPair[];
  /** Some difference is larger than the margin over its whole interval. */
  isExceeded: boolean;
}

/** If all the groups are alike, the claim about their means says so. */
export function marginClaims({ pairs, model: { margin }, verdict }: Facts): MarginClaim[] {
  if (margin === null || (verdict.means === 'alike' && pairs.length > 0)) return [];
  const exceeds = ({ verdict, lower, upper }: ClaimedPair): boolean =>
    verdict === 'different' && Math.max(lower ?? 0, -(upper ?? 0)) > margin;
  const alike = pairs.filter((pair) => pair.verdict === 'alike');
  return [
    {
      kind: 'margin',
      standing: 'asked',
      compared: pairs.length,
      alike,
      isExceeded: pairs.some(exceeds),
    },
  ];
}
