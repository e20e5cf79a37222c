import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { toMarkdown } from '../../src/index';
import { goingFurther } from '../../src/input/go-further';
import { burstRate, SURVEYS } from '../analysis/shape-rates';
import { codesOf, csvOf, fitText, read, ROOT } from '../helpers';

const SURVEY = readFileSync(join(ROOT, 'media/examples/simulated-camera-survey.csv'), 'utf8');
const keptLines = ({ preview }) =>
  preview.filter(({ value }) => value !== null).map(({ line }) => line - 2);

// Out of order, across midnight, and with a chain of frames that outlasts the gap.
const RECORDS = [
  ['A', 'fox', '2024-05-14', '00:15'],
  ['A', 'fox', '2024-05-13', '23:50'],
  ['A', 'fox', '2024-05-14', '00:40'],
  ['A', 'fox', '2024-05-14', '01:10'],
  ['B', 'fox', '2024-05-14', '01:12'],
  ['A', 'hare', '2024-05-14', '00:20'],
  ['A', 'hare', '2024-05-15', '00:21'],
];

test.each([
  ['a date and a time', 'date,time', (date, time) => [date, time]],
  ['a timestamp', 'when', (date, time) => [`${date} ${time}`]],
  [
    'a date with its day first',
    'date,time',
    (date, time) => [date.split('-').reverse().join('/'), time],
  ],
  [
    'fields',
    'year,month,day,hour,minute',
    (date, time) => [...date.split('-'), ...time.split(':')],
  ],
  [
    'bearings beside a timestamp',
    'when,bearing',
    (date, time) => [`${date} ${time}`, 100 + Number(time.slice(3))],
  ],
])('a record is dropped by the one before it, kept or not: %s', async (_, header, cellsOf) => {
  const text = csvOf(
    `station,species,${header}`,
    RECORDS.map(([station, species, date, time]) => [station, species, ...cellsOf(date, time)]),
  );
  const [anywhere, byStation] = [[], ['station']].map((minGapBy) =>
    read(text, { group: ['species'], minGap: 30, minGapBy }),
  );
  expect(keptLines(await anywhere)).toEqual([1, 3, 5, 6]);
  expect(keptLines(await byStation)).toEqual([1, 3, 4, 5, 6]);
  expect((await byStation).input).toMatchObject({ used: 5, thinned: 2, skipped: 0 });
});

test('whole hours beside a timestamp are thinned by the timestamp', async () => {
  const text = csvOf(
    'species,when',
    RECORDS.map(([, species, date, time]) => [species, `${date} ${time}`]),
  );
  expect(keptLines(await read(text, { angle: ['hour(when)'], minGap: 30 }))).toEqual([1, 3, 5, 6]);
});

test('a column of cameras that the gap uses is not taken for subjects', async () => {
  const text = SURVEY.replace('Station', 'camera_id');
  const { input } = await goingFurther({}, (options) => read(text, options));
  expect(input).toMatchObject({ minGapBy: ['camera_id'], subject: [] });
});

test('a row with no date is skipped and named, not kept unseen', async () => {
  const text = csvOf('station,species,date,time', [...RECORDS, ['A', 'fox', '', '05:00']]);
  expect((await read(text, { minGap: 30 })).input.skips).toMatchObject([
    { reason: 'no-moment', count: 1 },
  ]);
});

test.each([
  ['time\n10:00\n10:01', { minGap: 30 }, /has no dates.*Add a column of timestamps/],
  ['date,bearing\n2024-05-14,100\n2024-05-14,200', { minGap: 30 }, /has no times/],
  ['group,n,mean,r\na,9,100,0.5', { minGap: 30, summary: true }, /summary rows/],
  [SURVEY, { minGapBy: ['Station'] }, /no gap.*--min-gap 30/],
])('a gap that cannot be counted is refused: %#', (text, options, message) =>
  expect(read(text, options)).rejects.toThrow(message),
);

test.each(SURVEYS)('$name: bursts are $bursts', async (design) =>
  expect(await burstRate(design, 10)).toBe(Number(design.bursts)),
);

test('bursts withhold the verdict until a gap is given, or the rows are declared independent', async () => {
  const fitWith = async (options) => (await fitText(SURVEY, { unit: 'hours', ...options })).result;
  const { verdict, warnings } = await fitWith({});
  expect(verdict.means).toBe('withheld');
  expect(warnings.find(({ code }) => code === 'bursts').message).toContain(
    '--min-gap 30 --min-gap-by Station',
  );
  for (const options of [{ minGap: 0 }, { subject: false }])
    expect((await fitWith(options)).input.used).toBe(814);
  expect(codesOf(await fitWith({ minGap: 0 }))).not.toContain('bursts');
  const thinned = await fitWith({ minGap: 30, minGapBy: 'Station' });
  expect(toMarkdown(thinned)).toContain(
    `We dropped ${814 - thinned.input.used} records that came less than 30 minutes after the previous one with the same “Species” and “Station”, as dated by “Date”.`,
  );
});

test('the editor keeps one record of each visit by itself, unless told otherwise', async () => {
  const inputWith = async (options) =>
    (await goingFurther(options, (each) => read(SURVEY, each))).input;
  expect(await inputWith({})).toMatchObject({
    group: ['Species'],
    minGap: 30,
    minGapBy: ['Station'],
  });
  expect(await inputWith({ minGap: 0 })).toMatchObject({ thinned: 0 });
});
