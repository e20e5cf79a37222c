// Moore's (1980) second-order test for a preferred direction among subjects.
import besselJ0 from '@stdlib/math-base-special-besselj0';
import besselJ1 from '@stdlib/math-base-special-besselj1';
import { rank } from 'd3-array';
import { sum } from '../numerics/arrays';
import { dot } from '../numerics/matrix';
import { resultantOf } from './resultant';

/** With more subjects, the large-sample p-value is within 0.001 of the exact one. */
const MOST_EXACT = 200;
const TERMS = 300;

/** The kth zero of J₀, by McMahon's expansion and one step of Newton's method. */
function zeroOfJ0(k: number): number {
  const phase = (k - 0.25) * Math.PI;
  const near = phase + 1 / (8 * phase) - 31 / (384 * phase ** 3);
  return near + besselJ0(near) / besselJ1(near);
}

/**
 * The chance that steps of these lengths, in random directions, end further than `distance` from
 * their start. It is Kluyver's integral, as a Fourier–Bessel series (Bennett 1948).
 */
function randomWalkTail(steps: Float64Array, distance: number): number {
  if (steps.length > MOST_EXACT) return Math.exp(-(distance ** 2) / dot(steps, steps));
  const reach = sum(steps);
  let within = 0;
  for (let k = 1, size = 1; k <= TERMS && size > 1e-14; k++) {
    const zero = zeroOfJ0(k);
    const transform = steps.reduce((product, step) => product * besselJ0((zero * step) / reach), 1);
    within += (transform * besselJ1((zero * distance) / reach)) / (zero * besselJ1(zero) ** 2);
    // One term can vanish by chance, so the sum ends only when two in a row do.
    size = Math.max(Math.abs(transform), 1e-8 * size);
  }
  return Math.min(1, Math.max(0, 1 - (2 * distance * within) / reach));
}

/** Each subject's mean is weighted by the rank of its R̄. Ties share their average rank. */
export function mooreTest(subjects: { direction: number; consistency: number }[]): {
  statistic: number;
  p: number;
} {
  const lengths = subjects.map(({ consistency }) => Number(consistency.toFixed(12)));
  const [below, above] = [rank(lengths), rank(lengths.map((length) => -length))];
  const ranks = Float64Array.from(
    lengths,
    (_, i) => (below[i] + 1 + lengths.length - above[i]) / 2,
  );
  const { length } = resultantOf(
    Float64Array.from(subjects, ({ direction }) => direction),
    ranks,
  );
  return { statistic: length / subjects.length ** 1.5, p: randomWalkTail(ranks, length) };
}
