// The statistics behind a verdict, against test/fixtures/generators/verdicts.py.
import { describe, expect, test } from 'vitest';
import { fit, fitFile } from '../../src/index';
import { holmAdjusted } from '../../src/statistics/combine-tests';
import {
  csvOf,
  expectAngle,
  expectRelative,
  expectTest,
  expectWithin,
  fitText,
  fixture,
  fixturePath,
  named,
  QUICK,
  simulated,
} from '../helpers';

const { cases, covariance, twoPeaks } = fixture('verdicts.json');

describe.each(cases)('$name', (wanted) => {
  const {
    groups,
    contrasts,
    verdict: { grounds },
  } = fit(named(wanted.angles), { unit: 'degrees', expected: wanted.expected, ...QUICK });

  test('Watson’s test of the oriented groups’ means', () =>
    expectTest(grounds.means, wanted.means));

  test('the tests of spread and distributions', () => {
    for (const key of ['spread', 'distributions'])
      expectRelative(grounds[key].statistic, wanted[key], 1e-6);
  });

  test('Rayleigh’s p, adjusted for the number of groups', () => {
    grounds.groups.forEach(({ orientedP }, j) =>
      expectRelative(orientedP, wanted.orientedP[j], 1e-6),
    );
  });

  test('the tests of the expected direction', () => {
    groups.forEach(({ expected }, j) => {
      expectRelative(expected.vTestP, wanted.vTestP[j], 1e-8);
      if (wanted.departureP[j] === null) expect(grounds.groups[j].expectedP).toBeNull();
      else expectRelative(grounds.groups[j].expectedP, wanted.departureP[j], 1e-6);
    });
  });

  test('the ratio of concentrations', () => {
    const { median, lower, upper } = contrasts[groups.length - 2].kappaRatio;
    [median, lower, upper].forEach((value, i) => expectRelative(value, wanted.kappaRatio[i], 1e-4));
  });
});

test('two peaks lie where the likelihood of the mixture is greatest, the heavier first', () => {
  const [{ peaks }] = fit(named([twoPeaks.angles]), { unit: 'degrees', ...QUICK }).groups;
  twoPeaks.peaks.forEach((peak, i) => expectAngle(peaks[i], peak, 0.05));
});

test('Holm’s rule multiplies by the number still in play, and keeps the order', () => {
  holmAdjusted([0.04, 0.01, 0.03, 0.6]).forEach((p, i) =>
    expectWithin(p, [0.09, 0.04, 0.09, 0.6][i], 1e-12),
  );
});

test('with tight angles, the tests beside a covariate agree with those of a linear model', async () => {
  const { result } = await fitText(csvOf('group,x,angle', covariance.rows), {
    angle: 'angle',
    group: 'group',
    covariate: 'x',
    axial: false,
  });
  expectRelative(result.slopes[0].p, covariance.slopeP, 0.02);
  expectRelative(result.verdict.grounds.contrasts[1].unadjustedP, covariance.pairP, 0.02);
});

test('a summary row gives nearly the test of the von Mises angles that it sums', async () => {
  const full = fit(simulated(5, 400, [0, 7], 4), { unit: 'degrees', ...QUICK });
  const rows = full.groups.map((group) => [
    group.name,
    group.n,
    group.sampleMean,
    group.meanResultantLength,
  ]);
  const { result } = await fitText(csvOf('group,n,mean,r', rows), { summary: true });
  expectRelative(
    result.verdict.grounds.means.statistic,
    full.verdict.grounds.means.statistic,
    0.05,
  );
});

test('a test that was not run has no p-value, and a withheld verdict keeps the true Rayleigh p', async () => {
  const { verdict, groups } = await fitFile(fixturePath('cases/made/nested.csv'), QUICK);
  expect(verdict).toMatchObject({
    means: 'withheld',
    p: null,
    grounds: {
      contrasts: [{ p: null, unadjustedP: null }],
      groups: groups.map(({ classical }) => ({ rayleighP: classical.rayleighP, orientedP: null })),
    },
  });
  const lost = fit(simulated(1, 20, [0, 0], [5, 0]), { unit: 'degrees', ...QUICK }).verdict;
  expect(lost).toMatchObject({ means: 'not-comparable', p: null });
});
