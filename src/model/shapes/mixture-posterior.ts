// Draws for a peak over a background, or for two peaks. The priors are uniform on the directions,
// the share and each A(κ). Two peaks must have a trough between them, or they would be another
// shape.
import { cumsum } from 'd3-array';
import { extent, indices, lastAtMost, mean, sum } from '../../numerics/arrays';
import { besselRatio, besselRatioSlope } from '../../numerics/bessel';
import { cholesky, dot, inverse, type Matrix, times } from '../../numerics/matrix';
import type { Random } from '../../numerics/random';
import type { Tally } from '../tally';
import { BinnedLikelihood, type Component } from './mixture';
import type { Shape } from './shape';
import { dipsBetween } from './troughs';

/** The log odds of the first peak's share, and then each peak's direction and log κ. */
type Point = number[];
type Fitted = NonNullable<Shape['mixture']> & Pick<Shape, 'components'>;

const DRAWS = 2000;
const PROPOSALS = { pilot: 600, main: 2400 };
/** Of Student's law, whose tails must be heavier than the posterior's. */
const PROPOSAL_FREEDOM = 5;
const LEAST_EFFECTIVE_PILOT = 40;
const NUDGE = 0.05;

export interface PeakDraws {
  direction: Float64Array;
  kappa: Float64Array;
  share: Float64Array;
}

const pointOf = (components: Component[]): Point => [
  Math.log(components[0].weight / components[1].weight),
  ...components.flatMap(({ direction, kappa }) => (kappa > 0 ? [direction, Math.log(kappa)] : [])),
];

function componentsAt(point: Point): Component[] {
  const weight = 1 / (1 + Math.exp(-point[0]));
  return [
    { weight, direction: point[1], kappa: Math.exp(point[2]) },
    { weight: 1 - weight, direction: point[3] ?? 0, kappa: Math.exp(point[4] ?? -Infinity) },
  ];
}

/** What the errors would be if each angle's peak were known. */
function leastErrors(components: Component[], size: number): number[] {
  const peaks = components.filter(({ kappa }) => kappa > 0);
  return [
    size * components[0].weight * components[1].weight,
    ...peaks.flatMap(({ weight, kappa }) =>
      [kappa * besselRatio(kappa), kappa * kappa * besselRatioSlope(kappa)].map(
        (each) => size * weight * each,
      ),
    ),
  ].map((information) => 1 / Math.sqrt(information + 0.5));
}

const moved = (point: Point, k: number, by: number): Point => point.with(k, point[k] + by);

/** The inverse of the curvature of `logDensity`, or of the least curvature if it is no peak. */
function covarianceAt(peak: Point, errors: number[], logDensity: (point: Point) => number): Matrix {
  const steps = errors.map((error) => NUDGE * error);
  const curvature = steps.map((a, i) =>
    steps.map((b, j) => {
      const at = (up: number, across: number): number =>
        logDensity(moved(moved(peak, i, up * a), j, across * b));
      return (at(1, -1) + at(-1, 1) - at(1, 1) - at(-1, -1)) / (4 * a * b);
    }),
  );
  const isPeak = cholesky(curvature).every((row, i) => row[i] * errors[i] > 0.02);
  return isPeak
    ? inverse(curvature)
    : errors.map((error, i) => errors.map((_, j) => (i === j ? 9 * error ** 2 : 0)));
}

function studentDraws(
  centre: Point,
  covariance: Matrix,
  freedom: number,
  count: number,
  random: Random,
): { point: Point; logDensity: number }[] {
  const root = cholesky(covariance);
  return Array.from({ length: count }, () => {
    const scale = Math.sqrt(freedom / 2 / random.gamma(freedom / 2));
    const standard = centre.map(() => scale * random.normal());
    return {
      point: centre.map((value, i) => value + dot(root[i], standard)),
      logDensity: (-(freedom + centre.length) / 2) * Math.log1p(dot(standard, standard) / freedom),
    };
  });
}

function peakDrawsOf(points: Point[]): PeakDraws[] {
  const all = points.map(componentsAt);
  return indices((points[0].length - 1) / 2).map((k) => ({
    direction: Float64Array.from(all, (each) => each[k].direction),
    kappa: Float64Array.from(all, (each) => each[k].kappa),
    share: Float64Array.from(all, (each) => each[k].weight),
  }));
}

