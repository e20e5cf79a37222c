import type { Slope, SlopeGrounds } from '../../result/result';
import type { ClaimOf, Facts } from '../claim';

export type SlopeClaim = ClaimOf<'slope'> &
  SlopeGrounds &
  Pick<Slope, 'covariate' | 'centre' | 'spread'>;

export function slopeClaims({ slopes, verdict: { grounds } }: Facts): SlopeClaim[] {
  return slopes
    .map(({ covariate, centre, verdict, reported, spread }, k): SlopeClaim => ({
      kind: 'slope',
      priority: verdict === 'different' ? 'finding' : 'background',
      covariate,
      centre,
      spread,
      ...grounds.slopes[k],
      ...reported,
    }))
    .sort((a, b) => (a.p ?? 1) - (b.p ?? 1));
}
