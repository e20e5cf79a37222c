// Which groups have a preferred direction?
import type { Question } from '../question';
import { type OrientationClaim, orientationClaims } from './claims';
import { testOrientation } from './test';
import { orientationMethods, wordOrientation } from './words';

export const orientation: Question<OrientationClaim> = {
  test: testOrientation,
  claims: orientationClaims,
  words: wordOrientation,
  methods: (_, say, cite) => orientationMethods(say, cite),
};
