// Comparisons that come straight from one fit's means and tests.
import { groups } from 'd3-array';
import { indices } from '../numerics/arrays';
import { comparableSets } from './comparable';
import type { Comparisons, Peaked } from './comparisons';
import { crossedEffects } from './crossed-effects';
import type { FlatFit } from './flat-fit';

/** `sets` gives the same number to groups whose means can be compared. */
export function directComparisons(flat: FlatFit, sets: number[]): Comparisons {
  const { tests } = flat;
  return {
    pair: ([from, to]) => ({
      test: sets[from] === sets[to] ? tests.equalMeans([from, to]) : null,
      estimate: (fitted, level) => fitted.difference(from, to, level),
      turns: null,
      shared: null,
    }),
    overall() {
      const compared = groups(indices(sets.length), (j) => sets[j])
        .map(([, members]) => members)
        .filter(({ length }) => length > 1);
      return compared.length === 1 ? tests.equalMeans(compared[0]) : null;
    },
    effects: () => crossedEffects(flat, sets),
    slope(column) {
      const across = { ...flat, column, inflation: 1, within: false };
      return { across, best: across };
    },
  };
}

/** For an engine whose groups are independent. */
export const independentComparisons = (flat: FlatFit, peaks: Peaked): Comparisons =>
  directComparisons(flat, comparableSets(flat.tests, peaks));
