// The paper's summaries of draws.
import { mean, variance } from '../numerics/arrays';
import { TWO_PI } from '../numerics/circle';
import { quantileOfSorted, quantilesOf, sortWithOrder } from '../numerics/sorting';
import type { KappaSummary } from '../statistics/posterior';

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
  return {
    mean: mean(draws),
    sd: draws.length > 1 ? Math.sqrt(variance(draws)) : 0,
    median: quantileOfSorted(values, 0.5),
    mode,
    lower,
    upper,
  };
}

/**
 * Taylor's series of sin(x/2), which is good to 1e-15 on [−π, π] and several times faster than
 * Math.sin.
 */
function halfSineOf(angle: number): number {
  const x = angle / 2;
  const s = x * x;
  return (
    x *
    (1 -
      s *
        (1 / 6 -
          s *
            (1 / 120 -
              s *
                (1 / 5040 -
                  s *
                    (1 / 362880 -
                      s *
                        (1 / 39916800 -
                          s *
                            (1 / 6227020800 -
                              s *
                                (1 / 1307674368000 -
                                  s * (1 / 355687428096000 - s / 121645100408832000)))))))))
  );
}

/**
 * For angles in [−π, π], where the half-angle's cosine is positive and one sine gives both
 * components.
 */
export function circularMean(angles: Float64Array): number {
  let cosines = 0;
  let sines = 0;
  for (let i = 0; i < angles.length; i++) {
    const halfSine = halfSineOf(angles[i]);
    const square = halfSine * halfSine;
    cosines += 0.5 - square;
    sines += halfSine * Math.sqrt(Math.abs(1 - square));
  }
  return Math.atan2(sines, cosines);
}

/**
 * Angles in [−π, π], measured from `centre` and wrapped around it. Single precision drops the last
 * digits, which depend on how the data were turned and would otherwise decide ties in rank.
 */
export function around(angles: Float64Array, centre: number): Float64Array {
  const centred = new Float64Array(angles.length);
  for (let i = 0; i < angles.length; i++) {
    const offset = angles[i] - centre;
    centred[i] = Math.fround(
      offset > Math.PI ? offset - TWO_PI : offset <= -Math.PI ? offset + TWO_PI : offset,
    );
  }
  return centred;
}

/** An estimate with its interval. The ends are not wrapped. */
export interface Arc {
  mean: number;
  lower: number;
  upper: number;
}

export const symmetricArc = (halfWidth: number): Arc => ({
  mean: 0,
  lower: -halfWidth,
  upper: halfWidth,
});

/** The circular mean, and the central interval of the draws wrapped around it. */
export function summariseAngles(angles: Float64Array, level: number): Arc {
  const centre = circularMean(angles);
  const [lower, upper] = quantilesOf(around(angles, centre), (1 - level) / 2, (1 + level) / 2);
  return { mean: centre, lower: centre + lower, upper: centre + upper };
}
