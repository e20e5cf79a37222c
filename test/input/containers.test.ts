// Workbooks, code pages, quoting and long files.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Random } from '../../src/numerics/random';
import { codesOf, expectWithin, read } from '../helpers';
import { workbook } from './workbook';

const formatted = (format, ...values) => values.map((v) => [{ t: 'n', v, z: format }]);

test.each([
  ["[h]°mm\\'", 'value', [102.25 / 24, 350.5 / 24], 'degrees', [102.25, 350.5]],
  ['[h]"°"mm"′"ss"″"', 'value', [10.5 / 24, 12 / 24], 'degrees', [10.5, 12]],
  ['[h]:mm', 'azimuth (deg)', [102.25 / 24, 350.5 / 24], 'degrees', [102.25, 350.5]],
  ['[h]:mm', 'onset', [23.5 / 24, 25 / 24], 'hours', [23.5, 25]],
  ['0.0"°"', 'value', [1.5, 2.5], 'degrees', [1.5, 2.5]],
  ['h:mm AM/PM', 'value', [0, 0.75], 'hours', [0, 18]],
  ['m/d/yy h:mm', 'value', [44269, 44270.25], 'hours', [0, 6]],
  ['d-mmm', 'value', [44269, 44270], 'dates', [72.5, 73.5]],
  ['#,##0.0;[Red]-0.0" days"', 'bearing', [100, 200], 'degrees', [100, 200]],
])(
  'cells in the format %s under “%s” mean what they show, in .xlsx and .xls',
  async (format, name, values, unit, wanted) => {
    for (const bookType of ['xlsx', 'biff8']) {
      const { input, preview } = await read(
        workbook({ Data: [[name], ...formatted(format, ...values)] }, { bookType }),
      );
      expect([input.unit, preview.map((row) => row.value)]).toEqual([unit, wanted]);
    }
  },
);

test('a workbook from a Mac counts its dates from 1904', async () => {
  const change = (book) => (book.Workbook = { WBProps: { date1904: true } });
  expect(
    (
      await read(
        workbook({ Data: [['date'], ...formatted('yyyy-mm-dd', 42807, 42808)] }, { change }),
      )
    ).preview[0].value,
  ).toBe(72.5);
});

test('uncalculated formulas that are not the angles are named, not refused', async () => {
  // The library cannot write a formula without a value, so its values are taken out again.
  const withoutResults = (bytes) => {
    const parts = unzipSync(bytes);
    const sheet = 'xl/worksheets/sheet1.xml';
    return zipSync({
      ...parts,
      [sheet]: strToU8(strFromU8(parts[sheet]).replaceAll('</f><v>0</v>', '</f>')),
    });
  };
  const { input, warnings } = await read(
    withoutResults(
      workbook({
        Data: [
          ['bearing', 'corrected'],
          [100, { t: 'n', v: 0, f: 'A2+11' }],
          [110, { t: 'n', v: 0, f: 'A3+11' }],
        ],
      }),
    ),
  );
  expect([input.used, warnings[0].cause]).toEqual([
    2,
    expect.stringContaining('“corrected” holds formulas'),
  ]);
});

test('a workbook that is cut short is not said to be anything more', async () => {
  await expect(read(workbook({ Data: [[1]] }).subarray(0, 900))).rejects.toThrow(
    /list of parts cannot be read/,
  );
});

test.each([
  ['対照群', '91ce8fc68c51'],
  ['北部', '966b9594'],
  ['对照组', 'b6d4d5d5d7e9'],
  ['台北市', 'a578a55fa5ab'],
  ['Süd-Höhe', '53fc642d48f66865'],
  ['Größe', '4772f6df65'],
  ['créées', '6372e9e96573'],
])('the name %s is read from its code page', async (name, hex) => {
  const row = (angle) => Buffer.concat([Buffer.from(hex, 'hex'), Buffer.from(`,${angle}\n`)]);
  expect(
    (await read(Buffer.concat([Buffer.from('group,angle\n'), row(100), row(110)]))).groups[0].name,
  ).toBe(name);
});

test.each([
  ['CSV’s own backslash', 'group,angle\n"C:\\",100\n"C:\\",110\n', 'C:\\'],
  ['a backslash before a doubled quote', 'group,angle\n"a\\"",b",100\n"a\\"",b",110\n', 'a\\",b'],
  ['R’s escapes', 'group,angle\n"say \\"hi\\", ok",100\n"say \\"hi\\", ok",110\n', 'say "hi", ok'],
  ['R’s escape at the end', 'group,angle\n"\\"hi\\"",100\n"\\"hi\\"",110\n', '"hi"'],
  [
    'a line break between spaces',
    '"group" "angle"\n"a" "two\nlines" 100\n"b" "two\nlines" 110\n',
    'two lines',
  ],
  ['an inch sign between spaces', 'group angle\n5" 100\n5" 110\n', '5"'],
])('quotes are read with %s', async (_, content, name) => {
  const data = await read(content);
  expect([data.groups.map((group) => [group.name, group.resultant.size]), codesOf(data)]).toEqual([
    [[name, 2]],
    [],
  ]);
});

test('a JSON key that first appears far down is still a column', async () => {
  const records = Array.from({ length: 30_000 }, (_, i) =>
    i < 29_998 ? { bearing: 100 } : { bearing: 200, site: 'late' },
  );
  expect((await read(JSON.stringify(records), { where: ['site=late'] })).input.used).toBe(2);
});

test.each([1, 1e-7])(
  'a long group keeps every value when they are rounded to %d°',
  async (step) => {
    const random = new Random('long', step);
    const angles = Array.from({ length: 90_000 }, () =>
      (step * Math.round((300 * random.uniform() - 100) / step)).toFixed(7),
    );
    const [{ resultant }] = (await read(`angle\n${angles.join('\n')}`)).groups;
    expect(resultant.size).toBe(angles.length);
    expectWithin(
      resultant.length * Math.cos(resultant.direction),
      angles.reduce((total, angle) => total + Math.cos((angle * Math.PI) / 180), 0),
      1e-6,
    );
  },
);
