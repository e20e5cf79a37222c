// Which groups have a preferred direction?
import type { Topic } from '../topic';
import { type OrientationClaim, orientationClaims } from './claims';
import { testOrientation } from './test';
import { orientationMethods, wordOrientation } from './words';

export const orientation: Topic<OrientationClaim> = {
  test: testOrientation,
  claims: orientationClaims,
  words: wordOrientation,
  methods: (_, say, cite) => orientationMethods(say, cite),
};
