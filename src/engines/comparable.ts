// Which differences between means are well defined?
import { holdNoCourse } from '../design/own-course';
import type { Samples } from '../design/samples';
import { linkedSets } from '../design/subjects';
import { indices } from '../numerics/arrays';
import type { Peaked } from './comparisons';
import type { Tests } from './engine';

/** True if one mean describes a group: it is oriented, and has no second peak. */
export const hasOneMean = ({ orientations }: Tests, peaks: Peaked, j: number): boolean =>
  orientations[j].oriented === 'yes' && !peaks[j];

/** Turns mean nothing where a subject's own mean falls between two peaks, or its rows have no direction. */
export const canTurn = (samples: Samples, peaks: Peaked, pair: number[]): boolean =>
  pair.every((j) => samples.isJudged[j] && !peaks[j]?.withinSubjects) &&
  !holdNoCourse(samples, pair);

/**
 * Groups whose means can be compared get the same number. That is all those with one mean, and any
 * two others that `areLinked`.
 */
export function comparableSets(
  tests: Tests,
  peaks: Peaked,
  areLinked?: (a: number, b: number) => boolean,
): number[] {
  const all = indices(tests.orientations.length);
  const hasMean = all.map((j) => hasOneMean(tests, peaks, j));
  const links = (areLinked ? all : []).flatMap((a) =>
    all.filter((b) => a < b && !(hasMean[a] && hasMean[b]) && areLinked?.(a, b)).map((b) => [a, b]),
  );
  return linkedSets([all.filter((j) => hasMean[j]), ...links], all.length);
}

/** A contrast is defined if its weights cancel within each of the sets. */
export function isDefined(weights: number[], sets: number[]): boolean {
  const totals = sets.map(() => 0);
  weights.forEach((weight, j) => (totals[sets[j]] += weight));
  return totals.every((total) => Math.abs(total) < 1e-9);
}
