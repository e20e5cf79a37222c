// Watson's two-sample U², in Zar's form for ties.
import { cumsum } from 'd3-array';
import { indices, sum } from '../numerics/arrays';
import { Random } from '../numerics/random';
import { placeIn, pooledTally, type Tally } from './tally';

const PERMUTATIONS = 2000;
/** Once so many have been as large, a large p is known well enough (Besag and Clifford 1991). */
const ENOUGH_AS_LARGE = 300;
/** If two of the angles are this often equal, the limit law of U² does not hold. */
const MANY_TIES = 0.01;
/** A larger table has the same law of U² as one of this size with the same shares. */
const LARGEST_TABLE = { both: 2000, first: 200 };

/** `first` holds one sample's count of each distinct angle, and `ties` both samples'. */
function statisticOf(first: Float64Array, ties: Float64Array, size: number, total: number): number {
  let gap = 0;
  let gaps = 0;
  let squares = 0;
  for (let i = 0; i < ties.length; i++) {
    gap += first[i] / size - (ties[i] - first[i]) / (total - size);
    gaps += ties[i] * gap;
    squares += ties[i] * gap * gap;
  }
  return Math.max(0, ((size * (total - size)) / total ** 2) * (squares - gaps ** 2 / total));
}

/** Watson (1962). The series is slow where the tail is 1 in any case. */
function limitTail(statistic: number): number {
  if (statistic < 0.005) return 1;
  const terms = indices(20).map(
    (i) => (-1) ** i * Math.exp(-2 * ((i + 1) * Math.PI) ** 2 * statistic),
  );
  return Math.min(1, 2 * sum(terms));
}

function permutationTail(statistic: number, pooled: Float64Array, smaller: number): number {
  const scale = Math.min(1, LARGEST_TABLE.both / sum(pooled));
  const ends = cumsum(pooled, (count) => scale * count).map(Math.round);
  const ties = ends.map((end, i) => end - (ends[i - 1] ?? 0)).filter((count) => count > 0);
  const places = Int32Array.from([...ties].flatMap((count, i) => new Array<number>(count).fill(i)));
  const size = scale < 1 ? Math.min(smaller, LARGEST_TABLE.first) : smaller;
  const [random, first] = [new Random('watson'), new Float64Array(ties.length)];
  let asLarge = 0;
  for (let round = 0; round < PERMUTATIONS; round++) {
    first.fill(0);
    for (let i = 0; i < size; i++) {
      const other = i + Math.floor(random.uniform() * (places.length - i));
      const place = places[other];
      places[other] = places[i];
      first[(places[i] = place)]++;
    }
    if (statisticOf(first, ties, size, places.length) >= statistic - 1e-12) asLarge++;
    if (asLarge === ENOUGH_AS_LARGE) return asLarge / (round + 1);
  }
  return (asLarge + 1) / (PERMUTATIONS + 1);
}

/** For a series, the statistic is judged as if it were `inflation` times smaller. */
export function watsonTwoSample(
  a: Tally,
  b: Tally,
  inflation = 1,
): { statistic: number; p: number } {
  const pooled = pooledTally([a, b]);
  const first = new Float64Array(pooled.counts.length);
  a.angles.forEach((angle, i) => (first[placeIn(pooled, angle)] += a.counts[i]));
  const [size, total] = [sum(a.counts), sum(pooled.counts)];
  const statistic = statisticOf(first, pooled.counts, size, total);
  const tied = sum(pooled.counts.map((count) => count * (count - 1))) / (total * (total - 1));
  const p =
    tied < MANY_TIES
      ? limitTail(statistic / inflation)
      : permutationTail(statistic / inflation, pooled.counts, Math.min(size, total - size));
  return { statistic, p };
}
