// Tests of means from a posterior's draws.
import { contourOfZero } from '../draws/contour';
import { circularMean } from '../draws/summaries';
import { concatenate, indices } from '../numerics/arrays';
import { widestGap, wrapPositive, wrapSigned } from '../numerics/circle';
import { dot, type Matrix } from '../numerics/matrix';
import type { Test } from '../result/result';
import { contrastOffsets } from './contrast-draws';
import type { Fitted, Tests } from './engine';

/** The draws estimate a larger covariance matrix poorly. */
const MOST_DIMENSIONS = 100;
const LEAST_FREEDOM = 2;

/** A contour test has no degrees of freedom to report. */
export function contourTest(columns: Float64Array[], freedom: number): Test {
  const { distance, p } = contourOfZero(columns, Math.max(LEAST_FREEDOM, freedom));
  return { method: 'posterior-contour', statistic: distance, df: [], p };
}

/** The draws of `value` plus each offset, on the turn of the circle that lies nearest their mean. */
function unwrapped(value: number, offsets: Float64Array): Float64Array {
  const shift = circularMean(offsets.map((offset) => wrapSigned(offset)));
  return offsets.map((offset) => value + shift + wrapSigned(offset - shift));
}

/** `freedomOf` gives the residual degrees of freedom of some groups. */
export function contourTests(
  { model, draws }: Fitted,
  freedomOf: (groups: number[]) => number,
): Pick<Tests, 'equalMeans' | 'meanIs' | 'contrasts'> {
  const all = indices(model.updated.length);
  const directionOf = (j: number): number => model.updated[j].direction;
  const test = (weights: Matrix, values: number[]): Test =>
    contourTest(
      weights.map((row, i) => unwrapped(values[i], contrastOffsets(row, draws()))),
      freedomOf(all.filter((j) => weights.some((row) => row[j] !== 0))),
    );
  return {
    equalMeans(groups) {
      const gap = widestGap(groups.map(directionOf));
      const [first, ...others] = groups;
      const along = (j: number): number => wrapPositive(directionOf(j) - gap);
      return test(
        others.map((other) => all.map((j) => Number(j === other) - Number(j === first))),
        others.map((other) => along(other) - along(first)),
      );
    },
    meanIs: (group, direction) =>
      contourTest(
        [
          unwrapped(
            wrapSigned(directionOf(group) - direction),
            concatenate(draws().offsets[group]),
          ),
        ],
        freedomOf([group]),
      ),
    contrasts: (weights, directions) =>
      weights.length > MOST_DIMENSIONS
        ? null
        : test(
            weights,
            weights.map((row) => dot(row, directions)),
          ),
  };
}
