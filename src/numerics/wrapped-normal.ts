// The normal distribution wrapped round the circle, for standard deviations up to 3.
import { TWO_PI, wrapSigned } from './circle';
import type { Random } from './random';

export const WIDEST_WRAPPED = 3;
/** Below this, two turns of the normal density are enough, and above it a few harmonics. */
const NARROW = 1.2;

/** To a relative error of about 1e-5. */
export function wrappedNormalLogDensity(angle: number, sd: number): number {
  const distance = Math.abs(wrapSigned(angle));
  if (sd < NARROW) {
    const farSide = Math.exp((-TWO_PI * (Math.PI - distance)) / (sd * sd));
    return Math.log((1 + farSide) / (sd * Math.sqrt(TWO_PI))) - 0.5 * (distance / sd) ** 2;
  }
  let harmonics = 0;
  for (let k = 1; k * sd < 5.5; k++)
    harmonics += Math.exp(-0.5 * (k * sd) ** 2) * Math.cos(k * distance);
  return Math.log((1 + 2 * harmonics) / TWO_PI);
}

/** Draws the point on the line that was wrapped to `angle`, which is in [−π, π]. */
export function unwrapAtRandom(angle: number, sd: number, random: Random): number {
  let [chosen, total] = [angle, 1];
  for (let turn = -Math.ceil(sd); turn <= Math.ceil(sd); turn++) {
    const point = angle + TWO_PI * turn;
    const weight = turn && Math.exp((angle * angle - point * point) / (2 * sd * sd));
    total += weight;
    if (weight > 0 && random.uniform() * total < weight) chosen = point;
  }
  return chosen;
}
