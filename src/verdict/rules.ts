// What may be claimed, from p-values and intervals. The reasons are in docs/methods.md.
import type { ChiSquareTest } from '../model/direction-curve';
import type { Estimate, ExpectedVerdict, MeansVerdict, Oriented, Test, TestVerdict } from '../result/result';

export const ERROR_RATE = 0.05;
export const VERDICT_LEVEL = 1 - ERROR_RATE;
export const LOG10_MODERATE = Math.log10(3);

export const excludesZero = ({ lower, upper }: Estimate): boolean => lower !== null && upper !== null && (lower > 0 || upper < 0);

/** The largest difference, either way, that an interval allows. */
export const reachOf = ({ lower, upper }: Estimate): number => Math.max(-(lower ?? -Infinity), upper ?? Infinity);

/** The factor is null when it is infinite. */
export function orientedVerdict(rayleighP: number, log10Factor: number | null): Oriented {
  const factor = log10Factor ?? Infinity;
  if (rayleighP < ERROR_RATE && factor >= 0) return 'yes';
  return factor <= -LOG10_MODERATE ? 'no' : 'unclear';
}

/** `departureP` tests that the mean is the expected one. */
export function expectedVerdict(vTestP: number, departureP: number): ExpectedVerdict {
  if (departureP < ERROR_RATE) return 'off';
  return vTestP < ERROR_RATE ? 'toward' : 'undirected';
}

export const testVerdict = (test: { p: number } | null): TestVerdict | null => test && (test.p < ERROR_RATE ? 'different' : 'not-shown');

export function pairVerdict(difference: Estimate & { p: number }, comparable: boolean, margin: number | null): MeansVerdict {
  if (!comparable) return 'not-comparable';
  if (margin !== null && reachOf(difference) <= margin) return 'alike';
  if (difference.p < ERROR_RATE) return 'different';
  return excludesZero(difference) ? 'possible' : 'not-shown';
}

export function meansVerdict(p: number, pairs: MeansVerdict[]): MeansVerdict {
  if (pairs.length === 1) return pairs[0];
  if (pairs.every((pair) => pair === 'alike')) return 'alike';
  if (p < ERROR_RATE) return 'different';
  if (pairs.every((pair) => pair === 'not-comparable')) return 'not-comparable';
  return pairs.includes('possible') ? 'possible' : 'not-shown';
}

export const testOf = ({ statistic, df, p }: ChiSquareTest): Test => ({ statistic, df: [df], p });

/** A difference in half-widths of its interval, by which the clearest come first. */
export function standingOf({ mean, lower, upper }: Estimate): number {
  return mean === null || lower === null || upper === null ? 0 : Math.abs(mean) / Math.max(Number.MIN_VALUE, (upper - lower) / 2);
}
