// How much do the activity curves of two groups overlap?
import type { Question } from '../question';
import { type OverlapClaim, overlapClaims } from './claims';
import { testOverlap } from './test';
import { wordOverlap } from './words';

export const overlap: Question<OverlapClaim> = {
  test: testOverlap,
  claims: overlapClaims,
  words: wordOverlap,
};
