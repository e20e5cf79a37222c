// Are some groups more scattered than others?
import type { Question } from '../question';
import { type SpreadClaim, spreadClaims } from './claims';
import { testSpread } from './test';
import { viewSpread } from './view';
import { spreadMethods, wordSpread } from './words';

export const spread: Question<SpreadClaim> = {
  test: testSpread,
  claims: spreadClaims,
  words: wordSpread,
  methods: spreadMethods,
  view: viewSpread,
};
