// The posterior probability beyond the contour that passes through zero (Box and Tiao 1973).
import { mean } from '../numerics/arrays';
import { cholesky, dot, solveLower } from '../numerics/matrix';
import { findRoot } from '../numerics/roots';
import { quantilesOf } from '../numerics/sorting';
import { fTail } from '../numerics/special';

/** Too few draws lie beyond this contour to count them, so an F distribution's tail continues it. */
const SMALLEST_COUNTED = 0.01;

export interface Contour {
  /** The squared Mahalanobis distance of zero from the posterior mean. */
  distance: number;
  p: number;
}

/** `ratio` is zero's squared distance over that of the outermost counted contour. */
function extrapolated(ratio: number, dimensions: number, df: number): number {
  const edge = findRoot((f) => fTail(f, dimensions, df) - SMALLEST_COUNTED, 0, 1e5);
  return fTail(ratio * edge, dimensions, df);
}

const shareOf = (values: Float64Array, holds: (value: number) => boolean): number =>
  values.filter(holds).length / values.length;

/** The contours of one quantity are its central intervals. */
function onLine(draws: Float64Array, df: number): number {
  const [low, high] = quantilesOf(draws, SMALLEST_COUNTED / 2, 1 - SMALLEST_COUNTED / 2);
  if (low <= 0 && high >= 0) {
    const positive = shareOf(draws, (draw) => draw > 0);
    return 2 * Math.min(positive, 1 - positive);
  }
  const centre = mean(draws);
  return extrapolated((centre / (centre - (low > 0 ? low : high))) ** 2, 1, df);
}

/**
 * Tests that several quantities are all zero, given a column of draws for each. The contours are
 * ellipsoids. `df` shapes the far tail alone.
 */
export function contourOfZero(columns: Float64Array[], df: number): Contour {
  const centre = columns.map(mean);
  const centred = columns.map((column, k) => column.map((draw) => draw - centre[k]));
  const root = cholesky(centred.map((a) => centred.map((b) => dot(a, b) / a.length)));
  const distanceOf = (point: number[]): number => {
    const scores = solveLower(root, point);
    return dot(scores, scores);
  };
  const distance = distanceOf(centre);
  // A run of very few draws may not span all the dimensions.
  if (!Number.isFinite(distance)) return { distance: 0, p: 1 };
  if (columns.length === 1) return { distance, p: onLine(columns[0], df) };
  const distances = centred[0].map((_, i) => distanceOf(centred.map((column) => column[i])));
  const [edge] = quantilesOf(distances, 1 - SMALLEST_COUNTED, 1);
  const p =
    distance <= edge
      ? shareOf(distances, (each) => each >= distance)
      : extrapolated(distance / edge, columns.length, df);
  return { distance, p };
}
