import { expect, test } from 'vitest';
import { codesOf, read } from '../helpers';

const column = (name, values) => `${name}\n${values.split(' ').join('\n')}\n`;

test.each([
  ['angle_rad', '0.1 0.5 0.9', 'radians', []],
  ['Angle [deg]', '0.1 0.5 2.9', 'degrees', []],
  ['azimuth (gon)', '10 250 399', 'gradians', []],
  ['phase (turns)', '0.1 0.5 0.9', 'turns', []],
  ['hour', '1 5 23', 'hours', []],
  ['Winkel (Grad)', '10 50 300', 'degrees', []],
  ['value', '10.5 150 300', 'degrees', []],
  ['value', '10 150 300', 'degrees', ['unit-guessed']],
  ['value', '-3.1 0.5 2.9', 'radians', ['unit-guessed']],
  ['value', '0.1 3.5 6.2 999', 'radians', ['unit-guessed', 'rows-skipped']],
  ['time', '1.5 9 23.2', 'hours', ['unit-guessed']],
  ['hour', '1 9 23 99', 'hours', ['rows-skipped']],
  ['bearing', '3 9 21', 'degrees', ['unit-guessed']],
  ['value', '123:45 200:10 10:30', 'degrees', ['unit-guessed']],
  ['time', '0630 1215 2330', 'hours', ['unit-guessed']],
  ['time (hh.mm)', '02.16 2.3 23.59', 'hours', []],
  ['peak', 'ZT2 ZT22 zt14.5', 'hours', []],
  ['bearing', '10:30 12:15 20:45', 'hours', ['unit-guessed']],
  ['angle', '10 350 370 400 500 730 800', 'degrees', ['out-of-range']],
  ['angle', '10 20 30 40 1234', 'degrees', ['rows-skipped']],
  ['angle', '10 200 999 999 999', 'degrees', ['rows-skipped']],
])('%s of %s is %s', async (name, values, unit, codes) => {
  const data = await read(column(name, values));
  expect([data.input.unit, codesOf(data)]).toEqual([unit, codes]);
});

test.each([
  ['value', '0.1 0.5 0.9'],
  ['value', '1.5 9 23.2'],
  ['value', '1 2 3 5 6'],
  ['time', '1.5 3.2 6.1'],
  ['time', '630 1275 1330'],
  ['month', '1 6 12'],
  ['doy', '10 150 300'],
  ['angle (grad)', '10 150 300'],
  ['angle_rad', '10 150 300'],
  ['angle', '0.1 1.2 2.3 3.4 4.5 5.6 6.1 0.7 1.8 2.9 31.4'],
])('%s of %s is ambiguous, and the question shows samples', async (name, values) => {
  const error = await read(column(name, values)).catch((thrown) => thrown);
  expect(error.message).toContain('--unit');
  expect(error.question.choices[0].detail).toContain(values.split(' ')[0]);
});

test('a unit is taken from a column of units, a row of them or a JSON wrapper', async () => {
  for (const content of [
    'angle,unit\n0.1,rad\n0.5,rad\n',
    'site,angle\n,(rad)\na,0.1\na,0.5\n',
    '{"unit":"radians","data":[0.1,0.5]}',
  ]) {
    const data = await read(content);
    expect([data.input.unit, codesOf(data)]).toEqual(['radians', []]);
  }
});

test('degrees that are declared to be radians do not pass in silence', async () => {
  const data = await read(column('angle', '10 150 300 45 80'), { unit: 'radians' });
  expect(data.warnings).toMatchObject([
    { code: 'out-of-range', cause: expect.stringContaining('another unit') },
  ]);
});

test('the unit is judged on all the rows, not the first', async () => {
  const data = await read(`value\n${'1.5\n'.repeat(80_000)}${'250\n'.repeat(20_000)}`);
  expect(data.input).toMatchObject({ unit: 'degrees', used: 100_000, skipped: 0 });
});

test('the notation follows the cells', async () => {
  const notations = await Promise.all(
    ['N NE 90', 'N10E S20W', "10°30' 20°15'", '06:30 07:00', '10° 20°'].map(
      async (values) => (await read(column('x1', values))).input.notation,
    ),
  );
  expect(notations).toEqual(['compass', 'quadrant', 'dms', 'clock', 'decimal']);
});

test('far values in rows without a group do not keep the reader going round', async () => {
  const data = await read('group,angle\na,100\na,110\na,120\na,130\n,1234\n,2345\n,3456\n');
  expect(data.input).toMatchObject({ used: 4, skips: [{ reason: 'no-group', count: 3 }] });
});
