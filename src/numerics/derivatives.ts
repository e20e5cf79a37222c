// Central differences. `steps` has one step for each coordinate.
import type { Matrix } from './matrix';
import type { Point } from './student-chain';

const moved = (point: Point, k: number, by: number): Point => point.with(k, point[k] + by);

export const gradientAt = (point: Point, steps: number[], of: (point: Point) => number): number[] =>
  steps.map((step, k) => (of(moved(point, k, step)) - of(moved(point, k, -step))) / (2 * step));

/** The negative of the matrix of second derivatives. */
export function curvatureAt(point: Point, steps: number[], of: (point: Point) => number): Matrix {
  return steps.map((a, i) =>
    steps.map((b, j) => {
      const at = (up: number, across: number): number =>
        of(moved(moved(point, i, up * a), j, across * b));
      return (at(1, -1) + at(-1, 1) - at(1, 1) - at(-1, -1)) / (4 * a * b);
    }),
  );
}
