// Draws for a peak over a background, or for two peaks. The priors are uniform on the directions,
// the share and each A(κ). Two peaks must have a trough between them, or they would be another
// shape.
import { indices, mean } from '../../numerics/arrays';
import { besselRatio, besselRatioSlope } from '../../numerics/bessel';
import { curvatureAt } from '../../numerics/derivatives';
import { cholesky, inverse, type Matrix } from '../../numerics/matrix';
import type { Random } from '../../numerics/random';
import { chainFrom, type Point, scatterOf, StudentLaw } from '../../numerics/student-chain';
import type { Component } from '../../statistics/shapes/mixture';
import type { Shape } from '../../statistics/shapes/shape';
import { dipsBetween } from '../../statistics/shapes/troughs';

export type Mixture = NonNullable<Shape['mixture']> & Pick<Shape, 'components'>;

const DRAWS = 2000;
const PILOT_DRAWS = 400;
/** Of Student's law, whose tails must be heavier than the posterior's. */
const PROPOSAL_FREEDOM = 5;
/** A posterior that takes fewer fresh proposals is far from normal, and its chain is thinned. */
const SLOW_CHAIN = { acceptance: 0.45, thin: 10 };
/** The step of a numerical derivative, in standard errors. */
export const NUDGE = 0.05;

export interface PeakDraws {
  direction: Float64Array;
  kappa: Float64Array;
  share: Float64Array;
}

/** The log odds of the first peak's share, and then each peak's direction and log κ. */
export const pointOf = (components: Component[]): Point => [
  Math.log(components[0].weight / components[1].weight),
  ...components.flatMap(({ direction, kappa }) => (kappa > 0 ? [direction, Math.log(kappa)] : [])),
];

export function componentsAt(point: Point): Component[] {
  const hasTwo = point.length > 3;
  const weight = 1 / (1 + Math.exp(-point[0]));
  return [
    { weight, direction: point[1], kappa: Math.exp(point[2]) },
    {
      weight: 1 - weight,
      direction: hasTwo ? point[3] : 0,
      kappa: hasTwo ? Math.exp(point[4]) : 0,
    },
  ];
}

/** What the errors would be if each angle's peak were known. */
export function leastErrors(components: Component[], size: number): number[] {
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

/** The inverse of the curvature of `logDensity`, or of the least curvature if it is no peak. */
function covarianceAt(peak: Point, errors: number[], logDensity: (point: Point) => number): Matrix {
  const curvature = curvatureAt(
    peak,
    errors.map((error) => NUDGE * error),
    logDensity,
  );
  const isPeak = cholesky(curvature).every((row, i) => row[i] * errors[i] > 0.02);
  return isPeak
    ? inverse(curvature)
    : errors.map((error, i) => errors.map((_, j) => (i === j ? 9 * error ** 2 : 0)));
}

function peakDrawsOf(points: Point[]): PeakDraws[] {
  const all = points.map(componentsAt);
  return indices((points[0].length - 1) / 2).map((k) => ({
    direction: Float64Array.from(all, (each) => each[k].direction),
    kappa: Float64Array.from(all, (each) => each[k].kappa),
    share: Float64Array.from(all, (each) => each[k].weight),
  }));
}

/** The angles' labels are summed out, which costs less than drawing them and mixes better. */
export function posteriorDraws(
  { components, likelihood, mostKappa }: Mixture,
  random: Random,
): PeakDraws[] {
  const peak = pointOf(components);
  const logPosteriorOf = (mixture: Component[]): number => {
    let total = likelihood.logOf(mixture) + Math.log(mixture[0].weight * mixture[1].weight);
    for (const { kappa } of mixture)
      if (kappa > 0) total += Math.log(kappa * besselRatioSlope(kappa));
    return total;
  };
  const mustDip = components[1].kappa > 0 && dipsBetween(components);
  const isInBounds = ({ direction, kappa }: Component, k: number): boolean =>
    kappa === 0 ||
    (kappa <= 1.000001 * mostKappa && Math.abs(direction - components[k].direction) < Math.PI);
  const logDensity = (point: Point): number => {
    const mixture = componentsAt(point);
    return mixture.every(isInBounds) && (!mustDip || dipsBetween(mixture))
      ? logPosteriorOf(mixture)
      : -Infinity;
  };

  const curved = covarianceAt(peak, leastErrors(components, likelihood.size), (point) =>
    logPosteriorOf(componentsAt(point)),
  );
  const pilot = chainFrom(
    peak,
    new StudentLaw(peak, curved, PROPOSAL_FREEDOM),
    logDensity,
    { draws: PILOT_DRAWS, thin: 1 },
    random,
  );
  const { centre, products } = scatterOf(pilot.points);
  // A little of the curvature's covariance stays, in case the pilot hardly moved.
  const spread = products.map((row, i) =>
    row.map((product, j) => (0.7 * product) / PILOT_DRAWS + 0.1 * curved[i][j]),
  );
  const thin = pilot.acceptance < SLOW_CHAIN.acceptance ? SLOW_CHAIN.thin : 1;
  const law = new StudentLaw(centre, spread, PROPOSAL_FREEDOM);
  return peakDrawsOf(
    chainFrom(pilot.points[PILOT_DRAWS - 1], law, logDensity, { draws: DRAWS, thin }, random)
      .points,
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
