import { expect, test } from 'vitest';
import { fit } from '../../src/index';
import { codesOf, expectRelative, named, QUICK, simulated } from '../helpers';

const fitOf = (groups, options) => fit(groups, { unit: 'degrees', ...QUICK, ...options });

function remediesFor(groups, options) {
  try {
    return fitOf(groups, options) && [];
  } catch ({ problem }) {
    return problem.remedies;
  }
}

test('the remedy for identical readings gives them the spread of their rounding, and leaves the other groups alone', () => {
  const groups = named([
    [90, 90, 90, 90, 90],
    [95, 100, 100, 105, 100],
  ]);
  const { patch } = remediesFor(groups, { kappa: 'separate' }).find((remedy) => remedy.patch.prior);
  const result = fitOf(groups, { kappa: 'separate', ...patch });
  expect(result.groups[1].kappa.mean).toBe(fitOf(groups.slice(1)).kappa.mean);
  // For tight data κ is gamma with shape (n + 1)/2, and its rate is n·step²/24.
  expectRelative(result.groups[0].kappa.mean, 3 / ((5 * (Math.PI / 36) ** 2) / 24), 0.02);
  expect(codesOf(result)).not.toContain('prior-conflict');
});

test('rounding is not offered for a single angle, whose spread it cannot tell', () => {
  expect(
    remediesFor(named([[90], [95, 100, 110]]), { kappa: 'separate' }).map((remedy) => remedy.patch),
  ).toEqual([{ kappa: 'common' }]);
});

test.each([
  ['0,0,1', true],
  ['220,28,30', true],
  ['60,19.98,20', true],
  ['45,1.998,2', false],
])('on tight data around 45°, the prior %s conflicts: %s', (prior, conflicts) => {
  expect(codesOf(fitOf(simulated(1, 15, [45], 400), { prior })).includes('prior-conflict')).toBe(
    conflicts,
  );
});

test.each([
  [[4, 4], 'common', true],
  [[5, 5], 'common', false],
  [[8, 30], 'separate', true],
  [[9, 30], 'separate', false],
])('groups of %j with %s κ are small: %s', (sizes, kappa, small) => {
  const groups = named(
    sizes.map((n) => Array.from({ length: n }, (_, i) => 40 + (30 * i) / (n - 1))),
  );
  expect(codesOf(fitOf(groups, { kappa })).includes('small-groups')).toBe(small);
});
