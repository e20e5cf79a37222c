// The one place where claims are ranked.
import { type Facts, STANDINGS } from './claim';
import { consistencyClaims, ownCourseClaims } from './consistency';
import { distributionsClaims } from './distributions';
import { effectClaims } from './effects';
import { expectedClaims } from './expected';
import { marginClaims } from './margin';
import { confoundingClaims, meansClaims } from './means';
import { orientationClaims } from './orientation';
import { overlapClaims } from './overlap';
import {
  backgroundClaims,
  backgroundDifferenceClaims,
  peakDifferenceClaims,
  peaksClaims,
} from './shapes';
import { slopeClaims } from './slopes';
import { spreadClaims } from './spread';
import { tooFewClaims } from './too-few';

/** In a referee's order. Each sees the claims above it, which may explain its own. */
const QUESTIONS = [
  peaksClaims,
  peakDifferenceClaims,
  effectClaims,
  meansClaims,
  confoundingClaims,
  slopeClaims,
  consistencyClaims,
  backgroundDifferenceClaims,
  orientationClaims,
  backgroundClaims,
  spreadClaims,
  distributionsClaims,
  ownCourseClaims,
  overlapClaims,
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
