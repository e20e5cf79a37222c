// When rows are a series, and what that changes. Effective sizes are from generators/designs.py.
import { describe, expect, test } from 'vitest';
import { fit, fitFile, sample } from '../../src/index';
import {
  codesOf,
  csvOf,
  expectRelative,
  fitText,
  fixture,
  fixturePath,
  named,
  QUICK,
  simulated,
} from '../helpers';

const { series, noisy } = fixture('designs.json');
const fitAngles = (lists, options) => fit(named(lists), { unit: 'degrees', ...QUICK, ...options });
const widthOf = ({ lower, upper }) => (upper - lower + 360) % 360;
const seriesWarning = ({ warnings }) => warnings.find(({ code }) => code === 'serial-correlation');

describe('a declared series', () => {
  test.each([series, noisy])(
    'counts as its effective number of rows: %#',
    ({ angles, effective }) => {
      expectRelative(fitAngles([angles], { series: true }).groups[0].effectiveN, effective, 1e-8);
    },
  );

  test('has one wide interval, in the estimates and in the draws', () => {
    const [wide, narrow] = [true, false].map(
      (flag) => fitAngles([series.angles], { series: flag }).groups[0].mu,
    );
    expectRelative(widthOf(wide) / widthOf(narrow), Math.sqrt(300 / series.effective), 0.1);
    const [[draws]] = sample(named([series.angles]), {
      unit: 'degrees',
      series: true,
      chains: 1,
    }).mu;
    const inside = draws.filter((mu) => (mu - wide.lower + 360) % 360 < widthOf(wide));
    expectRelative(inside.length / draws.length, 0.95, 0.02);
  });

  test('counts as five rows at least, and keeps its preferred direction', () => {
    const angles = Array.from({ length: 300 }, (_, i) => 100 + i / 2);
    expect(fitAngles([angles], { series: true }).groups[0]).toMatchObject({
      effectiveN: 5,
      oriented: 'yes',
    });
  });

  test('is refused for rows with counts', async () => {
    await expect(
      fitText('angle,count\n10,3\n40,9\n80,2', { count: 'count', series: true }),
    ).rejects.toThrow(/cannot be a series.*leaving out --series/);
  });
});

describe('a column of times', () => {
  const HOUR = 3_600_000;
  const stamp = (hours) => new Date(Date.UTC(2024, 0, 1) + hours * HOUR).toISOString().slice(0, 16);
  const fitRows = async (header, row, { arrange = (rows) => rows, ...options } = {}) => {
    const rows = arrange(series.angles.map((angle, i) => [row(i), angle]));
    return (
      await fitText(csvOf(`${header},bearing`, rows), {
        angle: 'bearing',
        group: false,
        ...options,
      })
    ).result;
  };

  test.each([
    ['hourly timestamps', 'stamp', stamp],
    ['hourly timestamps with gaps', 'stamp', (i) => stamp(i + 30 * Math.floor(i / 10))],
    ['daily dates', 'date', (i) => stamp(24 * i).slice(0, 10)],
    ['a date and a time', 'date,time', (i) => stamp(i).replace('T', ',')],
    ['clock times alone', 'time', (i) => stamp(i).slice(11)],
  ])('makes a series if its steps are regular: %s', async (_, header, row) => {
    const result = await fitRows(header, row);
    expectRelative(result.groups[0].effectiveN, series.effective, 1e-8);
    expect(seriesWarning(result)).toMatchObject({
      severity: 'note',
      message: expect.stringContaining('--no-series'),
    });
  });

  test('gives the same series when the file is sorted by angle', async () => {
    const result = await fitRows('stamp', stamp, {
      arrange: (rows) => rows.sort((a, b) => a[1] - b[1]),
    });
    expectRelative(result.groups[0].effectiveN, series.effective, 1e-8);
  });

  test.each([
    ['its steps are irregular', (i) => stamp(9 * i + ((i * i * 7) % 9)), {}],
    ['--no-series is given', stamp, { series: false }],
    ['--no-subject is given', stamp, { subject: false }],
  ])('makes no series and no doubt if %s', async (_, row, options) => {
    const result = await fitRows('stamp', row, options);
    expect([result.groups[0].effectiveN, seriesWarning(result)]).toEqual([null, undefined]);
  });

  test('says nothing if many rows share each date', async () => {
    const result = await fitRows('date', (i) => stamp(i).slice(0, 10));
    expect([result.groups[0].effectiveN, seriesWarning(result).severity]).toEqual([null, 'doubt']);
  });
});

describe('rows with no times that resemble their neighbours', () => {
  test('are independent in every number, with a doubt that offers both flags', () => {
    const [doubted, declared] = [{}, { series: false }].map((options) =>
      fitAngles([series.angles], options),
    );
    expect(doubted.groups).toEqual(declared.groups);
    expect(seriesWarning(doubted)).toMatchObject({
      severity: 'doubt',
      message: expect.stringMatching(/--series.*--no-series/),
    });
    expect(seriesWarning(declared)).toBeUndefined();
  });

  test('differ if they would as a series too', () => {
    const turned = series.angles.map((angle) => (angle + 90) % 360);
    expect(fitAngles([series.angles, turned]).verdict.means).toBe('different');
  });

  test('only may differ if a series would not', async () => {
    const { verdict, answer } = await fitFile(fixturePath('cases/tried/series-noise.csv'), QUICK);
    expect(verdict.means).toBe('possible');
    expect(answer[0]).toMatch(/only if the rows are independent/);
  });

  test('get no verdict if their shape depends on the reading', () => {
    const angles = Array.from({ length: 400 }, (_, i) => 150 + 60 * Math.sin(i / 25));
    const { verdict, groups, answer } = fitAngles([angles]);
    expect([verdict.grounds.withheld, groups[0].peaks]).toEqual(['series', null]);
    expect(answer[0]).toMatch(/successive readings/);
  });

  const ascending = (angles) => angles.toSorted((a, b) => a - b);

  test.each([
    ['ascending', ascending],
    ['descending', (angles) => ascending(angles).reverse()],
    [
      'in blocks of 30',
      (angles) => angles.flatMap((_, i) => (i % 30 ? [] : ascending(angles.slice(i, i + 30)))),
    ],
    ['by its two peaks', () => simulated(1, 60, [0, 120], 10).flatMap((peak) => peak.angles)],
    ['rounded to 45°', (angles) => ascending(angles.map((angle) => 45 * Math.round(angle / 45)))],
  ])('raise no doubt if the file is only sorted: %s', (_, arrange) => {
    expect(codesOf(fitAngles([arrange(series.angles)]))).not.toContain('serial-correlation');
  });

  test('raise no doubt if they are times of day, which belong to events', () => {
    const hours = series.angles.map((angle) => angle / 15);
    expect(seriesWarning(fitAngles([hours], { unit: 'hours' }))).toBeUndefined();
  });
});
