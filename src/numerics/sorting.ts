import { extent, lastAtMost } from './arrays';
import { Numbers } from './numbers';

const CROWDED_BUCKET = 48;
const QUANTILE_BINS = 512;
/** The diagnostics have warmed up the sort, so for a usual run of draws it is faster than binning. */
const MOST_SORTED = 10_000;

export interface Sorted {
  values: Float64Array;
  /** `values[i]` stood at `order[i]`. */
  order: Uint32Array;
}

/**
 * A bucket sort of finite numbers. Unlike the built-in sort it gives the order too, and it is
 * linear on smooth data.
 */
export function sortWithOrder(source: Float64Array): Sorted {
  const { length } = source;
  const [least, most] = extent(source);
  const perUnit = (length - 1) / (most - least);
  const scale = Number.isFinite(perUnit) ? perUnit : 0;
  const starts = new Uint32Array(length + 1);
  for (let i = 0; i < length; i++) starts[((source[i] - least) * scale) | 0]++;
  let fullest = 0;
  for (let bucket = 0, total = 0; bucket <= length; bucket++) {
    fullest = Math.max(fullest, starts[bucket]);
    starts[bucket] = total += starts[bucket];
  }

  const sorted = { values: new Float64Array(length), order: new Uint32Array(length) };
  for (let i = length - 1; i >= 0; i--) {
    const place = --starts[((source[i] - least) * scale) | 0];
    sorted.values[place] = source[i];
    sorted.order[place] = i;
  }
  if (fullest > CROWDED_BUCKET) {
    for (let bucket = 0; bucket < length; bucket++) {
      if (starts[bucket + 1] - starts[bucket] > CROWDED_BUCKET)
        sortBucket(sorted, source, starts[bucket], starts[bucket + 1]);
    }
  }
  insertionSort(sorted);
  return sorted;
}

function sortBucket(
  { values, order }: Sorted,
  source: Float64Array,
  from: number,
  to: number,
): void {
  const [least, most] = extent(values.subarray(from, to));
  if (least === most) return;
  order.subarray(from, to).sort((a, b) => source[a] - source[b]);
  for (let i = from; i < to; i++) values[i] = source[order[i]];
}

function insertionSort({ values, order }: Sorted): void {
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    if (values[i - 1] <= value) continue;
    const origin = order[i];
    let place = i;
    for (; place > 0 && values[place - 1] > value; place--) {
      values[place] = values[place - 1];
      order[place] = order[place - 1];
    }
    values[place] = value;
    order[place] = origin;
  }
}

/** R's default quantile (type 7). */
export function quantileOfSorted(ascending: Float64Array, probability: number): number {
  const position = (ascending.length - 1) * probability;
  const below = Math.floor(position);
  const above = Math.min(below + 1, ascending.length - 1);
  return ascending[below] + (position - below) * (ascending[above] - ascending[below]);
}

/**
 * Two such quantiles without a full sort: one pass counts the values into bins, and a second
 * gathers the bins that matter.
 */
export function quantilesOf(values: Float64Array, first: number, second: number): [number, number] {
  if (values.length <= MOST_SORTED) {
    const ascending = sortWithOrder(values).values;
    return [quantileOfSorted(ascending, first), quantileOfSorted(ascending, second)];
  }
  const [least, most] = extent(values);
  const scale = Number.isFinite(QUANTILE_BINS / (most - least))
    ? QUANTILE_BINS / (most - least)
    : 0;
  const below = new Uint32Array(QUANTILE_BINS + 2);
  for (let i = 0; i < values.length; i++) below[(((values[i] - least) * scale) | 0) + 1]++;
  for (let bin = 1; bin < below.length; bin++) below[bin] += below[bin - 1];

  const wanted = new Uint8Array(QUANTILE_BINS + 1);
  const targets = [first, second].map((probability) => {
    const position = (values.length - 1) * probability;
    const [from, to] = [
      lastAtMost(below, Math.floor(position)),
      lastAtMost(below, Math.ceil(position)),
    ];
    wanted.fill(1, from, to + 1);
    return { position, from, to };
  });
  const gathered = new Numbers();
  for (let i = 0; i < values.length; i++)
    if (wanted[((values[i] - least) * scale) | 0]) gathered.push(values[i]);
  const [lower, upper] = targets.map(({ position, from, to }) => {
    const near = gathered.all
      .filter((value) => (value - least) * scale >= from && (value - least) * scale < to + 1)
      .sort();
    return quantileOfSorted(near, (position - below[from]) / Math.max(1, near.length - 1));
  });
  return [lower, upper];
}
