// The one place where claims are ranked.
import { type Facts, STANDINGS } from './claim';
import { consistencyClaims, ownCourseClaims } from './consistency/claims';
import { distributionsClaims } from './distributions/claims';
import { effectClaims } from './effects/claims';
import { expectedClaims } from './expected/claims';
import { marginClaims } from './margin/claims';
import { confoundingClaims, meansClaims } from './means/claims';
import { orientationClaims } from './orientation/claims';
import { overlapClaims } from './overlap/claims';
import {
  backgroundClaims,
  backgroundDifferenceClaims,
  peakDifferenceClaims,
  peaksClaims,
} from './shapes/claims';
import { slopeClaims } from './slopes/claims';
import { spreadClaims } from './spread/claims';
import { tooFewClaims } from './too-few/claims';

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
