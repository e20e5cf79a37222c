import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keptLevels, otherTests, testsKeeping } from '../../src/text/level-tests';
import { levelCounts } from '../../src/worker/level-counts';
import { csvOf, read } from '../helpers';

const LEVELS = ['fox', 'fox cub', 'a=b', '01', '1'];
const rows = LEVELS.flatMap((level, j) =>
  Array.from({ length: 2 * (j + 1) }, (_, i) => `${level},${'fm'[i % 2]},${40 * j + 7 * i}`),
);
const FILE = csvOf('species,sex,bearing', rows);

test('the tests for any choice of groups read just those groups, and give that choice back', async () => {
  await fc.assert(
    fc.asyncProperty(fc.subarray(LEVELS, { minLength: 1 }), async (kept) => {
      const where = ['bearing>=0', ...testsKeeping('species', LEVELS, kept)];
      const { groups } = await read(FILE, { group: ['species'], where });
      expect(groups.map(({ name }) => name).sort()).toEqual(kept.toSorted());
      expect(keptLevels('species', LEVELS, where)).toEqual(kept);
      expect(otherTests(['species'], where)).toEqual(['bearing>=0']);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('groups that are left out keep their counts, and the file is read again only if they are not known', async () => {
  let readings = 0;
  const countsWith = async (source, where) => {
    const options = { group: ['species', 'sex'], where };
    const again = (each) => (readings++, read(FILE, each));
    const [species, sex] = await levelCounts(await read(FILE, options), options, source, again);
    return `${species.counts.join(' ')}; ${sex.counts.join(' ')}`;
  };
  const all = 'fox,2 fox cub,4 a=b,6 01,8 1,10; f,15 m,15';
  expect([await countsWith('one', []), await countsWith('one', ['species=fox']), readings]).toEqual(
    [all, all, 0],
  );
  expect([await countsWith('another', ['sex!=m']), readings]).toEqual([all, 1]);
});
