// Interpolation and integration at the Chebyshev points of [−1, 1].
import { indices, sum } from './arrays';

const ORDER = 16;
const PHASES = indices(ORDER).map((i) => (Math.PI * (ORDER - i - 0.5)) / ORDER);
const COSINES = indices(ORDER).map((degree) =>
  Float64Array.from(PHASES, (phase) => Math.cos(degree * phase)),
);

export const NODES: Float64Array = COSINES[1];

/** Fejér's first rule. */
export const WEIGHTS: Float64Array = Float64Array.from(
  PHASES,
  (phase) =>
    (2 / ORDER) *
    (1 -
      2 *
        sum(
          indices(ORDER / 2 - 1).map((j) => Math.cos(2 * (j + 1) * phase) / (4 * (j + 1) ** 2 - 1)),
        )),
);

/** The series through `values` at the nodes. */
export function interpolate(values: Float64Array): Float64Array {
  const series = new Float64Array(ORDER);
  for (let degree = 0; degree < ORDER; degree++) {
    const cosines = COSINES[degree];
    let total = 0;
    for (let i = 0; i < ORDER; i++) total += values[i] * cosines[i];
    series[degree] = (total * (degree ? 2 : 1)) / ORDER;
  }
  return series;
}

/** The antiderivative that is 0 at −1. */
export function integrate(series: Float64Array): Float64Array {
  const integral = new Float64Array(ORDER + 1);
  for (let degree = 1; degree <= ORDER; degree++) {
    const above = degree + 1 < ORDER ? series[degree + 1] : 0;
    integral[degree] = (series[degree - 1] * (degree === 1 ? 2 : 1) - above) / (2 * degree);
    integral[0] += degree % 2 ? integral[degree] : -integral[degree];
  }
  return integral;
}

/** Clenshaw's recurrence. */
export function evaluate(series: Float64Array, x: number): number {
  let next = 0;
  let afterNext = 0;
  for (let degree = series.length - 1; degree > 0; degree--) {
    const current = series[degree] + 2 * x * next - afterNext;
    afterNext = next;
    next = current;
  }
  return series[0] + x * next - afterNext;
}