/**
 * By importance resampling, which unlike a chain over the angles' labels costs no more when the
 * peaks overlap.
 */
export function posteriorDraws(
  { components, likelihood, mostKappa }: Fitted,
  random: Random,
): PeakDraws[] {
  const peak = pointOf(components);
  const logPosterior = (point: Point): number => {
    const mixture = componentsAt(point);
    let total = likelihood.logOf(mixture) + Math.log(mixture[0].weight * mixture[1].weight);
    for (const { kappa } of mixture)
      if (kappa > 0) total += Math.log(kappa * besselRatioSlope(kappa));
    return total;
  };
  const mustDip = components[1].kappa > 0 && dipsBetween(components);
  const isAllowed = (point: Point): boolean =>
    (!mustDip || dipsBetween(componentsAt(point))) &&
    point.every(
      (value, i) =>
        i === 0 || (i % 2 ? Math.abs(value - peak[i]) < Math.PI : value <= Math.log(mostKappa)),
    );
  const weighed = (centre: Point, covariance: Matrix, count: number): [Point[], number[]] => {
    const drawn = studentDraws(centre, covariance, PROPOSAL_FREEDOM, count, random);
    const logs = drawn.map(
      ({ point, logDensity }) =>
        (isAllowed(point) && logPosterior(point) - logDensity) || -Infinity,
    );
    const top = extent(logs)[1];
    const weights = logs.map((log) => Math.exp(log - top));
    const total = sum(weights);
    return [drawn.map(({ point }) => point), weights.map((weight) => weight / total)];
  };

  const curved = covarianceAt(peak, leastErrors(components, likelihood.size), logPosterior);
  const [pilot, shares] = weighed(peak, curved, PROPOSALS.pilot);
  const average = (of: (point: Point) => number): number => dot(shares, pilot.map(of));
  const centre = peak.map((_, i) => average((point) => point[i]));
  const spread = centre.map((a, i) =>
    centre.map((b, j) => average((point) => (point[i] - a) * (point[j] - b))),
  );
  const isTuned = 1 / dot(shares, shares) > LEAST_EFFECTIVE_PILOT;
  const [points, weights] = weighed(
    isTuned ? centre : peak,
    isTuned ? spread : curved,
    PROPOSALS.main,
  );
  const below = cumsum([0, ...weights.slice(0, -1)]);
  return peakDrawsOf(indices(DRAWS).map((i) => points[lastAtMost(below, (i + 0.5) / DRAWS)]));
}

/**
 * For rows that come from several `subjects`: Student's law about the fit, with the sandwich
 * covariance of the subjects' scores. No variance is less than that of independent rows.
 */
export function clusteredDraws(
  { components, likelihood }: Fitted,
  subjects: Tally[],
  random: Random,
): PeakDraws[] {
  const peak = pointOf(components);
  const errors = leastErrors(components, likelihood.size);
  const independent = covarianceAt(peak, errors, (point) => likelihood.logOf(componentsAt(point)));
  const influences = subjects.map((rows) => {
    const own = new BinnedLikelihood(rows);
    const at = (k: number, by: number): number => own.logOf(componentsAt(moved(peak, k, by)));
    const score = errors.map(
      (error, k) => (at(k, NUDGE * error) - at(k, -NUDGE * error)) / (2 * NUDGE * error),
    );
    return times(independent, score);
  });
  const { length } = subjects;
  const columns = peak.map((_, k) => {
    const column = influences.map((influence) => influence[k]);
    const centre = mean(column);
    return column.map((value) => value - centre);
  });
  const covariance = columns.map((a, i) =>
    columns.map((b, j) =>
      Math.max((dot(a, b) * length) / (length - 1), i === j ? independent[i][i] : -Infinity),
    ),
  );
  return peakDrawsOf(
    studentDraws(peak, covariance, length - 1, DRAWS, random).map(({ point }) => point),
  );
}

/** For a series: the same centre, with errors `factor` times as large. */
export function widened({ direction, kappa, share }: PeakDraws, factor: number): PeakDraws {
  const stretched = (draws: Float64Array): Float64Array => {
    const centre = mean(draws);
    return draws.map((value) => centre + factor * (value - centre));
  };
  return {
    direction: stretched(direction),
    kappa: stretched(kappa.map(Math.log)).map(Math.exp),
    share: stretched(share),
  };
}
