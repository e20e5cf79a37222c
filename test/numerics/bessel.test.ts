import { expect, test } from 'vitest';
import {
  besselRatio,
  besselRatioComplement,
  besselRatioSlope,
  invertRatioComplement,
  logI0,
  logI0Scaled,
} from '../../src/numerics/bessel';
import { expectRelative, fixture } from '../helpers';

const { values } = fixture('bessel.json');

test.each([
  ['logI0', logI0],
  ['logI0MinusX', logI0Scaled],
  ['A', besselRatio],
  ['oneMinusA', besselRatioComplement],
])('%s agrees with mpmath to 1e-13', (key, compute) => {
  expect(values.length).toBeGreaterThan(20);
  for (const row of values) expectRelative(compute(row.x), row[key], 1e-13);
});

test('the inverse of 1 − A returns the argument', () => {
  for (const { x, oneMinusA } of values.filter((row) => row.x >= 0.001))
    expectRelative(invertRatioComplement(oneMinusA), x, 1e-8);
});

test('the slope of A matches a central difference on both sides of its change of formula', () => {
  for (const x of [0.01, 1, 19, 21, 1999, 2001, 1e6]) {
    expectRelative(
      besselRatioSlope(x),
      (besselRatioComplement(x * 0.9999) - besselRatioComplement(x * 1.0001)) / (0.0002 * x),
      1e-6,
    );
  }
});
