// The list of questions.
import { type ClaimOf, type Facts, PRIORITIES } from './claim';
import { consistency, ownCourse } from './consistency';
import { distributions } from './distributions';
import { effects } from './effects';
import { expected } from './expected';
import { means } from './means';
import { margin } from './means/margin';
import { orientation } from './orientation';
import { overlap } from './overlap';
import { type Fields, type Inquiry, mergedFields, type Question } from './question';
import { backgrounds, backgroundShares, peaks } from './shapes';
import { slopes } from './slopes';
import { spread } from './spread';
import { tooFew } from './too-few';
import { variation } from './variation';

/** In the order in which their findings rank. */
export const QUESTIONS: Question[] = [
  peaks,
  effects,
  means,
  slopes,
  consistency,
  backgroundShares,
  orientation,
  backgrounds,
  spread,
  distributions,
  ownCourse,
  overlap,
  expected,
  margin,
  variation,
  tooFew,
];

export const testAll = (inquiry: Inquiry, questions = QUESTIONS): Fields =>
  mergedFields(questions.map((question) => question.test?.(inquiry) ?? {}));

export interface RankedClaim {
  claim: ClaimOf<string>;
  question: Question;
}

/** The first is the headline. */
export function rankedClaims(facts: Facts): RankedClaim[] {
  const found: RankedClaim[] = [];
  for (const question of QUESTIONS) {
    const above = found.map(({ claim }) => claim);
    found.push(...question.claims(facts, above).map((claim) => ({ claim, question })));
  }
  return PRIORITIES.flatMap((priority) => found.filter(({ claim }) => claim.priority === priority));
}
