import { diagonal, dot, times, type Matrix } from './matrix';

const NUDGE = 1e-4;
const SETTLED = 1e-6;
const MOST_STEPS = 80;
const SHORTEST_STEP = 1e-7;

export interface Bottom {
  at: number[];
  value: number;
}

/**
 * The update of Broyden, Fletcher, Goldfarb and Shanno, for a step `moved` over which the gradient
 * changed by `bent`.
 */
function updated(inverseCurvature: Matrix, moved: number[], bent: number[]): Matrix {
  const curvature = dot(moved, bent);
  if (!(curvature > 0)) return inverseCurvature;
  const implied = times(inverseCurvature, bent);
  const stretch = 1 + dot(bent, implied) / curvature;
  return inverseCurvature.map((row, i) =>
    row.map(
      (value, j) =>
        value +
        (stretch * moved[i] * moved[j] - implied[i] * moved[j] - moved[i] * implied[j]) / curvature,
    ),
  );
}

/** A local minimum. `f` should be scaled to look roughly like the sum of squares. */
export function descend(f: (x: number[]) => number, start: number[]): Bottom {
  const gradientAt = ({ at, value }: Bottom): number[] =>
    at.map((x, i) => (f(at.with(i, x + NUDGE)) - value) / NUDGE);
  let here: Bottom = { at: start, value: f(start) };
  let gradient = gradientAt(here);
  let inverseCurvature = diagonal(start.length, 0.5);
  for (let step = 0; step < MOST_STEPS; step++) {
    const uphill = times(inverseCurvature, gradient);
    const promised = dot(gradient, uphill);
    if (!(promised > SETTLED)) break;
    let next: Bottom | null = null;
    for (let share = 1; share > SHORTEST_STEP && !next; share /= 3) {
      const at = here.at.map((x, i) => x - share * uphill[i]);
      const value = f(at);
      if (value <= here.value - 0.1 * share * promised) next = { at, value };
    }
    if (!next) break;
    const [from, before] = [here.at, gradient];
    [here, gradient] = [next, gradientAt(next)];
    inverseCurvature = updated(
      inverseCurvature,
      here.at.map((x, i) => x - from[i]),
      gradient.map((slope, i) => slope - before[i]),
    );
  }
  return here;
}
