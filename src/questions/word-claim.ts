// One function for each kind of claim. Its first sentence can stand alone, and any others add
// detail, the most useful first.
import { wordConsistency, wordOwnCourse } from './consistency/words';
import { wordDistributions } from './distributions/words';
import { wordEffect, wordInteraction } from './effects/words';
import { wordExpected } from './expected/words';
import type { Claim } from './index';
import { wordMargin } from './margin/words';
import { wordConfounding, wordMeans } from './means/words';
import { wordOrientation } from './orientation/words';
import { wordOverlap } from './overlap/words';
import type { Phrases } from './phrases';
import { wordBackground, wordPeakDifference, wordPeaks } from './shapes/words';
import { wordSlope } from './slopes/words';
import { wordSpread } from './spread/words';
import { wordTooFew } from './too-few/words';

const WORDINGS: {
  [Kind in Claim['kind']]: (claim: Extract<Claim, { kind: Kind }>, say: Phrases) => string[];
} = {
  peaks: wordPeaks,
  'peak-difference': wordPeakDifference,
  background: wordBackground,
  effect: wordEffect,
  interaction: wordInteraction,
  means: wordMeans,
  confounding: wordConfounding,
  slope: wordSlope,
  consistency: wordConsistency,
  orientation: wordOrientation,
  spread: wordSpread,
  distributions: wordDistributions,
  'own-course': wordOwnCourse,
  overlap: wordOverlap,
  expected: wordExpected,
  margin: wordMargin,
  'too-few': wordTooFew,
};

export const wordClaim = (claim: Claim, say: Phrases): string[] =>
  WORDINGS[claim.kind](claim as never, say);
