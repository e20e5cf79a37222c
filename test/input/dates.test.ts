import { expect, test } from 'vitest';
import { fit, toMarkdown } from '../../src/index';
import { placeInYear, readDate } from '../../src/input/columns/dates';
import { codesOf, expectWithin, named, QUICK, read } from '../helpers';

const valuesIn = async (content, options) =>
  (await read(content, options)).preview.map((row) => row.value);
/** 14 March is day 73 of an ordinary year. */
const MARCH_14 = 72.5;

test.each([
  '2021-03-14',
  '2021/3/14',
  '2021.03.14',
  '14/03/2021',
  '3/14/21',
  '14.03.2021',
  '14. 3. 2021',
  '14-03-21',
  '14-Mar-21',
  '14Mar2021',
  '14 March 2021',
  '14th of March, 2021',
  'March 14, 2021',
  'Sun, 14 Mar 2021',
  'Mar-14-2021',
  '14. März 2021',
  '14 Mar',
  '14-Mar',
  'Mar 14',
  '14.3.',
  '2021年3月14日',
  '2021-03-14T23:30:00-05:00',
  '3/14/2021 2:15 PM',
])('%s is a date', (text) => {
  expect(placeInYear(readDate(text))).toBe(MARCH_14);
});

test.each([
  '2021-02-29',
  '31/04/2021',
  '13/13/2021',
  'Dec-11',
  '10-20',
  '14.3',
  'mayfly',
  '12:30',
  '',
])('%j is no date', (text) => {
  expect(readDate(text)).toBeNull();
});

test('a leap year is squeezed onto the same cycle, and a month is its middle', () => {
  expect(
    ['2020-12-31', '2020-03-01', 'Feb', 'December 2011'].map((text) => placeInYear(readDate(text))),
  ).toEqual([(365 * 365.5) / 366, (365 * 60.5) / 366, 45, 349.5]);
});

test.each([
  ['a spreadsheet’s day numbers', 'date\n44269\n44270\n', {}],
  ['figures run together', 'date\n20210314\n20210315\n', {}],
  ['no header', '14 Mar 2021\n15 Mar 2021\n', {}],
  ['commas in the only column', 'date\nMar 14, 2021\nMar 15, 2021\n', {}],
  ['a title above', 'Flowering in the garden\n\nplant,date\nrose,14/3/2021\nrose,15/3/2021\n', {}],
  [
    'three columns, named',
    'Year,Month,Day\n2021,3,14\n2021,3,15\n',
    { unit: 'dates', angle: ['Year', 'Month', 'Day'] },
  ],
  ['a month by name, and a day', 'month,day\nMarch,14\nMarch,15\n', {}],
  ['days of the year', 'year,julian_day\n2021,73\n2022,74\n', { unit: 'dates' }],
  ['a map of JSON lists', '{"a":["2021-03-14"],"b":["2021-03-15"]}', { angle: ['a', 'b'] }],
])('dates are read from %s', async (_, content, options) => {
  expect(await valuesIn(content, options)).toEqual([MARCH_14, MARCH_14 + 1]);
});

test('numbers in a column of months are months, not days', async () => {
  expect(await valuesIn('month\n1\n12\n12\n2\n', { unit: 'dates' })).toEqual([
    15.5, 349.5, 349.5, 45,
  ]);
});

test('one date far down the file settles the order, and two that disagree do not', async () => {
  const early = `date\n${'03/04/2021\n'.repeat(30_000)}`;
  expect((await valuesIn(`${early}03/14/2021\n`))[0]).toBe(62.5);
  await expect(read(`${early}03/14/2021\n14/03/2021\n`)).rejects.toThrow(/disagree.*--date-order/);
});

test('day 366 is within the year, and a bare period of 365 is not shifted', async () => {
  expect(codesOf(await read('doy\n366\n1\n360\n', { unit: 'dates' }))).toEqual([]);
  expect((await read('doy\n10\n20\n', { period: 365 })).input.unit).toBeNull();
});

test('results, predictions and margins read as dates and days', () => {
  const around = (day) => Array.from({ length: 21 }, (_, i) => ((day + i - 10 + 364) % 365) + 1);
  const result = fit(named([around(2), around(32)]), {
    unit: 'dates',
    expected: '2 Jan',
    margin: '7 days',
    ...QUICK,
  });
  expectWithin(result.groups[0].mu.mean, 1.5, 1e-9);
  expect(result.answer[0]).toContain('“g2” is 30 days later than “g1”');
  expect(result.answer.join(' ')).toContain('expected date of 2 Jan');
  expect(toMarkdown(result)).toMatch(/2 Jan \| +30 Dec to 5 Jan/);
});
