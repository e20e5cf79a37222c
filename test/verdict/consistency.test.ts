// Consistency within subjects, against test/fixtures/generators/consistency.py.
import { expect, test } from 'vitest';
import { csvOf, expectRelative, expectWithin, fitText, fixture } from '../helpers';

const cases = fixture('consistency.json');

async function verdictOn(angles, shared) {
  const rows = angles.flatMap((group, j) =>
    group.flatMap((own, i) =>
      own.map((angle) => [`g${j}`, shared ? `s${i}` : `s${j}-${i}`, angle]),
    ),
  );
  return (await fitText(csvOf('group,animal,angle', rows), { group: 'group', subject: 'animal' }))
    .result.verdict;
}

test.each(cases)(
  'the one test of consistency is $name where that applies',
  async ({ angles, shared, p, lengths }) => {
    const { grounds } = await verdictOn(angles, shared);
    expectRelative(grounds.consistency.p, p, 1e-7);
    grounds.groups.forEach(({ consistency: { mean, lower, upper } }, j) =>
      [mean, lower, upper].forEach((length, i) => expectWithin(length, lengths[j][i], 1e-7)),
    );
  },
);

test('a group of two subjects enters no test, and subjects with one row have no consistency', async () => {
  const [{ angles, p }] = cases;
  const { grounds } = await verdictOn(
    [
      ...angles,
      [
        [10, 200, 90],
        [40, 250, 300],
      ],
    ],
    false,
  );
  expectRelative(grounds.consistency.p, p, 1e-7);
  expect(grounds.groups[2].consistency).toBeNull();
  const single = angles.map((group) => group.map((own) => own.slice(0, 1)));
  expect((await verdictOn(single, false)).consistency).toBeNull();
});
