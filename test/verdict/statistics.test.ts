// The statistics behind a verdict, against test/fixtures/generators/verdicts.py.
import { describe, test } from 'vitest';
import { fit } from '../../src/index';
import { holmAdjusted } from '../../src/model/combine-tests';
import { chiSquareAtSurprise } from '../../src/numerics/special';
import { expectAngle, expectRelative, expectWithin, fixture, named, QUICK } from '../helpers';

const { cases, twoPeaks } = fixture('verdicts.json');

describe.each(cases)('$name', (wanted) => {
  const {
    groups,
    contrasts,
    verdict: { grounds },
  } = fit(named(wanted.angles), { unit: 'degrees', expected: wanted.expected, ...QUICK });

  test('the tests of means, spread and distributions', () => {
    for (const key of ['means', 'spread', 'distributions'])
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
      expectRelative(grounds.groups[j].expectedP, wanted.departureP[j], 1e-6);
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

test('the χ² value of a tail is found far beyond floating point', () => {
  // Roots of log erfc(√(x/2)) = −t, from scipy's log_ndtr.
  expectRelative(chiSquareAtSurprise(-Math.log(0.05)), 3.841458820694124, 1e-10);
  expectRelative(chiSquareAtSurprise(5000), 9990.338843362053, 1e-9);
});
