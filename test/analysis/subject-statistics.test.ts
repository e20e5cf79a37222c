import { expect, test } from 'vitest';
import { Random } from '../../src/numerics/random';
import { subjectsCsv, subjectTables } from '../../src/report/subjects-table';
import { mooreTest } from '../../src/statistics/moore';
import {
  csvOf,
  expectRelative,
  expectWithin,
  fitText,
  fixture,
  read,
  vonMisesDegrees,
} from '../helpers';

const COLUMNS = { angle: ['angle'], group: ['group'], subject: ['animal'], unit: 'degrees' };

test.each(fixture('mixed.json').moore)(
  'Moore’s test matches 400,000 random walks (case %#)',
  ({ directions, lengths, statistic, p }) => {
    const found = mooreTest(
      directions.map((direction, i) => ({ direction, consistency: lengths[i] })),
    );
    expectRelative(found.statistic, statistic, 1e-9);
    expectWithin(found.p, p, 4 * Math.sqrt((p * (1 - p)) / 400_000));
  },
);

test('the subjects’ CSV has every subject, and keeps their names as text', async () => {
  const rows = ['a,=1+1,80', 'a,=1+1,100', 'a,"b, c",10', 'a,even,0', 'a,even,180'];
  const lines = [...subjectsCsv(await read(csvOf('group,animal,angle', rows), COLUMNS))]
    .join('')
    .trim()
    .split('\n');
  expect(lines[0]).toBe('subject,group,n,mean,r,rayleigh_p');
  const [name, , n, mean, r] = lines[1].split(',');
  expect([name, n]).toEqual(["'=1+1", '2']);
  expectWithin(Number(mean), 90, 1e-9);
  expectWithin(Number(r), Math.cos(Math.PI / 18), 1e-9);
  expect(lines[2]).toMatch(/^"b, c",a,1,[\d.]+,1,$/);
  expect(lines[3]).toBe('even,a,2,,0,1');
});

/** Each animal has its own direction, so its rows say less than independent ones would. */
function clustered(animals, trials) {
  const random = new Random('clustered overlap');
  return ['a', 'b'].flatMap((group, j) =>
    vonMisesDegrees(random, animals, 60 * j, 4).flatMap((own, i) =>
      vonMisesDegrees(random, trials, own, 6).map((angle) => [group, `${group}${i}`, angle]),
    ),
  );
}

test('an overlap’s interval is wider when whole subjects are resampled', async () => {
  const text = csvOf('group,animal,angle', clustered(10, 30));
  const [bySubject, byRow] = await Promise.all(
    [['animal'], false].map((subject) => fitText(text, { ...COLUMNS, subject, overlap: true })),
  );
  const widthOf = ({
    result: {
      contrasts: [{ overlap }],
    },
  }) => overlap.upper - overlap.lower;
  expect(widthOf(bySubject)).toBeGreaterThan(2 * widthOf(byRow));
  expect(subjectTables(bySubject)[0].rows).toHaveLength(20);
  expect(bySubject.result.groups[0].classical.moore.p).toBeLessThan(0.01);
});

test('an overlap has no interval with fewer than five subjects in a group', async () => {
  const { result } = await fitText(csvOf('group,animal,angle', clustered(4, 30)), {
    ...COLUMNS,
    overlap: true,
  });
  expect(result.contrasts[0].overlap).toMatchObject({ lower: null, upper: null });
});
