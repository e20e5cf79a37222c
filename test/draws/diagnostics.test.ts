import { expect, test } from 'vitest';
import { autocovariance } from '../../src/draws/autocovariance';
import { diagnose, NO_DIAGNOSTICS } from '../../src/draws/diagnostics';
import { summariseAngles, summariseKappa } from '../../src/draws/summaries';
import { wrapSigned } from '../../src/numerics/circle';
import { expectRelative, expectWithin, fixture } from '../helpers';

const REFERENCE = fixture('diagnostics.json');

test.each(Object.entries(REFERENCE))('diagnostics agree with R’s posterior: %s', (_, r) => {
  const { rhat, ess, essTail, mcse } = diagnose(r.chains.map((chain) => Float64Array.from(chain)));
  expectRelative(rhat, r.rhat, 1e-8);
  expectRelative(ess, r.essBulk, 1e-8);
  expectRelative(essTail, r.essTail, 1e-8);
  expectRelative(mcse, r.mcseMean, 1e-8);
});

test('constant draws give no value', () => {
  expect(diagnose([new Float64Array(100).fill(2), new Float64Array(100).fill(2)])).toEqual(
    NO_DIAGNOSTICS,
  );
});

test('long lags, which go through a Fourier transform, match the definition', () => {
  const [chain] = REFERENCE.sticky.chains;
  const centre = chain.reduce((a, b) => a + b) / chain.length;
  const direct =
    chain
      .slice(100)
      .reduce((total, value, i) => total + (value - centre) * (chain[i] - centre), 0) /
    chain.length;
  expectRelative(autocovariance(Float64Array.from(chain))(100), direct, 1e-10);
});

test('the interval of exponential quantiles starts at 0 and ends at −ln 0.05', () => {
  const { lower, upper, median, mode } = summariseKappa(
    Float64Array.from({ length: 10_000 }, (_, i) => -Math.log((i + 0.5) / 10_000)),
    0.95,
  );
  expectWithin(lower, 0, 1e-3);
  expectWithin(upper, -Math.log(0.05), 2e-3);
  expectWithin(median, Math.LN2, 1e-3);
  expectWithin(mode, -Math.log(0.9) / 2, 1e-3);
});

test('the interval of angles is wrapped around their mean', () => {
  const { mean, lower, upper } = summariseAngles(
    Float64Array.from({ length: 1001 }, (_, i) => wrapSigned(2.5 + i / 1000)),
    0.9,
  );
  expect([mean, lower, upper]).toEqual(
    [3, 2.5 + 0.05, 2.5 + 0.95].map((end, i) =>
      expect.closeTo(i ? 3 + Math.fround(end - 3) : end, 9),
    ),
  );
});
