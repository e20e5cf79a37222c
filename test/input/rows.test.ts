// Keeping some rows, and measuring one column from another.
import { expect, test } from 'vitest';
import { codesOf, read } from '../helpers';

const sizesOf = ({ groups }) =>
  groups.map(({ name, resultant }) => `${name}:${resultant.size}`).join(' ');
const FILE =
  'site;a=b;speed;date;bearing\nAA;x;0;13/1/2020;100\nAA;y;2,5;1/2/2020;110\nAa;x;10;1/3/2020;200\nAa;x;NA;1/1/2021;210\nfar inland;y;3.0;2/1/2021;220\n';

test.each([
  [['site=AA'], 'AA:2'],
  [['site = far inland', 'Site==Aa'], 'Aa:2 far inland:1'],
  [['site="far inland"'], 'far inland:1'],
  [['site!=AA', 'site!=Aa'], 'far inland:1'],
  [['a=b=y'], 'AA:1 far inland:1'],
  [['speed>0', 'speed<=3'], 'AA:1 far inland:1'],
  [['speed=3'], 'far inland:1'],
  [['speed!=0'], 'AA:1 Aa:2 far inland:1'],
  [['date>=2020-02-01', 'date<2 Jan 2021'], 'AA:1 Aa:2'],
])('%j keeps %s', async (where, sizes) => {
  const data = await read(FILE, { where, group: ['site'] });
  expect([sizesOf(data), data.input.used + data.input.excluded, data.input.skipped]).toEqual([
    sizes,
    5,
    0,
  ]);
});

test.each([
  ['site', /--where.*species=fox/],
  ['speed>fast', /needs a number/],
  ['speed>99', /No row passes “speed>99”/],
  ['site=aa', /holds “AA”, “Aa” and “far inland”/],
])('%s is refused', async (text, message) => {
  await expect(read(FILE, { where: [text] })).rejects.toThrow(message);
});

test('a mistyped name does not pass in silence', async () => {
  expect(codesOf(await read(FILE, { where: ['site!=inland'], group: [] }))).toEqual([
    'unused-filter',
  ]);
});

test('columns and unit are judged on the kept rows, even if they come after the head', async () => {
  const content = `species,sex,value\n${'fox,f,250\n'.repeat(70_000)}${'owl,f,1.5\nowl,m,2.5\n'.repeat(5)}`;
  expect((await read(content, { where: ['species=owl'] })).input).toMatchObject({
    group: ['sex'],
    unit: 'radians',
    used: 10,
    excluded: 70_000,
  });
});

test('names that head their blocks hold for the rows that are kept', async () => {
  const content = 'site,speed,angle\na,0,100\n,1,110\n,2,120\nb,0,200\n,1,210\n,3,220\n';
  expect(sizesOf(await read(content, { where: ['speed>0'] }))).toBe('a:2 b:2');
  expect(sizesOf(await read(content, { where: ['site=b'] }))).toBe('b:3');
});

test('summary rows are filtered too', async () => {
  const data = await read('group,n,mean,r\na,10,100,0.5\nb,12,200,0.6\n', {
    summary: true,
    where: ['group!=a'],
  });
  expect([sizesOf(data), data.input.excluded]).toEqual(['b:12', 1]);
});

test.each([
  ['bearing,home\n10,350\n340,N\n', [20, -20]],
  ['onset,home\n00:30,23:00\n21:00,23:30\n', [1.5, -2.5]],
  ['flowering,home\n2022-01-05,2021-12-26\n2021-03-01,2021-03-04\n', [10, -3]],
])('a reference is subtracted the short way round: %j', async (content, differences) => {
  const { preview, input } = await read(content, { relativeTo: 'home' });
  expect([preview.map((row) => row.value), input.signed, input.notation]).toEqual([
    differences,
    true,
    'decimal',
  ]);
});

test('a row with no reference is skipped, and a reference in another unit is refused', async () => {
  const { input } = await read('bearing,home\n100,90\n110,NA\n120,999\n130,90\n', {
    relativeTo: 'home',
  });
  expect(input.skips).toMatchObject([{ reason: 'no-reference', count: 2 }]);
  await expect(read('bearing_deg,home_rad\n100,1.5\n', { relativeTo: 'home_rad' })).rejects.toThrow(
    /different units/,
  );
});

test.each([
  ['radians', 'home', ['1.571', '3.142', '4.712'], {}, true],
  ['hours', 'release_time', ['6.5', '13', '21.25'], {}, true],
  [
    'radians, once the unit is confirmed',
    'home',
    ['1.571', '3.142', '4.712'],
    { unit: 'degrees' },
    false,
  ],
  ['degrees', 'home', ['90.5', '180', '270'], {}, false],
  ['a few small targets', 'target', ['-5', '0', '5'], {}, false],
  ['zeros', 'home', ['0', '0', '0'], {}, false],
])('bearings less a column that looks like %s', async (_, name, values, options, warns) => {
  const content = `bearing,${name}\n${values.map((value, i) => `${100 + 90 * i},${value}`).join('\n')}\n`;
  const { warnings } = await read(content, { relativeTo: name, ...options });
  expect(warnings.some(({ code }) => code === 'unit-guessed')).toBe(warns);
});
