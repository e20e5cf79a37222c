import { expect, test } from 'vitest';
import { compareSamplers } from '../../src/fit/compare';
import { fit, fitFile, sample, toMarkdown } from '../../src/index';
import { expectAngle, fitted, named, PIGEONS, QUICK, simulated } from '../helpers';

const GROUPS = simulated(1, 10, [20, 40, 60], 4);

test.each([
  [{}, /options\.unit/],
  [{ unit: 'furlongs' }, /--unit.*degrees, radians/],
  [{ unit: 'degrees', draw: 5 }, /no option “draw”/],
  [{ unit: 'degrees', draws: 1.5 }, /--draws.*whole number/],
  [{ unit: 'degrees', draws: 2e7, chains: 64 }, /fewer draws with --draws/],
  [{ unit: 'degrees', level: 95 }, /--level.*0\.01 to 0\.9999/],
  [{ unit: 'degrees', level: NaN }, /--level/],
  [{ unit: 'degrees', prior: '0,3,2' }, /prior.*impossible/],
  [{ unit: 'degrees', prior: '0,1' }, /three numbers/],
  [{ unit: 'degrees', prior: 'nobody=0,1,2' }, /“nobody”.*“g1”, “g2” and “g3”/],
  [{ unit: 'degrees', reference: 'nobody' }, /--reference.*“g1”/],
  [{ unit: 'degrees', margin: 0 }, /--margin.*positive/],
  [{ unit: 'degrees', margin: 180 }, /--margin.*less than 180/],
  [{ unit: 'radians', expected: 90 }, /--expected.*in radians, within one turn/],
  [{ unit: 'degrees', expected: 'home' }, /--expected cannot be “home”/],
  [{ unit: 'degrees', angle: 'bearing' }, /fitFile/],
])('bad options name the cause and the remedy: %j', (options, message) => {
  expect(() => fit(GROUPS, options)).toThrow(message);
});

test.each([
  [[], /1 to 1,000 groups/],
  [named([[]]), /no angles/],
  [named([[1, NaN]]), /Angle 1 of the group “g1”/],
  [[...GROUPS, GROUPS[0]], /Two groups/],
  [named([[30, 30, 390]]), /identical.*prior/],
  [named([[1], [2]]), /only one angle.*prior/],
])('bad groups name the cause and the remedy: %#', (groups, message) => {
  expect(() => fit(groups, { unit: 'degrees' })).toThrow(message);
});

test('a separate fit names the group that does not vary', () => {
  expect(() =>
    fit(
      named([
        [1, 9],
        [5, 5],
      ]),
      { unit: 'degrees', kappa: 'separate' },
    ),
  ).toThrow(/“g2” do not vary/);
});

test('contrasts run from the earlier group to the later, or from the reference', () => {
  const pairs = (groups, options) =>
    fit(groups, { unit: 'degrees', ...QUICK, ...options }).contrasts.map(
      ({ from, to }) => `${from}>${to}`,
    );
  expect(pairs(GROUPS)).toEqual(['g1>g2', 'g1>g3', 'g2>g3']);
  expect(pairs(GROUPS, { reference: 'g2' })).toEqual(['g2>g1', 'g2>g3']);
  expect(pairs(simulated(1, 3, new Array(31).fill(0), 4))).toEqual(
    Array.from({ length: 30 }, (_, j) => `g1>g${j + 2}`),
  );
});

test('exact estimates do not depend on the seed, and the caller’s angles are left alone', () => {
  const angles = Float64Array.of(10, 20, 370, 45);
  const [first, second] = [1, 2].map((seed) =>
    fit([{ name: 'a', angles }], { unit: 'degrees', seed }),
  );
  expect(second.kappa.upper).toBe(first.kappa.upper);
  expect(second.kappa.ess).not.toBe(first.kappa.ess);
  expect([...angles]).toEqual([10, 20, 370, 45]);
  expect(first.warnings[0].code).toBe('out-of-range');
});

test('sample gives the draws behind a fit, in the data’s unit', () => {
  const options = { unit: 'degrees', sampler: 'rejection', chains: 2, draws: 500 };
  const { kappa, mu } = sample(GROUPS, options);
  const result = fit(GROUPS, options);
  const total = (of) =>
    mu[2]
      .flatMap((chain) => [...chain])
      .reduce((sum, degrees) => sum + of((degrees * Math.PI) / 180), 0);
  expect(kappa.flatMap((chain) => [...chain]).reduce((a, b) => a + b) / 1000).toBeCloseTo(
    result.kappa.mean,
    9,
  );
  expectAngle(
    (Math.atan2(total(Math.sin), total(Math.cos)) * 180) / Math.PI,
    result.groups[2].mu.mean,
    1e-7,
  );
});

test('a result survives JSON, and toMarkdown refuses what is no result', async () => {
  const result = await fitFile(PIGEONS, { noGroup: true });
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  expect(toMarkdown(JSON.parse(JSON.stringify(result)))).toBe(toMarkdown(result));
  expect(() => toMarkdown({ ...result, formatVersion: 2 })).toThrow(/later release/);
  expect(() => toMarkdown({})).toThrow(/not the result of a fit/);
});

test('the comparison finds every sampler near the exact posterior, and Gibbs the least efficient', () => {
  const { comparison, openings } = compareSamplers(
    fitted(simulated(1, 10, [20, 40], 1)).analysis.dataset,
    { thin: 5 },
  );
  expect(comparison.samplers.map((sampler) => sampler.name)).toEqual([
    'exact',
    'rejection',
    'metropolis',
    'gibbs',
  ]);
  for (const { parameters } of comparison.samplers)
    for (const { distance } of parameters) expect(Math.abs(distance)).toBeLessThan(4);
  expect(comparison.samplers[3].ess).toBeLessThan(comparison.samplers[1].ess / 2);
  expect(openings.map((opening) => opening.kappa.length)).toEqual([500, 500, 500, 500]);
});
