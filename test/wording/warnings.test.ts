// One cause gives one warning, with a severity and with advice that suits the data.
import { expect, test } from 'vitest';
import { fit, toMarkdown } from '../../src/index';
import { csvOf, fitText, named, QUICK, simulated } from '../helpers';

const twoLobes = (seed, apart) =>
  simulated(seed, 40, [90, 90 + apart], 12).flatMap(({ angles }) => angles);
const resultOf = (lists, options = {}) =>
  fit(named(lists), { unit: 'degrees', ...QUICK, ...options });
const shown = ({ warnings }) =>
  warnings.filter(({ partOf }) => !partOf).map(({ code, severity }) => `${severity}: ${code}`);

test('two peaks in many groups are one note, though their other codes stay for programs', () => {
  const result = resultOf([1, 2, 3, 4, 5, 6].map((seed) => twoLobes(seed, 110)));
  expect(shown(result)).toEqual(['note: two-peaks']);
  expect(result.warnings).toContainEqual(
    expect.objectContaining({ code: 'poor-fit', partOf: 'two-peaks' }),
  );
  expect(toMarkdown(result)).not.toContain('do not follow a von Mises shape');
});

test('opposite peaks are a doubt if they could be axes, which times of day cannot', () => {
  const angles = twoLobes(1, 180);
  expect(shown(resultOf([angles]))).toEqual(['doubt: looks-axial']);
  expect(shown(resultOf([angles], { axial: false }))).toEqual(['note: two-peaks']);
  expect(shown(resultOf([angles.map((angle) => angle / 15)], { unit: 'hours' }))).toEqual([
    'note: two-peaks',
  ]);
});

test.each([
  [1, 'note'],
  [15, 'doubt'],
])('%i lost rows beside 40 are a %s', async (lost, severity) => {
  const rows = [...simulated(1, 40, [90], 8)[0].angles, ...new Array(lost).fill('NA')];
  expect(shown((await fitText(csvOf('angle', rows))).result)).toEqual([
    `${severity}: rows-skipped`,
  ]);
});
