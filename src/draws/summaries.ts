// The paper's summaries of draws.
import { quickselect } from 'd3-array';
import type { KappaSummary } from '../model/posterior';
import { extent, mean, variance } from '../numerics/arrays';
import { TURN } from '../numerics/circle';
import { quantileOfSorted, sortWithOrder } from '../numerics/sorting';

/** The paper takes the mode of κ to be the middle of the interval with this mass. */
export const MODE_INTERVAL_MASS = 0.1;

function shortestInterval(ascending: Float64Array, level: number): [number, number] {
  const span = Math.min(ascending.length - 1, Math.max(1, Math.round(level * ascending.length)));
  let best = 0;
  let shortest = Infinity;
  for (let from = 0; from + span < ascending.length; from++) {
    const width = ascending[from + span] - ascending[from];
    if (width < shortest) {
      shortest = width;
      best = from;
    }
  }
  return [ascending[best], ascending[best + span]];
}

export function summariseKappa(draws: Float64Array, level: number): KappaSummary {
  const { values } = sortWithOrder(draws);
  const [lower, upper] = shortestInterval(values, level);
  const mode = mean(shortestInterval(values, MODE_INTERVAL_MASS));
  return { mean: mean(draws), sd: draws.length > 1 ? Math.sqrt(variance(draws)) : 0, median: quantileOfSorted(values, 0.5), mode, lower, upper };
}

/** For angles in [−π, π], where the half-angle's cosine is positive and one sine gives both components. */
export function circularMean(angles: Float64Array): number {
  let cosines = 0;
  let sines = 0;
  for (let i = 0; i < angles.length; i++) {
    const halfSine = Math.sin(angles[i] / 2);
    const square = halfSine * halfSine;
    cosines += 0.5 - square;
    sines += halfSine * Math.sqrt(1 - square);
  }
  return Math.atan2(sines, cosines);
}

/**
 * Angles in [−π, π], measured from `centre` and wrapped around it.
 * Single precision drops the last digits, which depend on how the data were turned and would otherwise decide ties in rank.
 */
export function around(angles: Float64Array, centre: number): Float64Array {
  const centred = new Float64Array(angles.length);
  for (let i = 0; i < angles.length; i++) {
    const offset = angles[i] - centre;
    centred[i] = Math.fround(offset > Math.PI ? offset - TURN : offset <= -Math.PI ? offset + TURN : offset);
  }
  return centred;
}

/** Type 7, by selection, which reorders `values`. */
function selectQuantile(values: Float64Array, probability: number): number {
  const position = (values.length - 1) * probability;
  const below = Math.floor(position);
  quickselect(values, below);
  if (position === below) return values[below];
  const next = probability < 0.5 ? quickselect(values, below + 1, below + 1)[below + 1] : extent(values.subarray(below + 1))[0];
  return values[below] + (position - below) * (next - values[below]);
}

/** An estimate with its interval. The ends are not wrapped. */
export interface Arc {
  mean: number;
  lower: number;
  upper: number;
}

/** The circular mean, and the central interval of the draws wrapped around it. */
export function summariseAngles(angles: Float64Array, level: number): Arc {
  const centre = circularMean(angles);
  const centred = around(angles, centre);
  return { mean: centre, lower: centre + selectQuantile(centred, (1 - level) / 2), upper: centre + selectQuantile(centred, (1 + level) / 2) };
}
