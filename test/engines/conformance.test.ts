// What every engine must do. A new engine adds one line to ENGINES.
import { describe, expect, test } from 'vitest';
import { Analysis } from '../../src/analysis/analysis';
import { wrapSigned } from '../../src/numerics/circle';
import { Random } from '../../src/numerics/random';
import { csvOf, expectAngle, expectRelative, expectWithin, read } from '../helpers';

const ENGINES = [
  { name: 'exact', options: {} },
  { name: 'regression', options: { covariate: ['x'] } },
  { name: 'mixed', options: { mixed: true } },
];
const TRUE_MEANS = [350, 350, 30];
const DEGREE = Math.PI / 180;

/** Forty animals, each in all three groups. The covariate has no effect. */
function rows(turn = 0) {
  const random = new Random('conformance');
  return TRUE_MEANS.flatMap((mean, j) =>
    Array.from({ length: 40 }, (_, i) => {
      const angle = (mean + turn + 15 * random.normal() + 720) % 360;
      return [`g${j}`, `a${i}`, random.normal(), angle];
    }),
  );
}

describe.each(ENGINES)('the $name engine', async ({ options }) => {
  const analysisOf = async (data) =>
    new Analysis(
      await read(csvOf('group,animal,x,angle', data), {
        ...{ angle: ['angle'], group: ['group'], subject: ['animal'], unit: 'degrees' },
        ...options,
      }),
    );
  const { engine, flat, comparisons } = await analysisOf(rows());
  const { fitted, tests } = flat();

  test('recovers the true means and concentration', () => {
    TRUE_MEANS.forEach((mean, j) => expectAngle(fitted.mean(j, 0.95).mean, mean, 8));
    expectRelative(fitted.kappa(0, 0.95).median, 1 / (15 * DEGREE) ** 2, 0.35);
  });

  test.each([0.5, 0.95])('gives an interval at %s that holds that share of its draws', (level) => {
    const { lower, upper, mean } = fitted.difference(0, 2, level);
    const [from, to] = [0, 2].map((j) => fitted.draws().offsets[j].flatMap((chain) => [...chain]));
    const inside = to.filter((offset, i) => {
      const difference = mean + (offset - from[i]) / DEGREE;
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
    const rotated = (await analysisOf(rows(123))).flat().tests;
    expectRelative(rotated.equalMeans([1, 0]).p, tests.equalMeans([0, 1]).p, 1e-4);
  });

  test('tests contrasts of the means', () => {
    const directions = fitted.model.updated.map(({ direction }) => wrapSigned(direction));
    expect(tests.contrasts([[-0.5, -0.5, 1]], directions).p).toBeLessThan(1e-6);
    expect(tests.contrasts([[-1, 1, 0]], directions).p).toBeGreaterThan(0.01);
  });

  test('compares groups that share subjects', () => {
    expectWithin(comparisons().pair([0, 2]).estimate(fitted, 0.95).mean, 40, 10);
  });
});
