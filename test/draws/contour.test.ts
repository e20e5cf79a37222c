import { expect, test } from 'vitest';
import { contourOfZero } from '../../src/draws/contour';
import { Random } from '../../src/numerics/random';
import { chiSquareTail, fTail } from '../../src/numerics/special';
import { expectWithin } from '../helpers';

const DRAWS = 40_000;

/** Correlated Student draws whose centre is `distance` scale units from zero. */
function studentColumns(dimensions, distance, df) {
  const random = new Random('contour', dimensions);
  const columns = Array.from({ length: dimensions }, () => new Float64Array(DRAWS));
  for (let i = 0; i < DRAWS; i++) {
    const scale = Math.sqrt(df / (2 * random.gamma(df / 2)));
    let total = distance;
    for (const column of columns) column[i] = total += scale * random.normal();
  }
  return columns;
}

test.each([
  [1, 1],
  [1, 2.2],
  [3, 2],
  [3, 3.5],
])(
  'a Student posterior in %i dimensions, %f from zero, has the p-value of the F test',
  (dimensions, distance) => {
    const { p } = contourOfZero(studentColumns(dimensions, distance, 12), 12);
    expectWithin(p, fTail(distance ** 2 / dimensions, dimensions, 12), 0.01);
  },
);

test.each([1, 3])(
  'a p-value beyond the draws in %i dimensions is right to a factor of 1.5',
  (dimensions) => {
    const { p } = contourOfZero(studentColumns(dimensions, 8, 12), 12);
    expectWithin(Math.log(p / fTail(64 / dimensions, dimensions, 12)), 0, Math.log(1.5));
    expect(p).toBeGreaterThan(chiSquareTail(64, dimensions));
  },
);
