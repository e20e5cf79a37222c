// Small matrices, with a row for each covariate or contrast.
import { indices } from './arrays';

export type Matrix = number[][];

export const dot = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
};

export const diagonal = (size: number, value: number): Matrix =>
  indices(size).map((i) => indices(size).map((j) => (i === j ? value : 0)));

export const times = (matrix: Matrix, vector: ArrayLike<number>): number[] =>
  matrix.map((row) => dot(row, vector));

/**
 * The lower triangle L with LL′ = `matrix`. Lᵢᵢ² is what the earlier rows leave of row i's
 * variance, so it is 0 if they determine it.
 */
export function cholesky(matrix: Matrix): Matrix {
  const lower = diagonal(matrix.length, 0);
  matrix.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const left = row[j] - dot(lower[i].slice(0, j), lower[j]);
      lower[i][j] = i === j ? Math.sqrt(Math.max(0, left)) : lower[j][j] && left / lower[j][j];
    }
  });
  return lower;
}

/** The x with `lower`·x = `vector`. */
export function solveLower(lower: Matrix, vector: ArrayLike<number>): number[] {
  const solved: number[] = [];
  lower.forEach((row, i) => solved.push((vector[i] - dot(solved, row)) / row[i]));
  return solved;
}

export function inverse(matrix: Matrix): Matrix {
  const lower = cholesky(matrix);
  const columns = diagonal(matrix.length, 1).map((unit) => solveLower(lower, unit));
  return columns.map((a) => columns.map((b) => dot(a, b)));
}
