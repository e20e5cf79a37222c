// The frequentist statistics that journals ask for. They use the data alone, never the prior.
import { indices, sum } from '../numerics/arrays';
import { invertRatioComplement } from '../numerics/bessel';
import { TWO_PI } from '../numerics/circle';
import { chiSquareTail, fTail, normalTail } from '../numerics/special';
import { hasDirection, pool, type Resultant } from './resultant';
import { maximumLikelihood } from './shape-fit';
import { placeIn, type Tally } from './tally';

/** √(−2 ln R̄), in radians. */
export function circularSd(resultant: Resultant): number | null {
  return hasDirection(resultant)
    ? Math.sqrt(Math.max(0, -2 * Math.log1p(-resultant.gap / resultant.size)))
    : null;
}

/** The same from R̄ alone. */
export const circularSdOf = (length: number): number | null =>
  length > 0 ? Math.sqrt(Math.max(0, -2 * Math.log(length))) : null;

/** The p-value is Zar's approximation, which stays positive where the usual series does not. */
export function rayleighTest({ size, length, gap }: Resultant): { z: number; p: number } {
  const root = Math.sqrt(1 + 4 * size + 4 * gap * (size + length));
  return { z: length ** 2 / size, p: Math.exp((-4 * length ** 2) / (root + 1 + 2 * size)) };
}

/**
 * The mean resultant length at which `rayleighTest` gives this p. Null if so few angles cannot
 * reach it.
 */
export function criticalLength(size: number, p: number): number | null {
  const length = Math.sqrt((1 + 2 * size) ** 2 - (1 + 2 * size + Math.log(p)) ** 2) / 2;
  return length < size ? length / size : null;
}

/** The V test, which is one-sided: do the angles gather around a direction that was predicted? */
export function vTest(
  { size, length, direction }: Resultant,
  expected: number,
): { u: number; p: number } {
  const u = Math.sqrt(2 / size) * length * Math.cos(direction - expected);
  return { u, p: normalTail(u) };
}

/**
 * The maximum-likelihood κ, and the same with the small-sample correction of Best and Fisher
 * (1981).
 */
export function kappaEstimates(resultant: Resultant): { ml: number; corrected: number } | null {
  const { size } = resultant;
  const { kappa } = maximumLikelihood(resultant);
  if (kappa === Infinity) return null;
  return {
    ml: kappa,
    corrected:
      kappa < 2
        ? Math.max(0, kappa - 2 / (size * kappa))
        : ((size - 1) ** 3 * kappa) / (size ** 3 + size),
  };
}

/** Rounding alone adds step·√n/2π to Kuiper's statistic. Beyond this, its p-value would mislead. */
const MOST_FROM_ROUNDING = 0.2;

/**
 * Kuiper's (1960) test of uniformity against any departure, in the form of Stephens (1970). `step`
 * is the rounding of the angles.
 */
export function kuiperTest(
  { angles, counts }: Tally,
  step: number,
): { statistic: number; p: number | null } {
  const size = sum(counts);
  let [below, above, under] = [0, 0, 0];
  for (let i = 0; i < angles.length; i++) {
    under = Math.max(under, angles[i] / TWO_PI - below / size);
    below += counts[i];
    above = Math.max(above, below / size - angles[i] / TWO_PI);
  }
  const statistic = (above + under) * (Math.sqrt(size) + 0.155 + 0.24 / Math.sqrt(size));
  if ((step * Math.sqrt(size)) / TWO_PI > MOST_FROM_ROUNDING) return { statistic, p: null };
  const terms = indices(12)
    .map((k) => ((k + 1) * statistic) ** 2)
    .map((square) => 2 * (4 * square - 1) * Math.exp(-2 * square));
  return { statistic, p: statistic < 0.4 ? 1 : Math.min(1, sum(terms)) };
}

export interface WatsonWilliams {
  f: number;
  df1: number;
  df2: number;
  p: number;
  /** The within-group estimate behind Stephens's correction 1 + 3/(8κ). */
  kappa: number;
}

export function watsonWilliams(groups: Resultant[]): WatsonWilliams | null {
  const all = groups.reduce(pool);
  const within = sum(groups.map((group) => group.gap));
  const [df1, df2] = [groups.length - 1, all.size - groups.length];
  if (df1 < 1 || df2 < 1 || within === 0 || !groups.some(hasDirection)) return null;
  const kappa = invertRatioComplement(within / all.size);
  const f = ((1 + 3 / (8 * kappa)) * df2 * Math.max(0, all.gap - within)) / (df1 * within);
  return { f, df1, df2, p: fTail(f, df1, df2), kappa };
}

/** The cosine and sine of each angle's rank round the circle. Tied angles share their mean score. */
function uniformScores({ counts }: Tally): Float64Array[] {
  const perRank = TWO_PI / sum(counts);
  let below = 0;
  const phases = counts.map((count) => perRank * ((below += count) - count / 2));
  const lengths = counts.map(
    (count) => Math.sin((perRank * count) / 2) / (count * Math.sin(perRank / 2)),
  );
  return [Math.cos, Math.sin].map((wave) => phases.map((phase, i) => lengths[i] * wave(phase)));
}

export interface MardiaWatsonWheeler {
  w: number;
  df: number;
  p: number;
}

export function mardiaWatsonWheeler(tallies: Tally[], pooled: Tally): MardiaWatsonWheeler | null {
  if (tallies.length < 2) return null;
  const [cosineScores, sineScores] = uniformScores(pooled);
  const w =
    2 *
    sum(
      tallies.map(({ angles, counts }) => {
        let cosines = 0;
        let sines = 0;
        angles.forEach((angle, i) => {
          const place = placeIn(pooled, angle);
          cosines += counts[i] * cosineScores[place];
          sines += counts[i] * sineScores[place];
        });
        return (cosines ** 2 + sines ** 2) / sum(counts);
      }),
    );
  const df = 2 * (tallies.length - 1);
  return { w, df, p: chiSquareTail(w, df) };
}
