// The effective size of a series: successive readings, such as a logger's, that resemble each other.
import { indices, mean, sum } from '../numerics/arrays';
import { wrapSigned } from '../numerics/circle';
import { dot } from '../numerics/matrix';
import { chiSquareTail, normalTail } from '../numerics/special';
import { type Resultant, resultantOf } from './resultant';
import type { Group } from './tally';

/** The rows that are needed to measure dependence, and to detect it unaided. */
const FEWEST_ANGLES = { toMeasure: 8, toDetect: 20 };
/** Dependence is measured on the first so many rows of a group. */
export const MOST_IN_ORDER = 20_000;
/** The slowest cosines that a drift is measured by. */
const SLOW_WAVES = 4;
/** Their power is itself uncertain, and this makes up for it. */
const DRIFT_MARGIN = 1.5;
/** How often independent rows may pass each test, in one group and over many. */
const FALSE_ALARMS = { lag: 0.001, drift: 0.002, inAll: 0.01 };
/** Once one group is a series, the others were probably recorded in the same way. */
const BESIDE_A_SERIES = 0.05;
/** In standard errors of the correlation. */
const THRESHOLD_IN_BLOCKS = 2;
const FEWEST_EFFECTIVE = 5;

export interface Dependence {
  /** Between one residual and the next. */
  correlation: number;
  /** The number of independent angles that would say as much about the mean. */
  effective: number;
}

interface Signs {
  size: number;
  correlation: number;
  /** The residuals' power in the slowest waves, which is 1 on average for independent rows. */
  drift: number;
}

/** In standard errors. */
const lagOf = ({ correlation, size }: Signs): number => correlation * Math.sqrt(size);

function passes(signs: Signs, lagLevel: number, driftLevel = lagLevel): boolean {
  return (
    normalTail(lagOf(signs)) < lagLevel ||
    chiSquareTail(SLOW_WAVES * signs.drift, SLOW_WAVES) < driftLevel
  );
}

export interface Ordered {
  angles: Float64Array;
  resultant: Resultant;
}

/**
 * A series steps up about as often as down. A file that is sorted, whole or in blocks, does not.
 */
export function isSorted(angles: Float64Array): boolean {
  let [up, down] = [0, 0];
  for (let i = 1; i < angles.length; i++) {
    const step = wrapSigned(angles[i] - angles[i - 1]);
    if (step > 0) up++;
    else if (step < 0) down++;
  }
  const steps = up + down;
  // One step of a sorted file jumps the empty part of the circle, and may seem to go backward.
  return (
    Math.max(up, down) + 1 >= steps * Math.min(0.9, 0.5 + Math.max(0.15, 1.5 / Math.sqrt(steps)))
  );
}

function lagCorrelation(angles: Float64Array, meanAt: (i: number) => number): number {
  let [previous, products, squares] = [0, 0, 0];
  for (let i = 0; i < angles.length; i++) {
    const residual = Math.sin(angles[i] - meanAt(i));
    products += residual * previous;
    squares += residual * residual;
    previous = residual;
  }
  return squares > 0 ? products / squares : 0;
}

/** One peak's angles and then the other's, each in no order, have been sorted too. */
function isTwoBlocks(angles: Float64Array): boolean {
  const whole = resultantOf(angles);
  let [cosines, sines, cut, longest] = [0, 0, 0, 0];
  for (let i = 1; i < angles.length; i++) {
    cosines += Math.cos(angles[i - 1] - whole.direction);
    sines += Math.sin(angles[i - 1] - whole.direction);
    const length = Math.hypot(cosines, sines) + Math.hypot(whole.length - cosines, sines);
    if (length > longest) [cut, longest] = [i, length];
  }
  const [first, second] = [angles.subarray(0, cut), angles.subarray(cut)].map((block) =>
    resultantOf(block),
  );
  const remaining = lagCorrelation(angles, (i) => (i < cut ? first : second).direction);
  return (
    first.gap + second.gap < whole.gap / 2 &&
    remaining * Math.sqrt(angles.length) < THRESHOLD_IN_BLOCKS
  );
}

