// Watson's U² test that k samples have one distribution (Watson 1962; Maag 1966).
import { cumsum } from 'd3-array';
import { sum } from '../numerics/arrays';
import { dot } from '../numerics/matrix';
import { sortWithOrder } from '../numerics/sorting';
import { type ChiSquareTest, weightedChiSquareTail } from '../numerics/special';
import { placeIn, pooledTally, type Tally } from './tally';

const FEWEST_ANGLES = 10;
/** The terms that are kept of each power series: the constant, and the powers 1 to 4. */
const TERMS = 5;

/**
 * The first three power sums of the eigenvalues λ of U², given the pattern of ties. The trace of a
 * product of 2 × 2 transfer matrices, one for each distinct angle, is 2 − z·Π(1 − λz).
 */
function eigenvalueSums(shares: Float64Array, weights: Float64Array): number[] {
  const trace = new Float64Array(TERMS);
  for (const start of [0, 1]) {
    const [value, slope] = [new Float64Array(TERMS), new Float64Array(TERMS)];
    [value, slope][start][0] = 1;
    for (let i = 0; i < shares.length; i++) {
      for (let power = 0; power < TERMS; power++) value[power] += shares[i] * slope[power];
      for (let power = 1; power < TERMS; power++) slope[power] -= weights[i] * value[power - 1];
    }
    [value, slope][start].forEach((term, power) => (trace[power] += term));
  }
  const [e1, e2, e3] = [trace[2], -trace[3], trace[4]];
  return [e1, e1 ** 2 - 2 * e2, e1 ** 3 - 3 * e1 * e2 + 3 * e3];
}

/**
 * With ties, each gap between distinct angles is weighted by the mean share of the angles on its two
 * sides (Choulakian, Lockhart and Stephens 1994). So neither rotation nor reflection changes U².
 */
export function pooledSteps({
  counts,
}: Tally): Record<'shares' | 'weights' | 'heights', Float64Array> {
  const total = sum(counts);
  const shares = counts.map((count) => count / total);
  const weights = shares.map((share, i) => (share + shares[(i + 1) % shares.length]) / 2);
  return { shares, weights, heights: cumsum(shares) };
}

/** The result has k − 1 degrees of freedom, and is null if there are too few angles. */
export function watsonU2(samples: Tally[]): ChiSquareTest | null {
  if (samples.length < 2) return null;
  const pooled = pooledTally(samples);
  const total = sum(pooled.counts);
  if (total < FEWEST_ANGLES || pooled.angles.length < 2) return null;
  const { shares, weights, heights } = pooledSteps(pooled);
  const fromHere = (values: Float64Array): Float64Array => cumsum(values.toReversed()).reverse();
  const weighted = weights.map((weight, i) => weight * heights[i]);
  const [laterWeight, laterHeight] = [fromHere(weights), fromHere(weighted)];
  const pooledSquares = dot(weighted, heights);

  // A sample's distribution function is a sum of steps, so only its own angles need be visited.
  const distanceOf = ({ angles, counts }: Tally): number => {
    const size = sum(counts);
    const places = angles.map((angle) => placeIn(pooled, angle));
    let [height, first, second] = [0, -laterHeight[0], pooledSquares];
    for (const i of sortWithOrder(places).order) {
      const step = counts[i] / size;
      first += step * laterWeight[places[i]];
      second += step * ((2 * height + step) * laterWeight[places[i]] - 2 * laterHeight[places[i]]);
      height += step;
    }
    return size * (second - first ** 2);
  };
  const statistic = Math.max(0, sum(samples.map(distanceOf)));
  const df = samples.length - 1;
  const sums = eigenvalueSums(shares, weights).map((each) => df * each);
  return { statistic, df, p: weightedChiSquareTail((statistic * (total - 1)) / total, sums) };
}
