// Has a group two peaks, or a peak over an even background? Do matching peaks differ?
import type { Facts } from '../claim';
import type { Topic } from '../topic';
import {
  type BackgroundClaim,
  backgroundClaims,
  backgroundDifferenceClaims,
  type PeakDifferenceClaim,
  peakDifferenceClaims,
  type PeaksClaim,
  peaksClaims,
  subjectsTurn,
} from './claims';
import { testShapes } from './test';
import { viewShapes } from './view';
import { shapesMethods, wordBackground, wordPeakDifference, wordPeaks } from './words';

type ShapeClaim = PeaksClaim | PeakDifferenceClaim;

const shapeClaims = (facts: Facts): ShapeClaim[] => [
  ...peaksClaims(facts),
  ...peakDifferenceClaims(facts),
];

const wordShape: Topic<ShapeClaim>['words'] = (claim, say) =>
  claim.kind === 'peaks' ? wordPeaks(claim, say) : wordPeakDifference(claim, say);

export const peaks: Topic<ShapeClaim> = {
  test: testShapes,
  claims: (facts) => (subjectsTurn(facts) ? [] : shapeClaims(facts)),
  words: wordShape,
  methods: shapesMethods,
  view: viewShapes,
};

/** Peaks lead because they leave no means to compare. Where subjects turn all the same, the turn leads. */
export const peaksAfterTurns: Topic<ShapeClaim> = {
  claims: (facts) => (subjectsTurn(facts) ? shapeClaims(facts) : []),
  words: wordShape,
  methods: shapesMethods,
};

export const backgroundShares: Topic<PeakDifferenceClaim> = {
  claims: backgroundDifferenceClaims,
  words: wordPeakDifference,
  methods: shapesMethods,
};

export const backgrounds: Topic<BackgroundClaim> = {
  claims: backgroundClaims,
  words: wordBackground,
  methods: shapesMethods,
};
