import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../src/numerics/random';
import { quantileOfSorted, quantilesOf, sortWithOrder } from '../../src/numerics/sorting';
import { chiSquareTail } from '../../src/numerics/special';
import { vonMisesLaw } from '../../src/numerics/symmetric-law';
import { angleOfHalfSine, drawHalfSine } from '../../src/numerics/von-mises-variate';

const DRAWS = 100_000;
/** Kolmogorov's statistic passes this once in 10,000 samples. */
const LIMIT = 2.23 / Math.sqrt(DRAWS);

function kolmogorov(draw, cdf) {
  const sorted = Float64Array.from({ length: DRAWS }, draw).sort();
  return sorted.reduce(
    (worst, value, i) =>
      i % 50 ? worst : Math.max(worst, Math.abs(cdf(value) - (i + 0.5) / DRAWS)),
    0,
  );
}

test('normal variates follow the normal law', () => {
  const random = new Random(1);
  expect(
    kolmogorov(
      () => random.normal(),
      (z) => 0.5 + (Math.sign(z) * (1 - chiSquareTail(z * z, 1))) / 2,
    ),
  ).toBeLessThan(LIMIT);
});

test.each([0.05, 0.7, 1, 30])('gamma variates of shape %s follow the gamma law', (shape) => {
  const random = new Random(1, shape);
  expect(
    kolmogorov(
      () => random.gamma(shape),
      (x) => 1 - chiSquareTail(2 * x, 2 * shape),
    ),
  ).toBeLessThan(LIMIT);
});

test.each([0, 1e-9, 0.5, 4, 23.9, 24, 1e3, 1e14])(
  'von Mises variates of concentration %s follow the integrated density',
  (concentration) => {
    const [random, law] = [new Random(1, concentration), vonMisesLaw(concentration)];
    expect(
      kolmogorov(
        () => angleOfHalfSine(drawHalfSine(random, concentration)),
        (angle) => 0.5 + law.massTo(angle),
      ),
    ).toBeLessThan(LIMIT);
  },
);

test('a key gives the same stream again, and neighbouring keys give uncorrelated ones', () => {
  const stream = (...key) =>
    Array.from({ length: 10_000 }, Random.prototype.normal, new Random(...key));
  const [first, second] = [stream(1, 0), stream(1, 1)];
  expect(stream(1, 0)).toEqual(first);
  expect(Math.abs(first.reduce((total, z, i) => total + z * second[i], 0)) / 100).toBeLessThan(4);
});

test('the bucket sort agrees with the built-in sort, and gives the order and the quantiles', () => {
  const clumped = fc.oneof(
    fc.double({ min: -1e9, max: 1e9, noNaN: true }),
    fc.double({ min: 1, max: 1.0001, noNaN: true }),
    fc.constant(1),
  );
  fc.assert(
    fc.property(fc.array(clumped, { minLength: 1, maxLength: 400, size: 'max' }), (list) => {
      const source = Float64Array.from(list, (value) => value + 0);
      const { values, order } = sortWithOrder(source);
      expect(values).toEqual(source.slice().sort());
      expect(Float64Array.from(order, (i) => source[i])).toEqual(values);
      expect(quantilesOf(source, 0.025, 0.9)).toEqual(
        [0.025, 0.9].map((probability) => expect.closeTo(quantileOfSorted(values, probability), 3)),
      );
    }),
    { seed: 1 },
  );
});
