import { describe, expect, test } from 'vitest';
import { fit } from '../../src/index';
import { vonMisesLaw } from '../../src/numerics/symmetric-law';
import { kuiperTest } from '../../src/statistics/classical';
import { testShape, watsonTail } from '../../src/statistics/goodness-of-fit';
import { groupOf } from '../../src/statistics/tally';
import { expectAngle, expectRelative, expectWithin, fixture, named, QUICK } from '../helpers';

describe.each(Object.entries(fixture('classical.json')))('against R’s circular: %s', (_, r) => {
  const { groups, checks } = fit(named(r.angles), { unit: 'radians', ...QUICK });

  test('circular SD, Rayleigh’s test and the maximum-likelihood κ', () => {
    groups.forEach(({ classical }, j) => {
      expectRelative(classical.circularSd, r.sd[j], 1e-9);
      expectRelative(classical.kappaMl, r.kappaMl[j], 1e-7);
      expectWithin(classical.rayleighP, r.rayleighP[j], 1e-3); // two approximations to one tail
    });
  });

  test('the median and Kuiper’s statistic', () => {
    groups.forEach(({ classical }, j) => {
      expectAngle(classical.median, r.median[j], 1e-8, 2 * Math.PI);
      expectRelative(classical.kuiper.statistic, r.kuiperV[j], 1e-8);
    });
  });

  test('Best and Fisher’s correction', () => {
    // R inverts A by an approximation that is up to 1% out, and the correction carries that error
    // with it.
    groups.forEach(({ classical }, j) =>
      expectWithin(
        classical.kappaCorrected,
        r.kappaCorrected[j],
        1.2 * Math.abs(r.kappaMl[j] - r.kappaApproximate[j]) + 1e-6,
      ),
    );
  });

  test('Watson-Williams', () => {
    // R takes the κ in the correction from the pooled angles. Zar takes it from within the groups,
    // as we do.
    const correction = (kappa) => 1 + 3 / (8 * kappa);
    expectRelative(
      checks.watsonWilliams.f / correction(r.williams.kappaWithin),
      r.williams.f / correction(r.williams.kappaPooled),
      1e-8,
    );
    expectWithin(checks.watsonWilliams.p, r.williams.p, 0.01);
  });

  test('Mardia-Watson-Wheeler', () => {
    expectRelative(checks.mardiaWatsonWheeler.w, r.wheeler.w, 1e-9);
    expectRelative(checks.mardiaWatsonWheeler.p, r.wheeler.p, 1e-9);
  });

  test('Watson’s U²', () => {
    r.angles.forEach((angles, j) =>
      expectRelative(testShape(groupOf('', Float64Array.from(angles)), 0).u2, r.watsonU2[j], 0.02),
    ); // R's approximate κ again
  });
});

test.each([
  [0.5, 0.066],
  [1, 0.079],
  [2, 0.101],
  [4, 0.113],
])('at κ = %s the 5%% point of U² is Lockhart and Stephens’s %s', (kappa, point) => {
  expectWithin(watsonTail(point, vonMisesLaw(kappa)), 0.05, 0.006);
});

test('Watson-Williams says when its assumptions fail', () => {
  const { diffuse, tight } = fixture('classical.json');
  const caveats = (angles) =>
    fit(named(angles), { unit: 'radians', ...QUICK }).checks.watsonWilliams.caveats;
  expect(caveats(diffuse.angles.slice(0, 2))).toEqual(['κ is below 2']);
  expect(caveats([diffuse.angles[1], tight.angles[0]])).toContain('the concentrations differ');
  expect(caveats(tight.angles.slice(0, 2))).toEqual([]);
});

test.each([
  [1.62, 0.1],
  [1.747, 0.05],
  [2.001, 0.01],
])('Kuiper’s V = %f has the p-value that Stephens (1970) tabulates', (statistic, p) => {
  // Evenly spaced angles that leave a gap have a V that is known in closed form.
  const n = 100;
  const gap = statistic / (Math.sqrt(n) + 0.155 + 0.24 / Math.sqrt(n)) - 1 / n;
  const angles = Float64Array.from(
    { length: n },
    (_, i) => (2 * Math.PI * i * (1 - 1 / n - gap)) / (n - 1),
  );
  const result = kuiperTest({ angles, counts: new Float64Array(n).fill(1) }, 0);
  expectWithin(result.statistic, statistic, 1e-9);
  expectWithin(result.p, p, 0.0005);
});

test('Kuiper’s test gives no p-value for many angles on eight compass points', () => {
  const angles = Array.from({ length: 200 }, (_, i) => 45 * (i % 8));
  const [{ classical }] = fit(named([angles]), { unit: 'degrees', ...QUICK }).groups;
  expect(classical.kuiper.p).toBeNull();
});
