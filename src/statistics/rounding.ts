import { indices, sum } from '../numerics/arrays';
import { TWO_PI, wrapPositive, wrapSigned } from '../numerics/circle';
import type { Resultant } from './resultant';
import { pooledTally, type Tally } from './tally';

/**
 * The values that rounded data can take: origin + any multiple of step. A step of 0 means no
 * rounding was found.
 */
export interface Grid {
  origin: number;
  step: number;
}

export const NO_GRID: Grid = { origin: 0, step: 0 };

const MOST_VALUES = 2000;
const SHARE_ON_GRID = 0.9;
const COARSEST = TWO_PI / 4;
/** Steps above this count as rounding only if they divide the circle. */
const COARSE = TWO_PI / 30;
const MOST_PARTS = { each: 16, inAll: 20_000 };
/** Admits compass points written in whole degrees. */
const LARGEST_SLIP = (0.6 / 360) * TWO_PI;

/**
 * The commonest distances between neighbouring values, and the nearest steps that divide the
 * circle.
 */
function candidateSteps({ angles, counts }: Tally): number[] {
  const gaps = new Map<string, { step: number; weight: number }>();
  angles.forEach((angle, i) => {
    const next = (i + 1) % angles.length;
    const step = angles[next] - angle + (next ? 0 : TWO_PI);
    const key = step.toPrecision(3);
    gaps.set(key, {
      step,
      weight: (gaps.get(key)?.weight ?? 0) + Math.min(counts[i], counts[next]),
    });
  });
  const ranked = [...gaps.values()].sort((a, b) => b.weight - a.weight || a.step - b.step);
  return ranked.slice(0, 12).flatMap(({ step }) => {
    const dividing = TWO_PI / Math.round(TWO_PI / step);
    const options =
      Math.abs(dividing - step) < Math.min(2 * LARGEST_SLIP, 0.05 * step) ? [dividing] : [];
    return step < COARSE ? [...options, step] : options;
  });
}

/** Only one value counts at each grid point, so that a tight cluster does not pass for rounding. */
function countOnGrid({ angles, counts }: Tally, { origin, step }: Grid): number {
  const atPoint = new Map<number, number>();
  angles.forEach((angle, i) => {
    const offset = wrapSigned(angle - origin);
    const point = Math.round(offset / step);
    if (Math.abs(offset - point * step) <= Math.min(LARGEST_SLIP, 0.03 * step))
      atPoint.set(point, Math.max(atPoint.get(point) ?? 0, counts[i]));
  });
  return sum([...atPoint.values()]);
}

/** The coarsest grid that holds nearly all the angles. */
export function detectGrid(pooled: Tally): Grid {
  const { angles, counts } = pooled;
  if (angles.length < 2 || angles.length > MOST_VALUES) return NO_GRID;
  const origin = angles[counts.indexOf(Math.max(...counts))];
  const needed = SHARE_ON_GRID * sum(counts);
  const steps = candidateSteps(pooled).filter(
    (step) => step <= COARSEST * 1.001 && countOnGrid(pooled, { origin, step }) >= needed,
  );
  return steps.length ? { origin, step: Math.max(...steps) } : NO_GRID;
}

/**
 * Angles that were rounded to `step` are taken to be no tighter than an even spread over one cell.
 */
export function withRoundingSpread(resultant: Resultant, step: number): Resultant {
  const { size, direction, gap } = resultant;
  const leastGap = (size * step * step) / 24;
  return gap >= leastGap ? resultant : { size, direction, length: size - leastGap, gap: leastGap };
}

/** Each angle as several equal parts, spread evenly over the cell that rounds to it. */
export function spreadOverCells({ angles, counts }: Tally, step: number): Tally {
  const parts = Math.min(MOST_PARTS.each, Math.ceil(MOST_PARTS.inAll / angles.length));
  return pooledTally(
    indices(parts).map((part) => ({
      angles: angles.map((angle) => wrapPositive(angle + step * ((part + 0.5) / parts - 0.5))),
      counts: counts.map((count) => count / parts),
    })),
  );
}
