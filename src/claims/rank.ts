// The one place where claims are ranked.
import { STANDINGS, type Facts } from './claim';
import { consistencyClaims, ownCourseClaims } from './consistency';
import { distributionsClaims } from './distributions';
import { effectClaims } from './effects';
import { expectedClaims } from './expected';
import { marginClaims } from './margin';
import { confoundingClaims, meansClaims } from './means';
import { orientationClaims } from './orientation';
import { slopeClaims } from './slopes';
import { spreadClaims } from './spread';
import { tooFewClaims } from './too-few';
import { twoPeaksClaims } from './two-peaks';

/** In a referee's order. Each sees the claims above it, which may explain its own. */
const QUESTIONS = [
  twoPeaksClaims,
  effectClaims,
  meansClaims,
  confoundingClaims,
  slopeClaims,
  consistencyClaims,
  orientationClaims,
  spreadClaims,
  distributionsClaims,
  ownCourseClaims,
  expectedClaims,
  marginClaims,
  tooFewClaims,
];

export type Claim = ReturnType<(typeof QUESTIONS)[number]>[number];

/** The first is the headline. */
export function rankedClaims(facts: Facts): Claim[] {
  const claims = QUESTIONS.reduce<Claim[]>((above, ask) => [...above, ...ask(facts, above)], []);
  return STANDINGS.flatMap((standing) => claims.filter((claim) => claim.standing === standing));
}
