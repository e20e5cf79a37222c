import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { checkedArchive } from '../../src/input/tables/workbook/archive';
import { read } from '../helpers';
import { workbook } from './workbook';

const SHEET = 'xl/worksheets/sheet1.xml';
const EMPTY_ROWS = 100_000;

function formattedBelow(lastRow = '') {
  const parts = unzipSync(workbook({ Data: [['bearing'], [40], [300], [85]] }));
  const empty = Array.from(
    { length: EMPTY_ROWS },
    (_, i) => `<row r="${i + 5}"><c r="A${i + 5}" s="0"/><c r="B${i + 5}" s="0"/></row>`,
  );
  const xml = strFromU8(parts[SHEET])
    .replace(/<dimension [^>]*>/, '<dimension ref="A1:B1048576"/>')
    .replace('</sheetData>', `${empty.join('')}${lastRow}</sheetData>`);
  return zipSync({ ...parts, [SHEET]: strToU8(xml) }, { level: 1 });
}

test('formatted rows under the data never reach the library', async () => {
  const bytes = formattedBelow();
  expect(unzipSync(checkedArchive(bytes).bytes)[SHEET].length).toBeLessThan(5000);
  expect((await read(bytes)).preview.map(({ value }) => value)).toEqual([40, 300, 85]);
});

test('a value far below them is kept', () => {
  const bytes = formattedBelow('<row r="200000"><c r="A200000"><v>77</v></c></row>');
  expect(strFromU8(unzipSync(checkedArchive(bytes).bytes)[SHEET])).toContain('<v>77</v>');
});
