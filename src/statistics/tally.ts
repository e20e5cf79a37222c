import { concatenate, lastAtMost, sum } from '../numerics/arrays';
import { TWO_PI } from '../numerics/circle';
import { sortWithOrder } from '../numerics/sorting';
import { resultantOf, type Resultant } from './resultant';

/** Distinct angles, ascending in [0, 2π), and how often each was seen. */
export interface Tally {
  angles: Float64Array;
  counts: Float64Array;
}

export interface Group {
  name: string;
  resultant: Resultant;
  /** For checks and plots. Summary rows have none. */
  tally: Tally | null;
}

const SAME_ANGLE = 1e-12;
const MOST_DISTINCT = 20_000;

function tallyOf(angles: Float64Array, weights?: Float64Array): Tally {
  const { values, order } = sortWithOrder(angles);
  const counts = new Float64Array(values.length);
  let distinct = 0;
  for (let i = 0; i < values.length; i++) {
    if (distinct === 0 || values[i] - values[distinct - 1] > SAME_ANGLE)
      values[distinct++] = values[i];
    counts[distinct - 1] += weights ? weights[order[i]] : 1;
  }
  if (distinct > 1 && values[0] + TWO_PI - values[distinct - 1] <= SAME_ANGLE)
    counts[0] += counts[--distinct];
  return { angles: values.slice(0, distinct), counts: counts.slice(0, distinct) };
}

export function pooledTally(tallies: Tally[]): Tally {
  return tallyOf(
    concatenate(tallies.map((tally) => tally.angles)),
    concatenate(tallies.map((tally) => tally.counts)),
  );
}

/** Where an angle of one of the pooled tallies stands in the pool. */
export const placeIn = (pooled: Tally, angle: number): number =>
  angle > TWO_PI - SAME_ANGLE + pooled.angles[0] ? 0 : lastAtMost(pooled.angles, angle);

/**
 * Merges close neighbours into at most twice `cells` angles, so that checks and plots cost the same
 * for any sample.
 */
export function coarsened(tally: Tally, cells: number): Tally {
  const { angles, counts } = tally;
  if (angles.length <= 2 * cells) return tally;
  const share = sum(counts) / cells;
  const merged: [number[], number[]] = [[], []];
  for (let from = 0, to = 0; from < angles.length; from = to) {
    let count = 0;
    let moment = 0;
    for (
      ;
      to < angles.length && count < share && angles[to] - angles[from] < TWO_PI / cells;
      to++
    ) {
      count += counts[to];
      moment += counts[to] * angles[to];
    }
    merged[0].push(moment / count);
    merged[1].push(count);
  }
  return { angles: Float64Array.from(merged[0]), counts: Float64Array.from(merged[1]) };
}

/** `angles` are radians in [0, 2π). The estimates use every one of them exactly. */
export function groupOf(name: string, angles: Float64Array, weights?: Float64Array): Group {
  const tally = tallyOf(angles, weights);
  return {
    name,
    resultant: resultantOf(tally.angles, tally.counts),
    tally: coarsened(tally, MOST_DISTINCT),
  };
}
