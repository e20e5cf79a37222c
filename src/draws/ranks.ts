import type { Sorted } from '../numerics/sorting';
import { normalQuantile } from '../numerics/special';

/** Every parameter of a run has the same number of draws, so the last table serves again. */
let scoreTable = new Float64Array();

/** Blom's normal score of a rank from 1. */
const blomScore = (rank: number, total: number): number =>
  normalQuantile((rank - 0.375) / (total + 0.25));

function normalScores(total: number): Float64Array {
  if (scoreTable.length !== total) {
    scoreTable = new Float64Array(total);
    for (let i = 0; 2 * i < total; i++)
      scoreTable[total - 1 - i] = -(scoreTable[i] = blomScore(i + 1, total));
  }
  return scoreTable;
}

/** The normal score of each draw's rank, in the draws' own order. Ties share their average rank. */
export function rankNormalise({ values, order }: Sorted): Float64Array {
  const { length } = values;
  const table = normalScores(length);
  const scores = new Float64Array(length);
  for (let from = 0, to = 0; from < length; from = to) {
    while (to < length && values[to] === values[from]) to++;
    const shared =
      (to - from) % 2 ? table[(from + to) >> 1] : blomScore((from + to + 1) / 2, length);
    for (let i = from; i < to; i++) scores[order[i]] = shared;
  }
  return scores;
}

/** The distances from `centre`, sorted by merging outwards from it. */
export function foldedAt({ values, order }: Sorted, centre: number): Sorted {
  const { length } = values;
  const folded = { values: new Float64Array(length), order: new Uint32Array(length) };
  for (let low = 0, high = length - 1, place = length - 1; place >= 0; place--) {
    const from = centre - values[low] > values[high] - centre ? low++ : high--;
    folded.values[place] = Math.abs(values[from] - centre);
    folded.order[place] = order[from];
  }
  return folded;
}
