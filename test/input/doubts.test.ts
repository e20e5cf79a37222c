// Files that can be fitted, but whose values may mean something else.
import { expect, test } from 'vitest';
import { fitDataset } from '../../src/fit/fit';
import { datasetOf } from '../../src/input/given-groups';
import { Random } from '../../src/numerics/random';
import { codesOf, QUICK, read, vonMisesDegrees } from '../helpers';

const column = (name, values) => `${name}\n${values.join('\n')}\n`;
const fitOf = async (content, options = {}) =>
  fitDataset(await read(content, options), { ...options, ...QUICK }).result;
const HALF = Array.from({ length: 40 }, (_, i) => (i * 73) % 180);

test('angles that fill half a circle get no claim until the user says what they are', async () => {
  const content = `site,angle\n${HALF.map((angle, i) => `${'ab'[i % 2]},${angle}`).join('\n')}`;
  const doubted = await fitOf(content);
  expect(doubted).toMatchObject({
    verdict: { means: 'withheld', spread: null },
    groups: [{ oriented: 'unclear' }, {}],
    answer: [expect.stringContaining('half a circle')],
  });
  expect(codesOf(doubted)).toEqual(['looks-axial']);
  const [axes, directions] = await Promise.all(
    [true, false].map((axial) => fitOf(content, { axial })),
  );
  expect([axes.groups[0].oriented, directions.groups[0].oriented, directions.kappa]).toEqual([
    'no',
    'yes',
    doubted.kappa,
  ]);
  expect(directions.command).toContain('--no-axial');
});

test.each([
  ['directions around 90°, κ = 4', 90, 4, 360, [0, 0.02]],
  ['signed errors around 0°, κ = 3', 0, 3, 360, [0, 0.02]],
  ['axes across the seam', 10, 4, 180, [0.98, 1]],
  ['axes with no alignment', 0, 0, 180, [0.9, 1]],
])(
  'with 30 angles, %s are doubted as often as they should be',
  (name, mean, kappa, cycle, [least, most]) => {
    const random = new Random('half', name);
    const doubts = Array.from({ length: 400 }, () => {
      const angles = vonMisesDegrees(random, 30, mean, kappa).map((angle) => (angle * cycle) / 360);
      return datasetOf([{ name: 'a', angles }], { unit: 'degrees' }, 'fit').warnings.length;
    });
    const rate = doubts.reduce((a, b) => a + b) / doubts.length;
    expect(rate).toBeGreaterThanOrEqual(least);
    expect(rate).toBeLessThanOrEqual(most);
  },
);

test('the codes of sectors get no claim, and the command does not settle the doubt', async () => {
  const { answer, command, warnings } = await fitOf(
    column('winddir', [7, 0, 1, 0, 7, 6, 0, 1, 2, 7]),
  );
  expect([answer[0], warnings[0].message]).toEqual([
    expect.stringContaining('in doubt'),
    expect.stringContaining('--period 8'),
  ]);
  expect(command).not.toContain('--unit');
});

test.each([
  [
    'zeros beside readings of 360',
    column('wind_dir', [0, 0, 0, 360, 200, 220, 250]),
    ['calm-rows'],
  ],
  ['zeros that are not wind', column('bearing', [0, 0, 0, 360, 200, 220, 250]), []],
  ['north with a speed', 'wdir,wspd\n0,3\n0,4\n0,2.5\n200,1\n', []],
  [
    'one zone in two spellings',
    column('time', ['06:00Z', '07:00+00:00', '08:00 UTC']),
    ['utc-times'],
  ],
  ['summer and winter time', column('time', ['06:00+01:00', '07:00+0200']), ['mixed-zones']],
  ['bedtimes past midnight', column('hour', [22, 23.5, 25, 26.5]), []],
  ['a mistyped hour', column('hour', [6, 7, 8, 9, 29]), ['out-of-range']],
])('%s', async (_, content, codes) => {
  expect(codesOf(await read(content))).toEqual(codes);
});

const HOURS = Array.from({ length: 24 }, (_, hour) => `${hour}:00,${1 + ((hour * hour) % 17)}`);
const MONTHS = [
  'Jan',
  'Feb',
  'Mar',
  'Apr',
  'May',
  'Jun',
  'Jul',
  'Aug',
  'Sep',
  'Oct',
  'Nov',
  'Dec',
].map((month, i) => `${month},${3 + ((i * i) % 11)}`);

test.each([
  ['hours', column('time,births', HOURS), {}],
  ['hours that were named', column('time,births', HOURS), { angle: ['time'] }],
  ['months', column('month,cases', MONTHS), {}],
  [
    'two sites',
    column(
      'site,time,n',
      ['a', 'b'].flatMap((site) => HOURS.map((row) => `${site},${row}`)),
    ),
    {},
  ],
])('a histogram of %s is asked about, and the answer settles it', async (_, content, options) => {
  const { question } = await read(content, options).catch((error) => error);
  expect(question.prompt).toContain('histogram');
  expect(
    (await read(content, { ...options, ...question.choices[0].options })).input.used,
  ).toBeGreaterThan(60);
});

test.each([
  [
    'under the header',
    'label,a,b\nMean vector,105,205\nLength of mean vector (r),0.9,0.9\nn,3,3\n,100,200\n,110,210\n,105,205\n',
    6,
  ],
  ['above the header', 'mean,105\nsd,5\n\nsite,bearing\na,100\na,110\nb,105\n', 3],
  [
    'nowhere, in a file whose rows are named n and r',
    'id,a,b\nn,100,200\nr,110,210\np,105,205\n',
    6,
  ],
])('statistics %s are no angles', async (_, content, used) => {
  expect((await read(content)).input.used).toBe(used);
});
