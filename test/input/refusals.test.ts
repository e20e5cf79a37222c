import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fitFile } from '../../src/index';
import { LIMITS } from '../../src/input/limits';
import { openTables } from '../../src/input/tables/open-table';
import { openSource } from '../../src/input/tables/source';
import { Random } from '../../src/numerics/random';
import { read, scratchFolder } from '../helpers';
import { workbook } from './workbook';

const TWO_SHEETS = workbook({
  Notes: [['Read me']],
  Spring: [['angle'], [100], [110]],
  Autumn: [null, null, ['angle'], [200], ['oops'], [210], [220]],
});

test.each([
  ['an unclosed quote', 'site,angle\na,100\n"b,110\nb,120\n', {}, /line 3.*never closed/],
  ['unquoted decimal commas', 'site,angle\na,100,5\na,110,5\nb,120,5\n', {}, /decimal commas/],
  [
    'most rows without a group',
    'group,angle\n,100\na,110\n,120\nb,200\n,210\n,220\n',
    {},
    /Write the group on every row/,
  ],
  ['shares as counts', 'angle,share\n100,0.2\n110,0.8\n', { count: 'share' }, /not whole counts/],
  ['no column of angles', 'name,speed\na,1.5\nb,2.5\n', {}, /No column looks like angles.*--angle/],
  ['only missing values', 'site,angle\na,NA\nb,NA\n', {}, /no angles/],
  ['only codes', 'site,angle\na,999\nb,999\n', {}, /no angles/],
  [
    'one column in two roles',
    'site,angle\na,100\n',
    { angle: ['angle'], group: ['angle'] },
    /given twice/,
  ],
  ['clock times as radians', 'at\n06:30\n07:00\n', { unit: 'radians' }, /written in hours/],
  ['mixed units', 'angle,unit\n1.5,rad\n90,deg\n', {}, /different units/],
  ['an unknown encoding', 'angle\n100\n', { encoding: 'klingon' }, /not known/],
  ['a web page', '<!DOCTYPE html><table></table>', {}, /HTML/],
  ['a gzip file', Buffer.from([0x1f, 0x8b, 8, 0]), {}, /Unpack/],
  ['a zip that is no workbook', zipSync({ 'a.txt': strToU8('1') }), {}, /not an \.xlsx/],
  ['a missing sheet', TWO_SHEETS, { sheet: 'Winter' }, /“Spring” and “Autumn”/],
  [
    'a broken JSON line',
    '{"angle":100}\n{"angle":110}\n{"angle" 120}\n',
    {},
    /JSON is not valid on line 3/,
  ],
  ['a repeated JSON key', '{"a":[100],"a":[110]}', {}, /twice/],
  [
    'summary rows without their columns',
    'site,angle\na,100\n',
    { summary: true },
    /group,n,mean,r/,
  ],
  [
    'a resultant length above 1',
    'group,n,mean,r\na,10,100,7.5\n',
    { summary: true },
    /line 2.*from 0 to 1/,
  ],
  [
    'sums longer than their count',
    'group,n,sum_cos,sum_sin\na,3,3,3\n',
    { summary: true },
    /line 2.*longer/,
  ],
  [
    'too many groups',
    `g,angle\n${Array.from({ length: 1001 }, (_, i) => `g${i},100`).join('\n')}`,
    { group: ['g'] },
    /more than 1,000 groups/,
  ],
  ['too deep a JSON', '['.repeat(100_000), {}, /nested more than 64/],
  ['too long a line', `angle\n\n${'1'.repeat(LIMITS.lineLength + 1)}`, {}, /Line 3 is longer/],
  [
    'one far down',
    `angle\n${'10\n'.repeat(30_000)}${'1'.repeat(LIMITS.lineLength + 1)}`,
    {},
    /Line 30002 is longer/,
  ],
])('refuses %s', async (_, content, options, message) => {
  await expect(read(content, options)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});

test.each([
  ['two sheets', TWO_SHEETS, '--sheet', ['Spring', 'Autumn']],
  [
    'two angle columns',
    'site,strike,dip_direction\na,100,190\na,110,200\n',
    '--angle',
    ['strike', 'dip_direction', 'Each of these columns is a group'],
  ],
  [
    'tens of degrees',
    'Wind Dir (10s deg)\n18\n27\n',
    '--period 36',
    [
      'tens of degrees',
      'degrees',
      'radians',
      'hours',
      'gradians',
      'turns',
      'dates',
      'fractions of a day',
      'days of the week',
      'minutes of the day',
    ],
  ],
  [
    'a comma that may be decimal',
    '100,1\n110,1\n120,1\n200,2\n210,2\n220,2\n',
    '--delimiter',
    ['It separates two columns', 'It is a decimal comma'],
  ],
  [
    'undeclared summary rows',
    'group,n,mean,r\na,10,100,0.5\nb,12,200,0.6\n',
    '--summary',
    ['A summary of a whole group', 'One observation'],
  ],
])('asks about %s, and the first answer settles it', async (_, content, flag, labels) => {
  const { message, question } = await read(content).catch((error) => error);
  expect(message).toContain(flag);
  expect(question.choices.map((choice) => choice.label)).toEqual(labels);
  expect((await read(content, question.choices[0].options)).input.used).toBeGreaterThan(1);
});

test('a skipped cell in a workbook is given by its row', async () => {
  expect((await read(TWO_SHEETS, { sheet: 'autumn' })).input).toMatchObject({
    sheet: 'Autumn',
    used: 3,
    skips: [{ examples: [{ line: 5, text: 'oops' }] }],
  });
});

test.each([
  ['streamedBytes', 'angle\n100\n'],
  ['jsonBytes', '[100]'],
  ['workbookBytes', TWO_SHEETS],
])('refuses a file past %s before reading it', async (limit, content) => {
  const source = await openSource({ name: 'data', bytes: Buffer.from(content) });
  await expect(openTables({ ...source, size: LIMITS[limit] + 1 }, {})).rejects.toThrow(
    /above the limit/,
  );
});

test('refuses a workbook that says it unpacks past the limit', async () => {
  const random = new Random(1);
  const bytes = Buffer.from(
    zipSync({ 'xl/sheet.xml': new Uint8Array(400_000).map(() => 256 * random.uniform()) }),
  );
  bytes.writeUInt32LE(LIMITS.unpackedWorkbookBytes + 1, bytes.lastIndexOf('PK\x01\x02') + 24);
  await expect(read(bytes)).rejects.toThrow(/Unpacked, the workbook/);
});

test('a missing file and a folder with no data are named as such', async () => {
  const folder = scratchFolder();
  await expect(fitFile(`${folder}/gone.csv`)).rejects.toThrow(/“gone.csv” was not found/);
  await expect(fitFile(folder)).rejects.toThrow(/holds no data files/);
});
