// Names, units and examples as a reader sees them.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { methodsOf } from '../../src/answer/methods-paragraph';
import { toMarkdown } from '../../src/index';
import { angleExamples } from '../../src/wording/angle-examples';
import { spanText } from '../../src/wording/format-angle';
import { csvOf, figureNamed, fitted, fitText, fixturePath, QUICK, simulated } from '../helpers';

test('the answer names a derived factor in words', async () => {
  const [, ...rows] = readFileSync(fixturePath('cases/made/two-factors-that-add.csv'), 'utf8')
    .trim()
    .split('\n');
  const file = csvOf(
    'label,angle',
    rows.map((row) => row.replace(',', '-')),
  );
  const { answer } = (await fitText(file, { group: ['part(label,1)', 'part(label,2)'] })).result;
  expect(answer.join(' ')).toContain('“label, part 2”');
  expect(answer.join(' ')).not.toContain('part(');
});

test('one day is singular', () => {
  const style = { unit: 'dates', period: 365, notation: 'date' };
  expect([1, -1, 2].map((days) => spanText(days, 20, style))).toEqual([
    '1 day',
    '−1 day',
    '2 days',
  ]);
});

test('a table of radians names the unit once, in its header', () => {
  const groups = [{ name: '1 rad', angles: [0.1, 0.3, 0.2, 0.5] }];
  const lines = toMarkdown(fitted(groups, { unit: 'radians', ...QUICK }).result).split('\n');
  const [header, , row] = lines.slice(lines.findIndex((line) => line.startsWith('| Group')));
  expect(header).toContain('Mean (rad)');
  expect(row.match(/rad/g)).toEqual(['rad']);
});

test('roses side by side share one scale of percentages', () => {
  const groups = [
    ...simulated(1, 300, [90], 8),
    { name: 'even', angles: Array.from({ length: 12 }, (_, i) => 30 * i) },
  ];
  const { dials } = figureNamed(
    fitted(groups, { plotData: 'rose', ...QUICK }),
    'directions-by-group',
  );
  const [tight, even] = dials.map(({ groups: [{ sectors }] }) =>
    sectors.map(({ radius }) => radius),
  );
  const area = (radii) => radii.reduce((sum, radius) => sum + radius ** 2, 0);
  expect(area(even)).toBeCloseTo(area(tight), 9);
  expect(Math.max(...even)).toBeLessThan(0.8);
  expect(dials[1].rings).toEqual(dials[0].rings);
});

test.each([
  ['degrees', [10, 20, 35, 50]],
  ['radians', [0.1, 0.2, 0.35, 0.5]],
  ['hours', ['06:10', '07:00', '08:30', '05:00']],
  ['dates', ['2021-03-01', '2021-03-09', '2022-04-01', '2020-03-20']],
])(
  'the examples of an expected direction and a margin are accepted in %s',
  async (unit, values) => {
    const file = csvOf('value', values);
    const { direction, width } = angleExamples((await fitText(file, { unit })).result.input);
    const { model, input } = (await fitText(file, { unit, expected: direction, margin: width }))
      .result;
    expect(model.margin / input.period).toBeGreaterThan(0.01);
    expect(model.margin / input.period).toBeLessThan(0.05);
    expect(model.expected).toBeGreaterThan(0);
  },
);

test('a list in --where keeps each name, unless a row has that very name', async () => {
  const fitOf = (names, where) =>
    fitText(
      csvOf(
        'species,angle',
        names.flatMap((name, j) => [10, 25, 31].map((angle) => `"${name}",${angle + j}`)),
      ),
      { where, group: 'species' },
    );
  const kept = async (...given) => (await fitOf(...given)).result.groups.map(({ name }) => name);
  expect(await kept(['fox', 'hare', 'deer'], 'species=fox,hare')).toEqual(['fox', 'hare']);
  expect(await kept(['fox', 'hare', 'deer'], 'species!=fox, hare')).toEqual(['deer']);
  expect(await kept(['fox', 'hare', 'fox,hare'], 'species=fox,hare')).toEqual(['fox,hare']);
  const { result } = await fitOf(['fox', 'hare', 'deer'], 'species=fox,hare');
  expect(methodsOf(result).text).toContain('where “species” was “fox” or “hare”');
});

test('Methods describes the model of means only if Results quotes a mean', async () => {
  const file = readFileSync(fixturePath('cases/made/dawn-and-dusk.csv'));
  const { result } = await fitText(file, { unit: 'hours' });
  expect(result.groups.map(({ shape }) => shape)).toEqual(['two-peaks', 'one-peak']);
  expect(methodsOf(result).text).toContain('numerical integration');

  const where = `${result.input.group[0]}=${result.groups[0].name}`;
  const { text } = methodsOf((await fitText(file, { unit: 'hours', where })).result);
  expect(text).toMatch(/by their peaks.*Metropolis-Hastings.*uniform priors on each peak/);
  expect(text).not.toMatch(/numerical integration|a mean direction/);
});
