// How much do the activity curves of two groups overlap?
import type { Topic } from '../topic';
import { type OverlapClaim, overlapClaims } from './claims';
import { activityFigure } from './figure';
import { testOverlap } from './test';
import { viewOverlap } from './view';
import { overlapMethods, wordOverlap } from './words';

export const overlap: Topic<OverlapClaim> = {
  test: testOverlap,
  claims: overlapClaims,
  words: wordOverlap,
  methods: overlapMethods,
  figures: (fit) => [activityFigure(fit)],
  view: viewOverlap,
};