/**
 * The equal-weighted cosine estimate of the long-run variance, over the plain variance (Lazarus,
 * Lewis, Stock and Watson 2018). It finds a slow drift that noise hides from neighbouring rows.
 */
function slowPower(angles: Float64Array, direction: number): number {
  const residuals = angles.map((angle) => Math.sin(angle - direction));
  const along = (wave: number): number =>
    sum(
      residuals.map(
        (residual, i) => residual * Math.cos((Math.PI * wave * (i + 0.5)) / angles.length),
      ),
    );
  const squares = dot(residuals, residuals);
  return squares > 0 ? mean(indices(SLOW_WAVES).map((k) => (2 * along(k + 1) ** 2) / squares)) : 0;
}

function signsOf({ angles, resultant: { direction, gap } }: Ordered, fewest: number): Signs | null {
  if (angles.length < fewest || gap === 0) return null;
  return {
    size: angles.length,
    correlation: lagCorrelation(angles, () => direction),
    drift: slowPower(angles, direction),
  };
}

function dependenceFrom({ correlation, size, drift }: Signs, rows: number): Dependence {
  // The estimate of a correlation is too low in a short series.
  const unbiased = correlation + (1 + 4 * correlation) / size;
  const inflation = Math.max(1, (1 + unbiased) / Math.max(0, 1 - unbiased), DRIFT_MARGIN * drift);
  return { correlation, effective: Math.max(FEWEST_EFFECTIVE, rows / inflation) };
}

/** For rows that the user has declared a series, however faint their dependence. */
export function measureDependence(group: Ordered | null): Dependence | undefined {
  const signs = group && signsOf(group, FEWEST_ANGLES.toMeasure);
  return signs ? dependenceFrom(signs, group.resultant.size) : undefined;
}

/** The dependence of each group that shows some. Short groups may show it only together. */
export function detectDependence(groups: (Ordered | null)[]): (Dependence | undefined)[] {
  const signs = groups.map((group) => group && signsOf(group, FEWEST_ANGLES.toDetect));
  const tested = signs.filter((each) => each !== null);
  const { lag, drift, inAll } = FALSE_ALARMS;
  const [lagLevel, driftLevel] = [lag, drift].map((level) =>
    Math.min(level, inAll / 2 / tested.length),
  );
  const isFound =
    tested.some((each) => passes(each, lagLevel, driftLevel)) ||
    (tested.length > 1 && normalTail(mean(tested.map(lagOf)) * Math.sqrt(tested.length)) < lag);
  return signs.map((each, j) =>
    each && isFound && passes(each, BESIDE_A_SERIES)
      ? dependenceFrom(each, groups[j]?.resultant.size ?? each.size)
      : undefined,
  );
}

/** True if neighbouring rows resemble each other, and not because they were sorted by angle. */
export function resembleNeighbours(groups: (Ordered | null)[]): boolean {
  const isFound = (some: (Ordered | null)[]): boolean => detectDependence(some).some(Boolean);
  const unsorted = (group: Ordered | null): Ordered | null =>
    group && !isSorted(group.angles) && !isTwoBlocks(group.angles) ? group : null;
  return isFound(groups) && isFound(groups.map(unsorted));
}

/**
 * A drift bends the shape of the angles less than it moves their mean: by the square of its share
 * in their variance. One that holds under half of it is too smoothed by the noise to make a peak.
 */
export function effectiveForShape(size: number, { correlation, effective }: Dependence): number {
  return correlation < 0.5 ? size : size / (1 + (size / effective - 1) * correlation ** 2);
}

/** The same angles, each counting for less, so that together they count as `size`. */
export function downweighted({ name, resultant, tally }: Group, size: number): Group {
  const share = size / resultant.size;
  return {
    name,
    resultant: {
      size,
      direction: resultant.direction,
      length: share * resultant.length,
      gap: share * resultant.gap,
    },
    tally: tally && { angles: tally.angles, counts: tally.counts.map((count) => share * count) },
  };
}
