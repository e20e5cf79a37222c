import betainc from '@stdlib/math-base-special-betainc';
import erfinv from '@stdlib/math-base-special-erfinv';
import gammainc from '@stdlib/math-base-special-gammainc';
import gammaln from '@stdlib/math-base-special-gammaln';
import { findRoot } from './roots';

export const logGamma: (x: number) => number = gammaln;

export const normalQuantile = (probability: number): number =>
  Math.SQRT2 * erfinv(2 * probability - 1);

export function chiSquareTail(statistic: number, df: number): number {
  if (statistic <= 0) return 1;
  return statistic === Infinity ? 0 : gammainc(statistic / 2, df / 2, true, true);
}

/**
 * The tail of Σλχ²₁, given Σλ, Σλ² and Σλ³. It is that of the χ² law with the same three cumulants
 * (Imhof 1961).
 */
export function weightedChiSquareTail(value: number, [c1, c2, c3]: number[]): number {
  const df = c2 ** 3 / c3 ** 2;
  return chiSquareTail(df + ((value - c1) * c2) / c3, df);
}

export function fTail(f: number, df1: number, df2: number): number {
  if (f <= 0) return 1;
  return df2 > 1e8
    ? chiSquareTail(f * df1, df1)
    : betainc(df2 / (df2 + df1 * f), df2 / 2, df1 / 2, true, false);
}

export const normalTail = (z: number): number =>
  z >= 0 ? chiSquareTail(z * z, 1) / 2 : 1 - chiSquareTail(z * z, 1) / 2;

/** The half-width, in standard errors, of Student's central interval. */
export const studentHalfWidth = (level: number, df: number): number =>
  findRoot((t) => fTail(t * t, 1, df) - (1 - level), 0, 1000);

export interface FTest {
  f: number;
  df1: number;
  df2: number;
  p: number;
}

export const fTest = (f: number, df1: number, df2: number): FTest => ({
  f,
  df1,
  df2,
  p: fTail(f, df1, df2),
});

export interface ChiSquareTest {
  statistic: number;
  df: number;
  p: number;
}

export const chiSquareTest = (statistic: number, df: number): ChiSquareTest => ({
  statistic,
  df,
  p: chiSquareTail(statistic, df),
});
