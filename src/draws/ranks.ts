import { concatenate } from '../numerics/arrays';
import { sortWithOrder } from '../numerics/sorting';
import { normalQuantile } from '../numerics/special';

/** Replaces each draw by a score of its rank (from 1, ties averaged) among all the chains. */
export function scoreRanks(chains: Float64Array[], score: (rank: number, total: number) => number): Float64Array[] {
  const { values, order } = sortWithOrder(concatenate(chains));
  const scores = new Float64Array(values.length);
  for (let from = 0, to = 0; from < values.length; from = to) {
    while (to < values.length && values[to] === values[from]) to++;
    const shared = score((from + to + 1) / 2, values.length);
    for (let i = from; i < to; i++) scores[order[i]] = shared;
  }
  const { length } = chains[0];
  return chains.map((_, chain) => scores.subarray(chain * length, (chain + 1) * length));
}

/** Blom's normal scores. */
export const rankNormalise = (chains: Float64Array[]): Float64Array[] =>
  scoreRanks(chains, (rank, total) => normalQuantile((rank - 0.375) / (total + 0.25)));
