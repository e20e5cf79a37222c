import { expect, test } from 'vitest';
import { orientedVerdict } from '../../src/engines/orientation';
import { expectedVerdict } from '../../src/questions/expected/test';
import { disagreementOf } from '../../src/questions/means/bayes-factors';
import { meansVerdict, pairVerdict } from '../../src/questions/means/verdicts';

test.each([
  [0.01, 0.5, 'yes'],
  [0.001, null, 'yes'],
  [0.01, -0.1, 'yes'],
  [0.06, 0.3, 'unclear'],
  [0.5, -0.5, 'no'],
  [0.04, -0.5, 'yes'],
])('Rayleigh’s p of %d and a log factor of %s make a group oriented: %s', (p, factor, verdict) => {
  expect(orientedVerdict(p, factor)).toBe(verdict);
});

test.each([
  [[2, 8], 0.001, 10, 'alike'],
  [[2, 12], 0.001, 10, 'different'],
  [[-1, 1], 0.9, null, 'not-shown'],
  [[-12, 3], 0.3, 10, 'not-shown'],
  [[1, 30], 0.08, null, 'possible'],
  [[1, 30], 0.12, null, 'not-shown'],
  [[2, 8], null, 10, 'not-comparable'],
])(
  'a pair with the interval %j, p = %s and margin %s is %s',
  ([lower, upper], p, margin, verdict) => {
    expect(pairVerdict({ mean: (lower + upper) / 2, lower, upper, p }, margin)).toBe(verdict);
  },
);

test.each([
  [null, ['not-comparable', 'not-comparable', 'not-comparable'], 'not-comparable'],
  [0.01, ['alike', 'alike', 'alike'], 'alike'],
  [0.5, ['alike', 'not-comparable', 'not-comparable'], 'not-shown'],
  [0.01, ['not-comparable', 'not-comparable', 'not-comparable'], 'different'],
  [0.07, ['possible', 'not-shown', 'alike'], 'possible'],
  [0.07, ['not-shown', 'not-shown', 'alike'], 'not-shown'],
  [0.2, ['possible', 'not-shown', 'alike'], 'not-shown'],
])('p = %s and the pairs %j make the means %s', (p, verdicts, verdict) => {
  const pairs = verdicts.map((each) => ({
    verdict: each,
    mean: 5,
    lower: each === 'possible' ? 1 : -1,
    upper: 9,
  }));
  expect(meansVerdict(p, pairs)).toBe(verdict);
});

test.each([
  [0.01, 0.4, 'toward'],
  [0.01, 0.01, 'off'],
  [0.9, 0.01, 'off'],
  [0.2, 0.4, 'undirected'],
])('a V test of %d and a departure of %d are %s', (vTestP, departureP, verdict) => {
  expect(expectedVerdict(vTestP, departureP)).toBe(verdict);
});

test.each([
  ['different', 2, null],
  ['different', -0.3, 'small-difference'],
  ['not-shown', -1, 'no-proof-of-likeness'],
  ['not-shown', 0.1, null],
  ['possible', 1, 'assumes-more'],
  ['alike', 1, 'inside-margin'],
  ['not-comparable', 1, 'lack-of-direction'],
])('the verdict %s and a log factor of %d disagree by %s', (verdict, factor, reason) => {
  expect(disagreementOf(verdict, factor)).toBe(reason);
});
