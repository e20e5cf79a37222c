import { describe, expect, test } from 'vitest';
import { fit } from '../../src/index';
import {
  expectAngle,
  expectRelative,
  expectWithin,
  fixture,
  named,
  numbersIn,
  QUICK,
  simulated,
} from '../helpers';

const TWO_PI = 2 * Math.PI;

describe.each(Object.entries(fixture('posteriors.json')))('against the oracle: %s', (_, oracle) => {
  const result = fit(named(oracle.angles), { unit: 'radians', ...QUICK });

  test('κ', () => {
    for (const key of ['mean', 'sd', 'median', 'lower', 'upper'])
      expectWithin(result.kappa[key], oracle.kappa[key], 1e-6 * oracle.kappa.mean);
  });

  test('the means and their intervals', () => {
    oracle.mu.forEach(({ mean, halfWidth }, j) => {
      const { mu } = result.groups[j];
      expectAngle(mu.mean, mean, 1e-9, TWO_PI);
      expectAngle(mu.lower, mean - halfWidth, 1e-5 * halfWidth, TWO_PI);
      expectAngle(mu.upper, mean + halfWidth, 1e-5 * halfWidth, TWO_PI);
    });
    expectWithin(result.groups[0].log10BayesFactorDirected, oracle.log10Directed, 1e-5);
  });

  if (!oracle.difference) return;
  test('the difference and its Bayes factor', () => {
    const [contrast] = result.contrasts;
    expectRelative(contrast.upper - contrast.mean, oracle.difference.halfWidth, 1e-5);
    expectWithin(contrast.probabilityPositive, oracle.difference.positive, 1e-6);
    expectWithin(result.evidence.log10BayesFactorDifferent, oracle.log10Different, 1e-5);
  });

  if (!oracle.separateDifference) return;
  test('the difference with separate concentrations', () => {
    const [contrast] = fit(named(oracle.angles), {
      unit: 'radians',
      kappa: 'separate',
      ...QUICK,
    }).contrasts;
    expectRelative(contrast.upper - contrast.mean, oracle.separateDifference.halfWidth, 1e-5);
    expectWithin(contrast.probabilityPositive, oracle.separateDifference.positive, 1e-6);
    expect(contrast.log10BayesFactorDifferent).toBeNull();
  });
});

test('a prior worth c angles gives the posterior that those angles would', () => {
  const [group] = simulated(1, 10, [40], 3);
  const withPrior = fit([group], {
    unit: 'degrees',
    prior: `100,${2 * Math.cos(Math.PI / 6)},2`,
    ...QUICK,
  });
  const withAngles = fit([{ ...group, angles: [...group.angles, 70, 130] }], {
    unit: 'degrees',
    ...QUICK,
  });
  expectRelative(withPrior.kappa.mean, withAngles.kappa.mean, 1e-9);
  expectAngle(withPrior.groups[0].mu.upper, withAngles.groups[0].mu.upper, 1e-7);
});

test('Bayes factors stay finite far beyond floating point, and the true grouping comes first', () => {
  const result = fit(simulated(1, 800, [10, 10, 200], 30), { unit: 'degrees', ...QUICK });
  expect(result.evidence.log10BayesFactorDifferent).toBeGreaterThan(900);
  expect(result.evidence.partitions[0].sets).toEqual([['g1', 'g2'], ['g3']]);
  expect(numbersIn(result).every(Number.isFinite)).toBe(true);
});

test.each(['exact', 'rejection', 'metropolis', 'gibbs'])(
  '%s gives finite numbers from κ = 0 to 1e7 and from 2 angles to 100,000',
  (sampler) => {
    for (const [n, kappa] of [
      [2, 0],
      [2, 1e7],
      [30, 0],
      [30, 1e7],
      [100_000, 0],
      [100_000, 3],
      [100_000, 1e7],
    ]) {
      const result = fit(simulated(1, n, [359, 1], kappa), {
        unit: 'degrees',
        sampler,
        draws: 200,
      });
      expect(numbersIn(result).every(Number.isFinite), `n = ${n}, κ = ${kappa}`).toBe(true);
      if (n > 1000 && sampler === 'exact')
        expectWithin(result.kappa.mean, kappa, 5 * result.kappa.sd);
    }
  },
);
