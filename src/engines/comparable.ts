// Which differences between means are well defined?
import { hasOneMean, type Peaked } from '../analysis/checks/assumptions';
import type { Pairing } from '../design/pairing';
import { linkedSets } from '../design/subjects';
import { indices } from '../numerics/arrays';
import type { Tests } from './engine';

/** Turns mean nothing where a subject's own mean falls between two peaks. */
export const canTurn = ({ samples }: Pairing, peaks: Peaked, pair: number[]): boolean =>
  pair.every((j) => samples.isJudged[j] && !peaks[j]?.withinSubjects);

/**
 * Groups whose means can be compared get the same number. That is all those with one mean, and in a
 * model of the subjects also any two whose subjects turn consistently.
 */
export function comparableSets(pairing: Pairing, tests: Tests, peaks: Peaked): number[] {
  const all = indices(pairing.samples.groups.length);
  const hasMean = all.map((j) => hasOneMean(tests, peaks, j));
  const turning = (pairing.engine.modelsSubjects && pairing.isShared ? all : []).flatMap((a) =>
    all
      .filter((b) => a < b && !(hasMean[a] && hasMean[b]))
      .filter((b) => canTurn(pairing, peaks, [a, b]) && pairing.turnConsistently(a, b))
      .map((b) => [a, b]),
  );
  return linkedSets([all.filter((j) => hasMean[j]), ...turning], all.length);
}

/** A contrast is defined if its weights cancel within each of the sets. */
export function isDefined(weights: number[], sets: number[]): boolean {
  const totals = sets.map(() => 0);
  weights.forEach((weight, j) => (totals[sets[j]] += weight));
  return totals.every((total) => Math.abs(total) < 1e-9);
}
