// Columns that a file only implies, and the rotation of every angle.
import { describe, expect, test } from 'vitest';
import { fit, toMarkdown } from '../../src/index';
import { readData } from '../../src/input/read-data';
import { codesOf, csvOf, expectAngle, fitText, QUICK, read, simulated } from '../helpers';

const readAll = (files, options = {}, listener = {}) =>
  readData(
    Object.entries(files).map(([name, text]) => ({ name, text })),
    options,
    listener,
  );
const sizesOf = ({ groups }) => groups.map(({ name, resultant }) => `${name}: ${resultant.size}`);
const valuesOf = ({ preview }) => preview.map(({ value }) => value);
const degreesOf = ({ groups }) => (groups[0].resultant.direction * 180) / Math.PI;

const LOG = csvOf('stamp,plot,bearing', [
  '2022-11-30 23:10,north-1,10',
  '2022-12-01 09:05,north-2,200',
  '2021-03-15 09:59,south_1,30',
  '2021-01-20,south 2,140',
  '2022-03-01 00:30,south.2,250',
]);

describe('groups', () => {
  test.each([
    [['month(stamp)'], ['Jan: 1', 'Mar: 2', 'Nov: 1', 'Dec: 1']],
    [['season(stamp)'], ['Dec–Feb: 2', 'Mar–May: 2', 'Sep–Nov: 1']],
    [['year(stamp)'], ['2021: 2', '2022: 3']],
    [['Hour (stamp)'], ['0: 2', '9: 2', '23: 1']],
    [['part(plot,1)'], ['north: 2', 'south: 3']],
    [['part(plot, 2)'], ['1: 2', '2: 3']],
    [['file'], ['data: 5']],
    [
      ['part(plot,1)', 'month(stamp)'],
      ['north / Nov: 1', 'north / Dec: 1', 'south / Jan: 1', 'south / Mar: 2'],
    ],
  ])('by %j', async (group, sizes) => expect(sizesOf(await read(LOG, { group }))).toEqual(sizes));

  test.each([
    ['day,bearing', ['13/01/2021,5', '02/07/2021,90', '03/07/2021,300'], 'day'],
    ['month,bearing', ['1,5', '7,90', '7,300'], 'month'],
    ['year,month,day,bearing', ['2020,1,13,5', '2021,7,2,90', '2022,7,3,300'], 'day'],
    ['date,bearing', ['20210113,5', '20210702,90', '20210703,300'], 'date'],
  ])('seasons from %s', async (header, rows, column) =>
    expect(sizesOf(await read(csvOf(header, rows), { group: [`season(${column})`] }))).toEqual([
      'Dec–Feb: 1',
      'Jun–Aug: 2',
    ]),
  );

  test('a label that heads a block holds for the rows under it', async () => {
    const rows = ['a-1', '', '', 'a-2', '', '', 'b-1', '', ''].map((id, i) => `${id},${37 * i}`);
    const dataset = await read(csvOf('sample,bearing', rows), { group: ['part(sample,1)'] });
    expect(sizesOf(dataset)).toEqual(['a: 6', 'b: 3']);
  });

  test.each([
    ['date,time', ','],
    ['date', ' '],
  ])('the date that makes the groups raises no doubt about the times: %s', async (header, gap) => {
    const rows = ['2021-01-13 10:30', '2021-07-14 22:15', '2021-07-15 04:00'];
    const text = csvOf(
      header,
      rows.map((row) => row.replace(' ', gap)),
    );
    expect(codesOf(await read(text, { group: ['season(date)'] }))).toEqual([]);
  });

  test('dates are fitted by their own year', async () => {
    const text = 'laid,mass\n2020-04-13,9.5\n2020-04-20,8.1\n2021-04-15,7.7';
    const { input } = await read(text, { group: ['year(laid)'] });
    expect(input).toMatchObject({ angle: ['laid'], unit: 'dates' });
  });

  test('a real column of the same name wins', async () => {
    const text = 'file,month(x),bearing\np,q,10\np,q,200\nr,q,30\n';
    expect(sizesOf(await read(text, { group: ['file', 'month(x)'] }))).toEqual([
      'p / q: 2',
      'r / q: 1',
    ]);
  });

  test('a row with too many cells is still set aside', async () => {
    const { input } = await read(`${LOG}\n2021-05-01 10:00,east-1,12,5`, {
      group: ['year(stamp)'],
    });
    expect(input.skips).toMatchObject([{ reason: 'extra-cells', count: 1 }]);
  });
});

test.each([
  ['month(stamp)=Mar', [30, 250]],
  ['month(stamp)>=11', [10, 200]],
  ['season(stamp)=Dec-Feb', [200, 140]],
  ['hour(stamp)<9', [140, 250]],
  ['part(plot,1)!=south', [10, 200]],
])('the filter %s', async (test, kept) =>
  expect(valuesOf(await read(LOG, { where: [test], group: [] }))).toEqual(kept),
);

test.each([
  ['month(plot)', /“month\(plot\)” cannot be made: it needs dates, and “plot” holds north-1/],
  ['month(when)', /no column “when”/],
  ['part(plot,3)', /no row has one/],
  ['part(plot,0)', /a column and a number/],
  ['bearing(plot,bearing)', /needs numbers/],
  ['bearing(plot)', /east part and the north part/],
])('%s is refused', (name, message) =>
  expect(read(LOG, { group: [name] })).rejects.toThrow(message),
);

