// Do the angles thin out between a mixture's peaks? That is judged on the angles themselves,
// because a mixture also dips in the middle of a flat top.
import { least, sort } from 'd3-array';
import { evenlySpaced, sum } from '../../numerics/arrays';
import { TWO_PI, wrapPositive, wrapSigned } from '../../numerics/circle';
import { versine } from '../../numerics/symmetric-law';
import type { Tally } from '../tally';
import { type Component, heightOf, mixtureDensity } from './mixture';

/**
 * A trough holds at most this share of what each peak does, and falls short by this many standard
 * errors.
 */
const TROUGH = { share: 0.7, standardErrors: 1.645 };

/**
 * Each angle is spread evenly over its rounding cell, so that the gaps between readings are no
 * trough.
 */
function countNear({ angles, counts }: Tally, centre: number, reach: number, step: number): number {
  const shareInside = (distance: number): number =>
    step
      ? Math.max(0, Math.min(1, (2 * reach) / step, 0.5 + (reach - distance) / step))
      : Number(distance <= reach);
  return sum(
    angles.map((angle, i) => counts[i] * shareInside(Math.abs(wrapSigned(angle - centre)))),
  );
}

/**
 * In standard deviations. A window that reaches this far shows a peak best against a level floor.
 */
const BEST_REACH = 1.4;

/** On the way up from one peak to the next. */
function hasTrough(
  tally: Tally,
  [from, to]: Component[],
  density: (angle: number) => number,
  step: number,
): boolean {
  const gap = wrapPositive(to.direction - from.direction);
  const lower = density(from.direction) < density(to.direction) ? from : to;
  const reach = Math.min(Math.min(gap, TWO_PI - gap) / 4.5, BEST_REACH / Math.sqrt(lower.kappa));
  const countAt = (centre: number): number => countNear(tally, centre, reach, step);
  const lowerPeak = Math.min(countAt(from.direction), countAt(to.direction));
  const between = evenlySpaced(from.direction + 0.3 * gap, from.direction + 0.7 * gap, 21);
  // The mixture places the window, since the emptiest of many would be emptier by luck.
  const expectedAt = (centre: number): number =>
    sum([-0.7, 0, 0.7].map((side) => density(centre + side * reach)));
  const trough = countAt(least(between, expectedAt) ?? from.direction);
  return (
    trough <= TROUGH.share * lowerPeak &&
    lowerPeak - trough > TROUGH.standardErrors * Math.sqrt(lowerPeak + trough)
  );
}

/**
 * The directions of the `peaks` that troughs part, in order round the circle. Of neighbours with no
 * trough between them, the higher stands for both. None unless there are several.
 */
export function modesOf(tally: Tally, peaks: Component[], step: number): number[] {
  const density = mixtureDensity(peaks);
  let kept = sort(peaks, ({ direction }) => wrapPositive(direction));
  while (kept.length > 1) {
    const pairs = kept.map((peak, i, all) => [peak, all[(i + 1) % all.length]]);
    const joined = pairs.find((pair) => !hasTrough(tally, pair, density, step));
    if (!joined) return kept.map(({ direction }) => wrapPositive(direction));
    const lower = least(joined, ({ direction }) => density(direction));
    kept = kept.filter((peak) => peak !== lower);
  }
  return [];
}

/** The likeliest first. */
const PLACES_BETWEEN = [0.5, 0.35, 0.65, 0.2, 0.8];

/** Whether a mixture of two falls on both ways from one centre to the other. */
export function dipsBetween([first, second]: Component[]): boolean {
  const gap = wrapPositive(second.direction - first.direction);
  const ratio = heightOf(second) / heightOf(first);
  const density = (offset: number): number =>
    Math.exp(-first.kappa * versine(offset)) +
    ratio * Math.exp(-second.kappa * versine(offset - gap));
  const lowerPeak = Math.min(density(0), density(gap));
  const dips = (way: number): boolean =>
    PLACES_BETWEEN.some((share) => density(share * way) < lowerPeak);
  return dips(gap) && dips(gap - TWO_PI);
}
