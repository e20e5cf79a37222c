// Rank-normalised split R-hat, effective sample sizes and the Monte Carlo error of the mean
// (Vehtari et al. 2021).
import { concatenate, mean, variance } from '../numerics/arrays';
import { quantileOfSorted, sortWithOrder } from '../numerics/sorting';
import { autocovariance } from './autocovariance';
import { foldedAt, rankNormalise } from './ranks';

/** Constant or too few draws give null rather than a reassuring number. */
export interface Diagnostics {
  /** Bulk effective sample size. */
  ess: number | null;
  essTail: number | null;
  rhat: number | null;
  mcse: number | null;
}

export const NO_DIAGNOSTICS: Diagnostics = { ess: null, essTail: null, rhat: null, mcse: null };
const FEWEST_DRAWS = 12;

const orNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

function splitInHalves(chains: Float64Array[]): Float64Array[] {
  const half = chains[0].length >> 1;
  return chains.flatMap((chain) => [chain.subarray(0, half), chain.subarray(chain.length - half)]);
}

function potentialScaleReduction(chains: Float64Array[]): number {
  const { length } = chains[0];
  return Math.sqrt(variance(chains.map(mean)) / mean(chains.map(variance)) + (length - 1) / length);
}

/**
 * Sums autocorrelations in pairs while they stay positive, never letting a pair exceed the last
 * (Geyer 1992).
 */
function effectiveSize(chains: Float64Array[]): number {
  const { length } = chains[0];
  const covariances = chains.map(autocovariance);
  const covariance = (lag: number): number => mean(covariances.map((at) => at(lag)));
  const biasedWithin = covariance(0);
  const within = (biasedWithin * length) / (length - 1);
  const overall = biasedWithin + variance(chains.map(mean));
  const correlation = (lag: number): number => (lag ? 1 - (within - covariance(lag)) / overall : 1);
  if (!(overall > 0)) return NaN;

  let time = -1;
  for (let lag = 0, ceiling = Infinity; ; lag += 2) {
    const even = correlation(lag);
    const pair = even + correlation(lag + 1);
    if (pair <= 0 || lag >= length - 5) {
      time += pair >= 0 ? even : Math.max(0, even);
      break;
    }
    ceiling = Math.min(ceiling, pair);
    time += 2 * ceiling;
  }
  const total = length * chains.length;
  return total / Math.max(time, 1 / Math.log10(total));
}

/** Cuts `whole` into pieces as long as `pieces`. */
const cutLike = (pieces: Float64Array[], whole: Float64Array): Float64Array[] =>
  pieces.map(({ length }, i) => whole.subarray(i * length, (i + 1) * length));

function indicatorsUpTo(limit: number, chain: Float64Array): Float64Array {
  const indicators = new Float64Array(chain.length);
  for (let i = 0; i < chain.length; i++) indicators[i] = chain[i] <= limit ? 1 : 0;
  return indicators;
}

/** For angles, pass draws that are wrapped around their circular mean. */
export function diagnose(chains: Float64Array[]): Diagnostics {
  const all = concatenate(chains);
  const sorted = sortWithOrder(all);
  const { values } = sorted;
  if (chains[0].length < FEWEST_DRAWS || values[0] === values[values.length - 1])
    return NO_DIAGNOSTICS;
  const halves = splitInHalves(chains);
  const ranked = chains[0].length % 2 ? sortWithOrder(concatenate(halves)) : sorted; // an odd chain's middle draw is in neither half
  const bulk = cutLike(halves, rankNormalise(ranked));
  const folded = cutLike(halves, rankNormalise(foldedAt(ranked, quantileOfSorted(values, 0.5))));
  const tailSize = (probability: number): number =>
    effectiveSize(
      halves.map((half) => indicatorsUpTo(quantileOfSorted(values, probability), half)),
    );
  return {
    ess: orNull(effectiveSize(bulk)),
    essTail: orNull(Math.min(tailSize(0.05), tailSize(0.95))),
    rhat: orNull(Math.max(potentialScaleReduction(bulk), potentialScaleReduction(folded))),
    mcse: orNull(Math.sqrt(variance(all) / effectiveSize(halves))),
  };
}

export function bulkEffectiveSize(chains: Float64Array[]): number | null {
  const halves = splitInHalves(chains);
  return orNull(effectiveSize(cutLike(halves, rankNormalise(sortWithOrder(concatenate(halves))))));
}
