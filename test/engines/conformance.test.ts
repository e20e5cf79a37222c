// What every engine must do. A new engine adds one line to ENGINES.
import { describe, expect, test } from 'vitest';
import { Analysis } from '../../src/analysis/analysis';
import { mean, variance } from '../../src/numerics/arrays';
import { wrapSigned } from '../../src/numerics/circle';
import { Random } from '../../src/numerics/random';
import { csvOf, expectAngle, expectRelative, expectWithin, read } from '../helpers';

const ENGINES = [
  { name: 'exact', options: {}, design: {} },
  { name: 'regression', options: { covariate: ['x'] }, design: { beta: 0.3 } },
  { name: 'averaged', options: {}, design: { isShared: true } },
  {
    name: 'averaged regression',
    options: { covariate: ['x'] },
    design: { isShared: true, beta: 0.3 },
  },
  { name: 'mixed', options: { mixed: true }, design: { isShared: true } },
  {
    name: 'mixed regression',
    options: { mixed: true, covariate: ['x'] },
    design: { isShared: true, beta: 0.3 },
  },
];
const TRUE_MEANS = [350, 350, 30];
const DEGREE = Math.PI / 180;
const ANIMALS = 40;
/** Standard deviations, in degrees. */
const [OF_ROWS, OF_ANIMALS] = [15, 30];

/**
 * Forty animals in each group. If the groups share them, each animal has a direction of its own.
 * The covariate turns the mean by 2·atan(beta·x). It is standardised, and the animals' directions
 * are centred, so that the true means are those of this sample.
 */
function rows({ isShared = false, beta = 0 }, turn = 0) {
  const random = new Random('conformance');
  function standardNormals(length) {
    const values = Array.from({ length }, () => random.normal());
    return values.map((value) => (value - mean(values)) / Math.sqrt(variance(values)));
  }
  const [own, xs] = [standardNormals(ANIMALS), standardNormals(3 * ANIMALS)];
  return TRUE_MEANS.flatMap((centre, j) =>
    own.map((z, i) => {
      const x = xs[j * ANIMALS + i];
      const offset = (isShared ? OF_ANIMALS * z : 0) + (2 * Math.atan(beta * x)) / DEGREE;
      const angle = (centre + turn + offset + OF_ROWS * random.normal() + 720) % 360;
      return [`g${j}`, isShared ? `a${i}` : `a${j}-${i}`, x, angle];
    }),
  );
}

describe.each(ENGINES)('the $name engine', async ({ options, design }) => {
  const analysisOf = async (data) =>
    new Analysis(
      await read(csvOf('group,animal,x,angle', data), {
        ...{ angle: ['angle'], group: ['group'], subject: ['animal'], unit: 'degrees' },
        ...options,
      }),
    );
  const { engine, flat, comparisons } = await analysisOf(rows(design));
  const { fitted, tests } = flat();

  test('recovers the true means and concentration', () => {
    TRUE_MEANS.forEach((centre, j) => expectAngle(fitted.mean(j, 0.95).mean, centre, 8));
    // An engine that averages the animals has one κ for both levels.
    const spread = Math.hypot(OF_ROWS, design.isShared && !options.mixed ? OF_ANIMALS : 0);
    expectRelative(fitted.kappa(0, 0.95).median, 1 / (spread * DEGREE) ** 2, 0.35);
  });

  test.each([0.5, 0.95])('gives an interval at %s that holds that share of its draws', (level) => {
    const { lower, upper, mean: centre } = fitted.difference(0, 2, level);
    const [from, to] = [0, 2].map((j) => fitted.draws().offsets[j].flatMap((chain) => [...chain]));
    const inside = to.filter((offset, i) => {
      const difference = centre + (offset - from[i]) / DEGREE;
      return lower < difference && difference < upper;
    });
    expectWithin(inside.length / to.length, level, 0.02);
  });

  test('reverses a difference when the groups are swapped', () => {
    const [forward, back] = [fitted.difference(0, 2, 0.9), fitted.difference(2, 0, 0.9)];
    expectWithin(back.lower, -forward.upper, 1e-6);
    expectWithin(back.probabilityPositive, 1 - forward.probabilityPositive, 1e-9);
  });

  test('measures a difference from zero if no first group is given', () => {
    expectAngle(fitted.difference(null, 0, 0.9).lower, fitted.mean(0, 0.9).lower, 1e-6);
  });

  test('gives the same draws for the same seed, and others for another', () => {
    const firstKappa = (seed) =>
      engine.fit(fitted.model, engine.settings({ seed, draws: 5 })).draws().kappa[0][0][0];
    const first = firstKappa(1);
    expect(firstKappa(2)).not.toBe(first);
    expect(firstKappa(1)).toBe(first);
  });

  test('detects the true differences and no others', () => {
    expect(tests.orientations.map(({ oriented }) => oriented)).toEqual(['yes', 'yes', 'yes']);
    expect(tests.equalMeans([0, 1, 2]).p).toBeLessThan(1e-6);
    expect(tests.equalMeans([0, 1]).p).toBeGreaterThan(0.01);
    expect(tests.meanIs(2, 350 * DEGREE).p).toBeLessThan(1e-6);
    expect(tests.meanIs(2, 30 * DEGREE).p).toBeGreaterThan(0.01);
    expect(tests.slopes).toHaveLength(engine.covariates.length);
  });

  test('gives the same p-value when the data are rotated or the groups reordered', async () => {
    const rotated = (await analysisOf(rows(design, 123))).flat().tests;
    expectRelative(rotated.equalMeans([1, 0]).p, tests.equalMeans([0, 1]).p, 1e-4);
  });

  test('tests contrasts of the means', () => {
    const directions = fitted.model.updated.map(({ direction }) => wrapSigned(direction));
    expect(tests.contrasts([[-0.5, -0.5, 1]], directions).p).toBeLessThan(1e-6);
    expect(tests.contrasts([[-1, 1, 0]], directions).p).toBeGreaterThan(0.01);
  });

  test('gives a difference the precision that the design allows, and names its method', () => {
    const { test: own, estimate } = comparisons().pair([0, 2]);
    const { mean: difference, lower, upper } = estimate(fitted, 0.95);
    expectWithin(difference, 40, 10);
    // The animals' own directions cancel. Ignoring them would make the interval over twice as wide.
    expectRelative((upper - lower) / 2, 2 * OF_ROWS * Math.sqrt(2 / ANIMALS), 0.3);
    expect(own.p).toBeLessThan(1e-6);
    expect(own.method).toMatch(/^(watson|likelihood-ratio|posterior-contour)$/);
  });

  test.runIf(design.beta)('recovers the true slope', () => {
    const { best } = comparisons().slope(0, [[0, 2]]);
    expectWithin(mean(best.fitted.draws().slopes[best.column][0]), design.beta, 0.06);
    expect(best.tests.slopes[best.column].test(best.inflation).p).toBeLessThan(1e-6);
  });
});
