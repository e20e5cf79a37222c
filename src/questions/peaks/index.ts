// Has a group two peaks, or a peak over an even background? Do matching peaks differ?
import type { Topic } from '../topic';
import {
  type BackgroundClaim,
  backgroundClaims,
  backgroundDifferenceClaims,
  type PeakDifferenceClaim,
  peakDifferenceClaims,
  type PeaksClaim,
  peaksClaims,
} from './claims';
import { testShapes } from './test';
import { viewShapes } from './view';
import { shapesMethods, wordBackground, wordPeakDifference, wordPeaks } from './words';

export const peaks: Topic<PeaksClaim | PeakDifferenceClaim> = {
  test: testShapes,
  claims: (facts) => [...peaksClaims(facts), ...peakDifferenceClaims(facts)],
  words: (claim, say) =>
    claim.kind === 'peaks' ? wordPeaks(claim, say) : wordPeakDifference(claim, say),
  methods: shapesMethods,
  view: viewShapes,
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
