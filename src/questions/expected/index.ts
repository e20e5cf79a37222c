// Does each group gather around the direction that was predicted?
import type { Topic } from '../topic';
import { type ExpectedClaim, expectedClaims } from './claims';
import { testExpected } from './test';
import { viewExpected } from './view';
import { expectedMethods, wordExpected } from './words';

export const expected: Topic<ExpectedClaim> = {
  test: testExpected,
  claims: expectedClaims,
  words: wordExpected,
  methods: expectedMethods,
  view: viewExpected,
};
