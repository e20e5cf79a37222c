// The circular median: the observed angle with the least total distance to the others (Fisher 1993).
import { extent, sum } from '../numerics/arrays';
import { TWO_PI } from '../numerics/circle';
import { hasDirection, resultantOf } from './resultant';
import type { Tally } from './tally';

/** Mean distances this close are equal but for floating point. */
const TIE = 1e-9;

/** All the angles that tie for the least total distance. */
export function centralAngles({ angles, counts }: Tally): Tally {
  const { length } = angles;
  const [size, moment] = [sum(counts), sum(angles.map((angle, i) => angle * counts[i]))];
  const unrolled = (i: number): number => angles[i % length] + (i < length ? 0 : TWO_PI);
  // The window holds the half turn ahead of angle i. The rest of the full turn ahead is nearer the
  // other way round.
  let [end, nearSize, nearMoment, turnMoment] = [0, 0, 0, moment];
  const totals = angles.map((angle, i) => {
    for (; unrolled(end) <= angle + Math.PI && end < i + length; end++) {
      nearSize += counts[end % length];
      nearMoment += counts[end % length] * unrolled(end);
    }
    const total =
      nearMoment -
      nearSize * angle +
      (size - nearSize) * (angle + TWO_PI) -
      (turnMoment - nearMoment);
    nearSize -= counts[i];
    nearMoment -= counts[i] * angle;
    turnMoment += counts[i] * TWO_PI;
    return total;
  });
  const [shortest] = extent(totals);
  const isCentral = (_: number, i: number): boolean => totals[i] <= shortest + TIE * size;
  return { angles: angles.filter(isCentral), counts: counts.filter(isCentral) };
}

/** Tied angles are averaged, as in R's circular. Null if they cancel. */
export function circularMedian(tally: Tally): number | null {
  const { angles, counts } = centralAngles(tally);
  const resultant = resultantOf(angles, counts);
  return hasDirection(resultant) ? resultant.direction : null;
}
