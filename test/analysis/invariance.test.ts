import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fit } from '../../src/index';
import { codesOf, expectAngle, expectRelative, expectWithin, QUICK, simulated } from '../helpers';

const RUNS = { seed: 1, numRuns: 25 };
const data = fc
  .tuple(
    fc.nat(),
    fc.integer({ min: 4, max: 40 }),
    fc.array(fc.integer({ min: 0, max: 359 }), { minLength: 2, maxLength: 4 }),
    fc.constantFrom(0.3, 2, 9, 400),
  )
  .map((design) => simulated(...design));
const mapped = (groups, change) =>
  groups.map(({ name, angles }) => ({ name, angles: angles.map(change) }));
const inDegrees = (groups, options = QUICK) => fit(groups, { unit: 'degrees', ...options });

function expectSameShape(a, b) {
  for (const key of ['mean', 'sd', 'upper']) expectRelative(b.kappa[key], a.kappa[key], 1e-7);
  expectWithin(b.evidence.log10BayesFactorDifferent, a.evidence.log10BayesFactorDifferent, 1e-7);
  for (const check of ['equalKappa', 'shape', 'axial', 'watsonWilliams', 'mardiaWatsonWheeler'])
    expectWithin(b.checks[check]?.p ?? -1, a.checks[check]?.p ?? -1, 1e-6);
  expect(codesOf(b)).toEqual(codesOf(a));
}

test.each(['exact', 'rejection', 'metropolis', 'gibbs'])(
  'with %s, rotating the data turns the means and changes nothing else',
  (sampler) => {
    fc.assert(
      fc.property(data, fc.double({ min: 0, max: 360, noNaN: true }), (groups, turn) => {
        // Short, because a Markov chain can magnify the last digit of the sums.
        const options = { sampler, chains: 2, draws: 60, burnIn: 0 };
        const [before, after] = [groups, mapped(groups, (angle) => (angle + turn) % 360)].map(
          (each) => inDegrees(each, options),
        );
        expectSameShape(before, after);
        before.groups.forEach(({ mu }, j) => {
          for (const key of ['mean', 'lower', 'upper'])
            expectAngle(after.groups[j].mu[key], mu[key] + turn, 1e-5);
          for (const key of ['ess', 'rhat', 'mcse'])
            expectRelative(after.groups[j].mu[key], mu[key], 1e-6);
        });
        before.contrasts.forEach((contrast, i) =>
          expectWithin(after.contrasts[i].lower, contrast.lower, 1e-5),
        );
      }),
      RUNS,
    );
  },
);

test('reflecting the data reflects the means and reverses the differences', () => {
  fc.assert(
    fc.property(data, (groups) => {
      const [before, after] = [groups, mapped(groups, (angle) => 360 - angle)].map((each) =>
        inDegrees(each),
      );
      expectSameShape(before, after);
      before.groups.forEach(({ mu }, j) => expectAngle(after.groups[j].mu.lower, -mu.upper, 1e-5));
      before.contrasts.forEach((contrast, i) => {
        expectWithin(after.contrasts[i].upper, -contrast.lower, 1e-5);
        expectWithin(
          after.contrasts[i].probabilityPositive,
          1 - contrast.probabilityPositive,
          1e-7,
        );
      });
    }),
    RUNS,
  );
});

test('reordering the groups and their rows only reorders the result', () => {
  fc.assert(
    fc.property(data, (groups) => {
      const [before, after] = [
        groups,
        groups.map(({ name, angles }) => ({ name, angles: angles.toReversed() })).reverse(),
      ].map((each) => inDegrees(each));
      expectSameShape(before, after);
      before.groups.forEach(({ mu }, j) =>
        expectAngle(after.groups.at(-1 - j).mu.upper, mu.upper, 1e-5),
      );
      expectWithin(after.contrasts.at(-1).lower, -before.contrasts[0].upper, 1e-5);
    }),
    RUNS,
  );
});

test('another unit, period or an axial halving only rescales the angles', () => {
  const scales = fc.constantFrom(
    [{ unit: 'radians' }, 2 * Math.PI],
    [{ unit: 'hours' }, 24],
    [{ unit: 'gradians' }, 400],
    [{ unit: 'turns' }, 1],
    [{ period: 365.25 }, 365.25],
    [{ unit: 'degrees', axial: true }, 180],
  );
  fc.assert(
    fc.property(data, scales, (groups, [options, cycle]) => {
      const [before, after] = [
        inDegrees(groups),
        fit(
          mapped(groups, (angle) => (angle * cycle) / 360),
          { ...options, ...QUICK },
        ),
      ];
      expectRelative(after.kappa.mean, before.kappa.mean, 1e-7);
      expectWithin(
        after.evidence.log10BayesFactorDifferent,
        before.evidence.log10BayesFactorDifferent,
        1e-7,
      );
      before.groups.forEach(({ mu }, j) =>
        expectAngle((after.groups[j].mu.lower * 360) / cycle, mu.lower, 1e-5),
      );
      expectWithin((after.contrasts[0].upper * 360) / cycle, before.contrasts[0].upper, 1e-5);
    }),
    RUNS,
  );
});
