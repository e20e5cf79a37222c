// A rank test of any difference between the groups. Mardia-Watson-Wheeler's sees only the first
// harmonic, and so misses opposite peaks.
import { sum } from '../numerics/arrays';
import { TWO_PI } from '../numerics/circle';
import { type ChiSquareTest, chiSquareTest } from '../numerics/special';
import { placeIn, type Tally } from './tally';

const FEWEST_ANGLES = 10;
/**
 * A score with less of its own variance than this repeats the others, as happens when there are few
 * distinct angles.
 */
const LEAST_VARIANCE = 1e-9;

/**
 * The cosine and sine of each angle's rank round the circle. Tied angles share their mean score, so
 * no tie is broken at random.
 */
export function uniformScores({ counts }: Tally, harmonic: number): Float64Array[] {
  const perRank = (harmonic * TWO_PI) / sum(counts);
  let below = 0;
  const phases = counts.map((count) => perRank * ((below += count) - count / 2));
  const lengths = counts.map(
    (count) => Math.sin((perRank * count) / 2) / (count * Math.sin(perRank / 2)),
  );
  return [Math.cos, Math.sin].map((wave) => phases.map((phase, i) => lengths[i] * wave(phase)));
}

/**
 * By Gram and Schmidt's process, so that each has variance 1 over the pooled angles and none is
 * correlated with another.
 */
function standardised(scores: Float64Array[], { counts }: Tally): Float64Array[] {
  const freedom = sum(counts) - 1;
  const covariance = (a: Float64Array, b: Float64Array): number =>
    sum(a.map((value, i) => counts[i] * value * b[i])) / freedom;
  const basis: Float64Array[] = [];
  for (const score of scores) {
    const loadings = basis.map((earlier) => covariance(score, earlier));
    const own = score.map((value, i) =>
      loadings.reduce((left, loading, k) => left - loading * basis[k][i], value),
    );
    const ownVariance = covariance(own, own);
    if (ownVariance > LEAST_VARIANCE)
      basis.push(own.map((value) => value / Math.sqrt(ownVariance)));
  }
  return basis;
}

export function testEqualDistributions(tallies: Tally[], pooled: Tally): ChiSquareTest | null {
  if (tallies.length < 2 || sum(pooled.counts) < FEWEST_ANGLES) return null;
  const scores = standardised([...uniformScores(pooled, 1), ...uniformScores(pooled, 2)], pooled);
  const shares = tallies.flatMap(({ angles, counts }) => {
    const places = angles.map((angle) => placeIn(pooled, angle));
    return scores.map(
      (score) => sum(places.map((place, i) => counts[i] * score[place])) ** 2 / sum(counts),
    );
  });
  return scores.length ? chiSquareTest(sum(shares), scores.length * (tallies.length - 1)) : null;
}
