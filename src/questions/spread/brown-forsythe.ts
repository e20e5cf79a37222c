// Do the groups differ in spread? An analysis of variance on distances from the medians, which
// outliers do not mislead.
import { least } from 'd3-array';
import { extent, sum } from '../../numerics/arrays';
import { wrapSigned } from '../../numerics/circle';
import { dot } from '../../numerics/matrix';
import { findRoot } from '../../numerics/roots';
import { fTail, type FTest } from '../../numerics/special';
import { versine } from '../../numerics/symmetric-law';
import { centralAngles } from '../../statistics/median';
import type { Resultant } from '../../statistics/resultant';
import { coarsened, type Group, type Tally } from '../../statistics/tally';

/** Distances this close are equal but for floating point. */
const TIE = 1e-9;
const CELLS = 1000;

export interface SpreadTest extends FTest {
  /** Each group's mean distance from its median. */
  distances: number[];
}

interface Scatter {
  size: number;
  mean: number;
  squares: number;
}

/**
 * Each angle is spread evenly over its rounding cell. Otherwise the spread would depend on where
 * the mean falls between two readings.
 */
function distancesFromMedian(tally: Tally, direction: number, step: number): Float64Array {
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
  return offsets.map((offset) => {
    const distance = Math.abs(wrapSigned(offset - median));
    return distance < width / 2 ? distance ** 2 / width + width / 4 : distance;
  });
}

/** The smallest distance is left out, since the median was chosen to make it small. */
function scatterOf(tally: Tally, { direction }: Resultant, step: number): Scatter {
  const distances = distancesFromMedian(tally, direction, step);
  const counts = tally.counts.slice();
  const nearest = distances.indexOf(extent(distances)[0]);
  // In a series, an angle counts for less than one.
  counts[nearest] = Math.max(0, counts[nearest] - 1);
  const size = sum(counts);
  const mean = sum(distances.map((distance, i) => counts[i] * distance)) / size;
  return {
    size,
    mean,
    squares: sum(distances.map((distance, i) => counts[i] * (distance - mean) ** 2)),
  };
}

/**
 * How far rounding alone can part two mean distances. Very tight data give a quarter of a step if
 * they lie on a reading, and half a step if they straddle two. In wider data the effect fades fast.
 */
const roundingEffect = (meanDistance: number, step: number): number =>
  (step / 4) * Math.min(1, ((3 / 8) * (step / meanDistance)) ** 4);

/**
 * `noise` is the variance that each group's angles owe to being means of few rows. A group departs
 * from the others only as far as it still would if all were as noisy as the noisiest.
 */
export function testEqualSpread(groups: Group[], step: number, noise: number[]): SpreadTest | null {
  const scatters = groups.flatMap(({ tally, resultant }) =>
    tally ? scatterOf(coarsened(tally, CELLS), resultant, step) : [],
  );
  const sizes = scatters.map((scatter) => scatter.size);
  const size = sum(sizes);
  const [df1, df2] = [scatters.length - 1, size - scatters.length];
  const within = sum(scatters.map((scatter) => scatter.squares));
  if (df1 < 1 || df2 < 1 || within <= size * TIE ** 2) return null;
  const distances = scatters.map((scatter) => scatter.mean);
  const noisiest = Math.max(...noise);
  // A normal error's mean distance is √(2/π) of its standard deviation.
  const levelled = distances.map((distance, j) =>
    Math.sqrt(distance ** 2 + (2 / Math.PI) * (noisiest - noise[j])),
  );
  const [overall, overallLevelled] = [distances, levelled].map(
    (values) => dot(sizes, values) / size,
  );
  const departures = distances.map((distance, j) => {
    const [asRead, onEqualFooting] = [distance - overall, levelled[j] - overallLevelled];
    const least =
      asRead * onEqualFooting > 0 ? Math.min(Math.abs(asRead), Math.abs(onEqualFooting)) : 0;
    return Math.max(0, least - roundingEffect(overall, step) * (1 - sizes[j] / size));
  });
  const f =
    dot(
      sizes,
      departures.map((departure) => departure ** 2),
    ) /
    df1 /
    (within / df2);
  return { f, df1, df2, p: fTail(f, df1, df2), distances };
}