describe('a bearing', () => {
  const WIND = 'u,v\n0,2\n3,3\n1,0\n0,-4\n-2,0\n0,0\n-9999,1\n';

  test('runs clockwise from north, and a vector of no length is skipped', async () => {
    const dataset = await read(WIND, { angle: ['bearing(u,v)'] });
    expect(valuesOf(dataset)).toEqual([0, 45, 90, 180, 270, null, null]);
    expect(dataset.input.skips[0].examples[0]).toEqual({ line: 7, text: '(no length)' });
  });

  test('is in degrees', () =>
    expect(read(WIND, { angle: ['bearing(u,v)'], unit: 'radians' })).rejects.toThrow(
      /written in degrees/,
    ));

  test.each(['u,v', 'U10,V10', 'uwnd,vwnd', 'wind_u,wind_v', 'dx,dy', 'east,north', 'vel_x,vel_y'])(
    'is offered for %s, toward or from',
    async (header) => {
      const angle = [`bearing(${header})`];
      const { question } = await read(WIND.replace('u,v', header)).catch((error) => error);
      expect(question.choices.slice(0, 2).map(({ options }) => options)).toEqual([
        { angle },
        { angle, rotate: '180' },
      ]);
    },
  );

  test('is asked about beside a time, and not beside named angles', async () => {
    const rows = ['10:15,1.5,-2', '11:40,2.5,1', '13:05,-1,3'];
    const { warnings } = await read(csvOf('time,u,v', rows));
    expect(warnings[0].question.choices[0].options).toEqual({ angle: ['bearing(u,v)'] });
    expect(codesOf(await read('wd,u,v\n100,1.5,-2\n250,2.5,1\n30,-1,3'))).toEqual([]);
  });

  test('is not offered for groups that are named East and North', async () =>
    expect((await read('East,North\n100,10\n120,350\n80,20')).input.angle).toHaveLength(2));
});

describe('a rotation', () => {
  test.each([
    ['bearing\n350\n10\n30', '-12.5', 357.5],
    ['bearing\n350\n10\n30', "12°30'", 22.5],
    ['time\n23:00\n01:00\n03:00', '1:30', 37.5],
    ['bearing,home\n350,5\n10,5\n30,5', 20, 25, { relativeTo: 'home' }],
    ['group,n,mean,r\na,20,100,0.5', 180, 280, { summary: true }],
    ['strike\n10\n20\n30', 100, 240, { axial: true }],
  ])('of %j by %s', async (text, rotate, mean, options = {}) =>
    expectAngle(degreesOf(await read(text, { rotate, ...options })), mean, 1e-9),
  );

  test('turns angles in memory too, and changes nothing else', () => {
    const groups = simulated(1, 20, [40, 90], 4);
    const [plain, rotated] = [0, 200].map((rotate) =>
      fit(groups, { unit: 'degrees', rotate, ...QUICK }),
    );
    expectAngle(rotated.groups[1].mu.mean, plain.groups[1].mu.mean + 200, 1e-6);
    expect(rotated.verdict.p).toBeCloseTo(plain.verdict.p, 9);
  });

  test('does not hide that the angles fill half a circle', async () => {
    const strikes = csvOf(
      'strike',
      Array.from({ length: 60 }, (_, i) => (i * 67) % 180),
    );
    expect(codesOf(await read(strikes, { rotate: 40 }))).toContain('looks-axial');
  });

  test('is in the report and its command', async () => {
    const { result } = await fitText('bearing\n350\n10\n30', { rotate: '-12.5' });
    expect(result.command).toContain('--rotate=-12.5');
    expect(toMarkdown(result)).toContain('Every angle was rotated by −12.5°');
  });

  test.each(['west', '400', '2 h'])('cannot be %s', (rotate) =>
    expect(read('bearing\n350\n10\n30', { rotate })).rejects.toThrow(/--rotate cannot be/),
  );
});

describe('several files', () => {
  const specimens = (rows, means) =>
    Object.fromEntries(
      simulated(2, rows, means, 20).map(({ angles }, j) => [
        `${j % 2 ? 'static' : 'flow'}-${j}.csv`,
        csvOf('bearing', angles),
      ]),
    );

  test('with no groups, the editor asks whether their names are', async () => {
    const { warnings } = await readAll(specimens(5, [100, 100, 100, 100]));
    expect(warnings[0].question.choices.map(({ options }) => options)).toEqual([
      { group: ['part(file,1)'], subject: ['file'] },
      { group: ['file'] },
      { group: [] },
    ]);
  });

  test('files that differ within a group are suspected as subjects, however long the first', async () => {
    const files = specimens(6000, [100, 100, 120, 80, 90, 125]);
    const { warnings } = await readAll(files, { group: ['part(file,1)'], axial: false });
    expect(warnings).toContainEqual(
      expect.objectContaining({ code: 'repeated-measures', column: 'file' }),
    );
  });

  test('files of one name are labelled by their folders', async () => {
    const files = { 'a/r.csv': LOG, 'b/r.csv': LOG };
    expect(sizesOf(await readAll(files, { group: ['file'] }))).toEqual(['a/r: 5', 'b/r: 5']);
    expect(sizesOf(await readAll(files, { group: ['part(file,1)'] }))).toEqual(['a: 5', 'b: 5']);
  });
});

test('the editor is offered those that the file allows, and each can be made', async () => {
  let offers;
  await readAll({ 'log.csv': LOG }, {}, { onOutline: (outline) => ({ offers } = outline) });
  expect(offers.group.map(({ label }) => label)).toEqual([
    'Month of stamp',
    'Season of stamp',
    'Year of stamp',
    'Day of stamp',
    'Hour of stamp',
    'Part 1 of plot',
    'Part 2 of plot',
  ]);
  for (const { options } of offers.group) expect((await read(LOG, options)).input.used).toBe(5);
});
