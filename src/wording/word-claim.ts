// One function for each kind of claim. Its first sentence can stand alone, and any others add
// detail, the most useful first.
import type { Claim } from '../claims/rank';
import { wordConsistency, wordOwnCourse } from './claims/consistency';
import { wordDistributions } from './claims/distributions';
import { wordEffect, wordInteraction } from './claims/effects';
import { wordExpected } from './claims/expected';
import { wordMargin } from './claims/margin';
import { wordConfounding, wordMeans } from './claims/means';
import { wordOrientation } from './claims/orientation';
import { wordOverlap } from './claims/overlap';
import { wordBackground, wordPeakDifference, wordPeaks } from './claims/shapes';
import { wordSlope } from './claims/slopes';
import { wordSpread } from './claims/spread';
import { wordTooFew } from './claims/too-few';
import type { Phrases } from './phrases';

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
