import { evenlySpaced, indices } from './arrays';
import { TWO_PI, wrapPositive } from './circle';

const GOLDEN = (3 - Math.sqrt(5)) / 2;
const SECTIONS = 30;
const DIPS_SEARCHED = 3;

export interface Minimum {
  at: number;
  value: number;
}

/** Golden-section search. `f` is lower at `middle` than at either end. */
function bottomOfDip(f: (x: number) => number, from: number, middle: number, to: number): Minimum {
  let [low, best, high, least] = [from, middle, to, f(middle)];
  for (let section = 0; section < SECTIONS; section++) {
    const upward = high - best > best - low;
    const x = best + GOLDEN * ((upward ? high : low) - best);
    const value = f(x);
    if (value < least)
      [low, high, best, least] = upward ? [best, high, x, value] : [low, best, x, value];
    else if (upward) high = x;
    else low = x;
  }
  return { at: best, value: least };
}

/**
 * The least value of a function on the circle that may have flat stretches and several dips, all
 * among or between `landmarks`.
 */
export function leastOnCircle(f: (angle: number) => number, landmarks: number[]): Minimum {
  const sorted = [...new Set(landmarks.map((angle) => wrapPositive(angle)))].sort((a, b) => a - b);
  const parts = sorted.length > 10 ? 2 : 6;
  const points = sorted.flatMap((from, i) =>
    evenlySpaced(from, sorted[i + 1] ?? sorted[0] + TWO_PI, parts + 1).slice(0, -1),
  );
  const values = points.map(f);
  const last = points.length - 1;
  const dips = indices(points.length)
    .filter(
      (i) =>
        values[i] <= values[i === 0 ? last : i - 1] && values[i] <= values[i === last ? 0 : i + 1],
    )
    .sort((a, b) => values[a] - values[b])
    .slice(0, DIPS_SEARCHED);
  const bottoms = dips.map((i) =>
    bottomOfDip(
      f,
      points[i - 1] ?? points[last] - TWO_PI,
      points[i],
      points[i + 1] ?? points[0] + TWO_PI,
    ),
  );
  return bottoms.reduce((lowest, bottom) => (bottom.value < lowest.value ? bottom : lowest));
}
