// Bursts: several records of one visit, a few minutes apart. Moments are in minutes.
import { rollup } from 'd3-array';
import { sum } from '../numerics/arrays';
import { wrapPositive } from '../numerics/circle';

const DAY = 1440;
/** A camera fires again within seconds, or after a set delay. Bursts are sought at both scales. */
export const NEAR_MINUTES = [5, 15];
/** As multiples of the near lag. Pairs this far apart show the rate at which a busy spell gives records. */
const FAR_LAGS = [4, 12];
const FAR_COMMONER = 2;
const FEWEST_FOLLOWING = 5;
const LEAST_SHARE = 0.1;
const STANDARD_ERRORS = 5;

/** How many pairs of these ascending values lie less than `lag` apart. */
function pairsWithin(values: Float64Array, lag: number): number {
  let pairs = 0;
  for (let from = 0, to = 0; to < values.length; to++) {
    while (values[to] - values[from] >= lag) from++;
    pairs += to - from;
  }
  return pairs;
}

const pairsAmong = (count: number): number => (count * (count - 1)) / 2;

export interface Closeness {
  records: number;
  /** Records that closely follow the one before. */
  following: number;
  /** Close pairs: those that were seen, and those that chance would give. */
  seen: number;
  expected: number;
}

/**
 * Records of different days show how often the daily pattern alone brings two close together, and
 * records somewhat further apart show how often a busy spell does. The larger counts.
 */
export function closenessOf(ascending: Float64Array, near: number): Closeness {
  const [farFrom, farTo] = FAR_LAGS.map((multiple) => multiple * near);
  const seen = pairsWithin(ascending, near);
  const byDay = rollup(
    ascending,
    ({ length }) => length,
    (moment) => Math.floor(moment / DAY),
  );
  const sameDay = sum([...byDay.values()].map(pairsAmong));
  const otherDays = pairsAmong(ascending.length) - sameDay;
  const byClock = pairsWithin(ascending.map((moment) => wrapPositive(moment, DAY)).sort(), near);
  const byPattern = sameDay * Math.max((2 * near) / DAY, (byClock - seen) / otherDays || 0);
  const byRate =
    ((pairsWithin(ascending, farTo) - pairsWithin(ascending, farFrom)) * near) / (farTo - farFrom);
  return {
    records: ascending.length,
    following: ascending.filter((moment, i) => moment - ascending[i - 1] < near).length,
    seen,
    expected: Math.max(otherDays ? byPattern : 0, byRate),
  };
}

export function showBursts(parts: Closeness[]): boolean {
  const [records, following, seen, expected] = (
    ['records', 'following', 'seen', 'expected'] as const
  ).map((field) => sum(parts.map((part) => part[field])));
  return (
    following >= Math.max(FEWEST_FOLLOWING, LEAST_SHARE * records) &&
    seen > FAR_COMMONER * expected &&
    seen > expected + STANDARD_ERRORS * Math.sqrt(expected + 1)
  );
}
