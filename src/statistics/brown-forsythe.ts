// Brown and Forsythe's (1974) test of spread: an analysis of variance on distances from the medians,
// which outliers do not mislead.
import { least } from 'd3-array';
import { sum } from '../numerics/arrays';
import { wrapSigned } from '../numerics/circle';
import { cholesky, dot, type Matrix, solveLower, times } from '../numerics/matrix';
import { findRoot } from '../numerics/roots';
import { type FTest, fTest } from '../numerics/special';
import { versine } from '../numerics/symmetric-law';
import { centralAngles } from './median';
import { coarsened, type Group, type Tally } from './tally';

/** Distances this close are equal but for floating point. */
const TIE = 1e-9;
const CELLS = 1000;

interface Scatter {
  size: number;
  mean: number;
  squares: number;
}

/** With weights, `sandwich` sums each angle's `sandwichTerm`s, times the effective size. */
type Sample = Group & { sandwich?: Tally };

/**
 * What a row's squared residual adds to the variance of a weighted mean, in MacKinnon and White's
 * (1985) HC3, if it has this `share` of the weight. A row with all of it has no residual.
 */
export const sandwichTerm = (share: number): number => (share < 1 ? (share / (1 - share)) ** 2 : 0);

/**
 * Each angle is spread evenly over its rounding cell. Otherwise the spread would depend on where
 * the mean falls between two readings.
 */
function distanceFromMedian(
  tally: Tally,
  direction: number,
  step: number,
): (angle: number) => number {
  const centre =
    least(centralAngles(tally).angles, (angle) => versine(angle - direction)) ?? direction;
  const offsets = tally.angles.map((angle) => wrapSigned(angle - centre));
  const width = Math.max(step, TIE);
  const surplusBelow = (at: number): number =>
    sum(
      offsets.map(
        (offset, i) => tally.counts[i] * Math.max(-0.5, Math.min(0.5, (at - offset) / width)),
      ),
    );
  const crossing = (share: number): number =>
    findRoot((at) => surplusBelow(at) - share, -Math.PI, Math.PI);
  // With an even number of angles the surplus is zero all the way between the middle two.
  const median = (crossing(-1e-6) + crossing(1e-6)) / 2;
  return (angle) => {
    const distance = Math.abs(wrapSigned(wrapSigned(angle - centre) - median));
    return distance < width / 2 ? distance ** 2 / width + width / 4 : distance;
  };
}

function scatterOf(tally: Tally, { resultant, sandwich }: Sample, step: number): Scatter {
  const distanceOf = distanceFromMedian(tally, resultant.direction, step);
  const size = sum(tally.counts);
  const mean = dot(tally.counts, tally.angles.map(distanceOf)) / size;
  const squaresIn = ({ angles, counts }: Tally): number =>
    dot(
      counts,
      angles.map((angle) => (distanceOf(angle) - mean) ** 2),
    );
  if (!sandwich) return { size, mean, squares: squaresIn(tally) };
  // Kish's size alone understates the variance if the heavy rows are the scattered ones.
  return { size, mean, squares: squaresIn(sandwich) * (size - 1) };
}

/**
 * A median that sits on a reading adds up to about step²/(12·d) to a mean distance d. This is true
 * if that can exceed about a quarter of the distance's standard error.
 */
function isTooCoarse(scatters: Scatter[], step: number): boolean {
  const sizes = scatters.map(({ size }) => size);
  const overall =
    dot(
      sizes,
      scatters.map(({ mean }) => mean),
    ) / sum(sizes);
  return step ** 2 * Math.sqrt(Math.max(...sizes)) > 2 * overall ** 2;
}

/**
 * How far rounding alone can part two mean distances. Very tight data give a quarter of a step if
 * they lie on a reading, and half a step if they straddle two. In wider data the effect fades fast.
 */
const roundingEffect = (meanDistance: number, step: number): number =>
  (step / 4) * Math.min(1, ((3 / 8) * (step / meanDistance)) ** 4);

/** The groups' distances from their medians, ready for an analysis of variance. */
export interface Distances {
  sizes: number[];
  /** Each group's mean distance, in radians. */
  means: number[];
  /** How far each mean lies from the overall one, after any allowances. */
  departures: number[];
  /** The pooled variance of the distances, and its degrees of freedom. */
  variance: number;
  df: number;
  isRounded: boolean;
  isLevelled: boolean;
}

/**
 * `noise` is the variance that each group's angles owe to being means of few rows. A group departs
 * from the others only as far as it still would if all were as noisy as the noisiest. Null if the
 * distances do not vary.
 */
export function distancesIn(
  groups: Sample[],
  recordedStep: number,
  noise: number[],
): Distances | null {
  const scattersWith = (step: number): Scatter[] =>
    groups.flatMap((group) =>
      group.tally ? scatterOf(coarsened(group.tally, CELLS), group, step) : [],
    );
  const plain = scattersWith(0);
  const step = isTooCoarse(plain, recordedStep) ? recordedStep : 0;
  const scatters = step ? scattersWith(step) : plain;
  const [sizes, means] = [scatters.map(({ size }) => size), scatters.map(({ mean }) => mean)];
  const [size, within] = [sum(sizes), sum(scatters.map(({ squares }) => squares))];
  const df = size - scatters.length;
  if (df < 1 || within <= size * TIE ** 2) return null;
  const noisiest = Math.max(...noise);
  // A normal error's mean distance is √(2/π) of its standard deviation.
  const levelled = means.map((mean, j) =>
    Math.sqrt(mean ** 2 + (2 / Math.PI) * (noisiest - noise[j])),
  );
  const [overall, overallLevelled] = [means, levelled].map((values) => dot(sizes, values) / size);
  const departures = means.map((mean, j) => {
    const [asRead, onEqualFooting] = [mean - overall, levelled[j] - overallLevelled];
    const smaller =
      asRead * onEqualFooting > 0 ? Math.min(Math.abs(asRead), Math.abs(onEqualFooting)) : 0;
    return (
      Math.sign(asRead) *
      Math.max(0, smaller - roundingEffect(overall, step) * (1 - sizes[j] / size))
    );
  });
  const isLevelled = noise.some((each) => each < noisiest);
  return { sizes, means, departures, variance: within / df, df, isRounded: step > 0, isLevelled };
}

/** Tests that the groups have one mean distance, or else that the given contrasts are all zero. */
export function brownForsythe(
  { sizes, departures, variance, df }: Distances,
  contrasts?: Matrix,
): FTest {
  if (!contrasts) {
    const between = dot(
      sizes,
      departures.map((departure) => departure ** 2),
    );
    return fTest(between / (sizes.length - 1) / variance, sizes.length - 1, df);
  }
  const scaled = contrasts.map((row) => row.map((weight, j) => weight / Math.sqrt(sizes[j])));
  const scores = solveLower(
    cholesky(scaled.map((row) => times(scaled, row))),
    times(contrasts, departures),
  );
  return fTest(dot(scores, scores) / contrasts.length / variance, contrasts.length, df);
}
