// The rows of the model θ ~ VM(μ + 2·atan(z·β), κ) of Mulder and Klugkist (2017).
import { concatenate, sum } from '../../numerics/arrays';
import { diagonal, type Matrix } from '../../numerics/matrix';

/** One group's rows. */
export interface Observed {
  /** In radians. */
  angles: Float64Array;
  /** How often each row was seen. */
  weights: Float64Array;
  /** One column for each covariate. */
  covariates: Float64Array[];
}

export function joinedRows(parts: Observed[]): Observed {
  const together = (of: (part: Observed) => Float64Array): Float64Array =>
    concatenate(parts.map(of));
  return {
    angles: together(({ angles }) => angles),
    weights: together(({ weights }) => weights),
    covariates: parts[0].covariates.map((_, k) => together(({ covariates }) => covariates[k])),
  };
}

export interface Scaling {
  centre: number;
  sd: number;
}

/** The mean and standard deviation of covariate k. A row with a count is that many rows. */
export function scalingOf(groups: Observed[], k: number): Scaling {
  const total = (of: (value: number) => number): number =>
    sum(
      groups.map(({ weights, covariates }) =>
        sum(covariates[k].map((value, i) => weights[i] * of(value))),
      ),
    );
  const size = sum(groups.map(({ weights }) => sum(weights)));
  const centre = total((value) => value) / size;
  return { centre, sd: Math.sqrt(total((value) => (value - centre) ** 2) / (size - 1)) };
}

export const standardised = (rows: Observed, scalings: Scaling[]): Observed => ({
  ...rows,
  covariates: rows.covariates.map((column, k) =>
    column.map((value) => (value - scalings[k].centre) / scalings[k].sd),
  ),
});

/** z·β for each row. */
export function predictors(
  { angles, covariates }: Observed,
  beta: ArrayLike<number>,
): Float64Array {
  const values = new Float64Array(angles.length);
  covariates.forEach((column, k) => {
    for (let i = 0; i < values.length; i++) values[i] += beta[k] * column[i];
  });
  return values;
}

export const link = (predictor: number): number => 2 * Math.atan(predictor);

/** What the angles would have been at the covariates' means. */
export const adjustedAngles = (group: Observed, beta: ArrayLike<number>): Float64Array =>
  predictors(group, beta).map((predictor, i) => group.angles[i] - link(predictor));

/** Evenly spaced rows, at most `most` of them. */
export function fewerRows(group: Observed, most: number): Observed {
  const { length } = group.angles;
  const picked = (values: Float64Array): Float64Array =>
    Float64Array.from({ length: most }, (_, i) => values[Math.floor((i * length) / most)]);
  return length <= most
    ? group
    : {
        angles: picked(group.angles),
        weights: picked(group.weights),
        covariates: group.covariates.map(picked),
      };
}

/**
 * The covariates' sums of squares and products about their weighted means. With `gains`, each row's
 * covariates are scaled, and the mean's own part is not.
 */
export function crossProducts({ weights, covariates }: Observed, gains?: Float64Array): Matrix {
  const total = sum(weights);
  const centred = covariates.map((column) => {
    const values = gains ? column.map((value, i) => value * gains[i]) : column.slice();
    let moment = 0;
    for (let i = 0; i < values.length; i++) moment += weights[i] * values[i];
    for (let i = 0; i < values.length; i++) values[i] -= moment / total;
    return values;
  });
  const products = diagonal(covariates.length, 0);
  centred.forEach((first, a) => {
    centred.slice(0, a + 1).forEach((second, b) => {
      let product = 0;
      for (let i = 0; i < first.length; i++) product += weights[i] * first[i] * second[i];
      products[a][b] = products[b][a] = product;
    });
  });
  return products;
}

export const sumOfMatrices = (
  matrices: Matrix[],
  weights: number[] = matrices.map(() => 1),
): Matrix =>
  matrices[0].map((row, a) =>
    row.map((_, b) => sum(matrices.map((matrix, j) => weights[j] * matrix[a][b]))),
  );

/** The lower and the higher, if a covariate has just two values. */
export function twoValuesOf(groups: Observed[], k: number): [number, number] | null {
  const values = new Set<number>();
  for (const { covariates } of groups)
    for (const value of covariates[k]) if (values.add(value).size > 2) return null;
  return values.size === 2 ? [Math.min(...values), Math.max(...values)] : null;
}

/** The rows that a fit needs beyond one for each mean and slope. */
export const SPARE_ROWS = 2;
