// Bearings between points, headings along tracks, midpoints and days.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { codesOf, csvOf, expectAngle, fixture, fixturePath, read } from '../helpers';

const degreesOf = ({ groups }) =>
  groups.map(({ resultant }) => (180 * resultant.direction) / Math.PI);
const saidBy = ({ warnings }) => warnings.map(({ cause }) => cause).join();
const twice = (header, row) => csvOf(header, [row, row]);

test.each(fixture('derived.json').legs)(
  'the great circle $ends sets out as PROJ says',
  async ({ ends, bearing }) => {
    const file = twice('lon1,lat1,lon2,lat2', ends);
    for (const angle of ['bearing(lon1,lat1,lon2,lat2)', 'bearing(lat1,lon1,lat2,lon2)'])
      expectAngle(degreesOf(await read(file, { angle: [angle] }))[0], bearing, 1e-6);
    const track = csvOf('longitude,latitude', [ends.slice(0, 2), ends.slice(2)]);
    expectAngle(
      degreesOf(await read(track, { angle: ['heading(longitude,latitude)'] }))[0],
      bearing,
      1e-6,
    );
  },
);

test('on a plane x is east and y is north, and a segment of no length is skipped', async () => {
  const data = await read('x1,y1,x2,y2\n1,1,4,5\n2,2,2,2\n0,0,3,4\n', {
    angle: ['bearing(x1,y1,x2,y2)'],
  });
  expectAngle(degreesOf(data)[0], 36.86989765, 1e-6);
  expect(saidBy(data)).toContain('1 of no length');
  expect(saidBy(data)).not.toContain('calm');
});

test('each animal has its own track, even if their rows alternate', async () => {
  const rows = [0, 1, 2].flatMap((step) => [`a,${step},0`, `b,50,${-step}`]);
  const data = await read(csvOf('animal,x,y', rows), {
    angle: ['heading(x,y)'],
    group: ['animal'],
  });
  expect(data.groups.map(({ resultant }) => resultant.size)).toEqual([2, 2]);
  degreesOf(data).forEach((heading, j) => expectAngle(heading, [90, 180][j], 1e-9));
});

test('no step is taken across a missing position', async () => {
  const data = await read('x,y\n0,0\n0,1\nNA,NA\n9,1\n9,2\n', { angle: ['heading(x,y)'] });
  expect(data.groups[0].resultant.size).toBe(2);
  expectAngle(degreesOf(data)[0], 0, 1e-9);
});

test.each([
  ['23:00,07:00', 3],
  ['07:00,23:00', 15],
  ['2023-01-01 22:30,2023-01-02 06:00', 2.25],
])('the midpoint of %s is at %f hours', async (row, hours) =>
  expectAngle(
    degreesOf(await read(twice('onset,wake', row), { angle: ['midpoint(onset,wake)'] }))[0],
    15 * hours,
    1e-6,
  ),
);

test('days are groups in the order of the calendar', async () => {
  const file = csvOf('stamp,wd', [
    '2023-04-12 00:05,10',
    '2022-12-31 23:59,20',
    '2023-04-12 23:00,30',
  ]);
  const { groups } = await read(file, { angle: ['wd'], unit: 'degrees', group: ['day(stamp)'] });
  expect(groups.map(({ name, resultant }) => [name, resultant.size])).toEqual([
    ['2022-12-31', 1],
    ['2023-04-12', 2],
  ]);
});

describe('an animal that goes north by day and east by night', () => {
  const path = ['day,0,0', 'day,0,1', 'night,1,1', 'night,2,1', 'day,2,2', 'day,2,3', 'night,3,3'];
  const file = csvOf(
    'animal,phase,x,y',
    path.map((row) => `a,${row}`),
  );
  const options = { angle: ['heading(x,y)'], group: ['phase'] };

  test('raises a doubt, whose remedies each settle it', async () => {
    const { remedies } = (await read(file, options)).warnings.find(
      ({ code }) => code === 'track-order',
    );
    const [across, apart] = await Promise.all(
      remedies.map(({ patch }) => read(file, { ...options, ...patch })),
    );
    degreesOf(across).forEach((heading, j) => expectAngle(heading, [0, 90][j], 1e-9));
    expect([across, apart].flatMap(codesOf)).not.toContain('track-order');
  });
});

test('a track whose timestamps run backward raises a doubt', async () => {
  const rows = [0, 1, 2, 3].map((i) => `2024-05-01 10:0${i}:00,${i},${i * i}`);
  const codesFor = async (ordered) =>
    codesOf(await read(csvOf('time,x,y', ordered), { angle: ['heading(x,y)'] }));
  expect(await codesFor(rows)).toEqual([]);
  expect(await codesFor(rows.toReversed())).toEqual(['track-order']);
});

test('a refusal of a file of positions suggests their headings', () =>
  expect(read(readFileSync(fixturePath('cases/made/tracks.csv')))).rejects.toThrow('heading(x,y)'));
