import { sum } from '../numerics/arrays';
import { versine } from '../numerics/symmetric-law';

/** The sufficient statistics of some angles: their number and their vector sum. */
export interface Resultant {
  size: number;
  direction: number;
  length: number;
  /** size − length, kept apart because tight data would lose it in the subtraction. */
  gap: number;
}

/** Relative to the size, lengths and gaps below these are rounding errors of zero. */
const ZERO_LENGTH = 1e-10;
const ZERO_GAP = 1e-14;

export function resultantFrom(
  size: number,
  direction: number,
  length: number,
  gap: number = size - length,
): Resultant {
  if (length <= ZERO_LENGTH * size) return { size, direction: 0, length: 0, gap: size };
  return gap <= ZERO_GAP * size
    ? { size, direction, length: size, gap: 0 }
    : { size, direction, length, gap };
}

export function resultantOf(angles: Float64Array, counts?: Float64Array): Resultant {
  let cosines = 0;
  let sines = 0;
  for (let i = 0; i < angles.length; i++) {
    const count = counts ? counts[i] : 1;
    cosines += count * Math.cos(angles[i]);
    sines += count * Math.sin(angles[i]);
  }
  const size = counts ? sum(counts) : angles.length;
  const direction = Math.atan2(sines, cosines);
  const length = Math.hypot(cosines, sines);
  if (length < 0.99 * size) return resultantFrom(size, direction, length);
  let gap = 0;
  for (let i = 0; i < angles.length; i++)
    gap += (counts ? counts[i] : 1) * versine(angles[i] - direction);
  return resultantFrom(size, direction, size - gap, gap);
}

/** The length of the sum of two vectors `angle` apart, and how far it falls short of a + b. */
export function addLengths(
  a: number,
  b: number,
  angle: number,
): { length: number; shortfall: number } {
  const length = Math.sqrt((a - b) ** 2 + 4 * a * b * Math.cos(angle / 2) ** 2);
  return { length, shortfall: a && b ? (2 * a * b * versine(angle)) / (a + b + length) : 0 };
}

/** The statistics of two samples put together. */
export function pool(a: Resultant, b: Resultant): Resultant {
  const apart = b.direction - a.direction;
  const { length, shortfall } = addLengths(a.length, b.length, apart);
  const direction =
    a.direction + Math.atan2(b.length * Math.sin(apart), a.length + b.length * Math.cos(apart));
  return resultantFrom(a.size + b.size, direction, length, a.gap + b.gap + shortfall);
}

export const hasDirection = (resultant: Resultant): boolean => resultant.length > 0;
