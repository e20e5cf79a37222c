/** A loop that only ever sees one kind of array runs several times faster. */
const typed = (values: ArrayLike<number>): Float64Array =>
  values instanceof Float64Array ? values : new Float64Array(values);

export function sum(given: ArrayLike<number>): number {
  const values = typed(given);
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export const mean = (values: ArrayLike<number>): number => sum(values) / values.length;

/** With divisor n − 1. */
export function variance(given: ArrayLike<number>): number {
  const values = typed(given);
  const centre = mean(values);
  let total = 0;
  for (let i = 0; i < values.length; i++) total += (values[i] - centre) * (values[i] - centre);
  return total / (values.length - 1);
}

export function extent(given: ArrayLike<number>): [number, number] {
  const values = typed(given);
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  return [least, most];
}

export const indices = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** `count` points from `from` to `to`, both included. */
export const evenlySpaced = (from: number, to: number, count: number): number[] =>
  indices(count).map((i) => from + ((to - from) * i) / (count - 1));

/** The parts end to end. A single part is returned as it is. */
export function concatenate(parts: Float64Array[]): Float64Array {
  if (parts.length === 1) return parts[0];
  const whole = new Float64Array(sum(parts.map((part) => part.length)));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** The last index whose value is at most `value`, or 0. */
export function lastAtMost(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The ith of a sequence that fills −½ to ½ evenly, however far it is taken. */
export const evenlyScattered = (i: number): number => ((i * GOLDEN) % 1) - 0.5;
