// Effects of more than two factors, and beside empty cells or covariates.
import { mean, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { methodsOf } from '../../src/answer/methods-paragraph';
import { Random } from '../../src/numerics/random';
import { fTail } from '../../src/numerics/special';
import {
  csvOf,
  expectBrief,
  expectPrintable,
  expectRelative,
  expectWithin,
  figureNamed,
  fitText,
  vonMisesDegrees,
} from '../helpers';

const DEGREE = Math.PI / 180;
const CELLS = [0, 1].flatMap((a) => [0, 1].flatMap((b) => [0, 1].map((c) => [a, b, c])));

/** The cells differ in size and concentration. `meanOf` gives null for an empty one. */
function samples(meanOf, slope = 0) {
  const random = new Random('three factors');
  return CELLS.flatMap((levels, j) => {
    if (meanOf(...levels) === null) return [];
    const angles = vonMisesDegrees(random, 12 + 2 * j, 100 + meanOf(...levels), 10 + 3 * j);
    const x = angles.map(() => random.normal() + levels[0]);
    return { levels, x, angles: angles.map((angle, i) => angle + slope * x[i]) };
  });
}

const fitOf = (cells, options = {}) =>
  fitText(
    csvOf(
      'a,b,c,x,angle',
      cells.flatMap(({ levels, x, angles }) =>
        angles.map((angle, i) => [...levels.map((level, f) => 'abc'[f] + level), x[i], angle]),
      ),
    ),
    { angle: 'angle', group: ['a', 'b', 'c'], axial: false, series: false, ...options },
  );

/** With one degree of freedom, the Welch–James test is Satterthwaite's t test. */
function satterthwaite(cells, weightOf) {
  const parts = cells.map(({ levels, angles }) => {
    const [n, radians] = [angles.length, angles.map((angle) => angle * DEGREE)];
    const [cos, sin] = [sum(radians, Math.cos), sum(radians, Math.sin)];
    const direction = Math.atan2(sin, cos);
    const variance =
      sum(radians, (angle) => Math.sin(angle - direction) ** 2) / (cos ** 2 + sin ** 2 - n);
    const weight = weightOf(...levels);
    return { n, value: weight * direction, variance: weight ** 2 * variance };
  });
  const [size, variance] = [sum(parts, (part) => part.value), sum(parts, (part) => part.variance)];
  const df = variance ** 2 / sum(parts, (part) => part.variance ** 2 / (part.n - 1));
  return { size: size / DEGREE, p: fTail(size ** 2 / variance, 1, df) };
}

const sign = (level) => 2 * level - 1;

test('three factors give seven effects, in order, with Satterthwaite’s sizes and p-values', async () => {
  const cells = samples((a, b) => 25 * b);
  const fit = await fitOf(cells);
  const { effects, answer } = fit.result;
  expect(effects.map(({ factors }) => factors.join(''))).toEqual([
    'a',
    'b',
    'c',
    'ab',
    'ac',
    'bc',
    'abc',
  ]);
  for (const { factors, mean: size, p } of effects) {
    const weightOf = (...levels) =>
      factors.reduce(
        (product, name) => product * sign(levels['abc'.indexOf(name)]),
        2 ** (factors.length - 3),
      );
    const wanted = satterthwaite(cells, weightOf);
    expectWithin(size, wanted.size, 1e-6);
    expectRelative(p, wanted.p, 1e-6);
  }
  expect(answer[0]).toMatch(/differs with “b”/);
  expect(figureNamed(fit, 'interaction').legend).toHaveLength(4);
  expectPrintable(fit.result);
});

test.each([
  ['two', (a, b) => 40 * a * b, /^The effect of “b” depends on “a” \(/],
  [
    'three',
    (a, b, c) => 30 * sign(a) * sign(b) * sign(c),
    /^The effect of “a” depends on “b” and “c” in combination/,
  ],
])(
  'an interaction of %s factors leads, and their own effects are told only as averages',
  async (_, meanOf, headline) => {
    const { result } = await fitOf(samples(meanOf));
    expect(result.answer[0]).toMatch(headline);
    expect(result.answer.join(' ')).not.toMatch(
      /(?<!On average, t)he direction differs with “[ab]”/,
    );
    expectBrief(result);
  },
);

test('an empty cell withholds only the interaction of all the factors', async () => {
  const cells = samples((a, b, c) => (a && b && c ? null : 30 * c));
  const { result } = await fitOf(cells);
  expect(result.effects.map(({ verdict }) => verdict === 'withheld')).toEqual([
    ...Array(6).fill(false),
    true,
  ]);
  expectRelative(
    result.effects[2].p,
    satterthwaite(cells, (a, b, c) => (a && b ? 0 : sign(c) / 3)).p,
    1e-6,
  );
  expect(result.answer[0]).toContain('in the “a0 / b0”, “a0 / b1” and “a1 / b0” groups');
  expect(result.answer.at(-1)).toMatch(
    /interaction of “a”, “b” and “c” was not tested.*“a1 \/ b1 \/ c1”/,
  );
  expect(methodsOf(result).text).toContain('Searle');
});

test('an effect beside a covariate is that of the adjusted means', async () => {
  const cells = samples((a, b) => 25 * b, 20);
  const [{ result: plain }, { result }] = await Promise.all(
    [{}, { covariate: 'x', chains: 4, draws: 2500 }].map((options) => fitOf(cells, options)),
  );
  expect([plain, result].map(({ effects }) => effects[0].verdict)).toEqual([
    'different',
    'not-shown',
  ]);
  const meanAt = (level) =>
    mean(
      result.groups.filter(({ name }) => name.includes(level)),
      ({ mu }) => mu.mean,
    );
  expectWithin(result.effects[1].mean, meanAt('b1') - meanAt('b0'), 0.01);
  expect(methodsOf(result).text).toContain('Box and Tiao');
});
