import type { Grounds } from '../../result/result';
import type { ClaimOf, Facts } from '../claim';

export interface SpreadClaim extends ClaimOf<'spread'>, NonNullable<Grounds['spread']> {}

/**
 * Beside a group that is oriented and one that is not, a reader needs to hear that no difference is
 * shown.
 */
export function spreadClaims({
  withMean,
  unoriented,
  verdict: { spread, means, grounds },
}: Facts): SpreadClaim[] {
  if (!grounds.spread) return [];
  const seemsToDiffer = means === 'not-comparable' && withMean.length > 0 && unoriented.length > 0;
  const { kappaRatio: ratio } = grounds.spread;
  // A few outliers can swamp κ and leave the test unmoved, and then the ratio would only mislead.
  const kappaRatio = ratio && ratio.upper < 1 ? ratio : null;
  return [
    {
      kind: 'spread',
      standing: spread === 'different' ? 'shown' : seemsToDiffer ? 'background' : 'aside',
      ...grounds.spread,
      kappaRatio,
    },
  ];
}
