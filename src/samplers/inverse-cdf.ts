import { evenlySpaced } from '../numerics/arrays';
import type { TabulatedDensity } from '../numerics/tabulated-density';

/** Checked at each cell's middle; half of the 1e-6 that may be lost anywhere in it. */
const MOST_ERROR = 5e-7;

/**
 * A piecewise linear quantile function, with a guide table that finds the cell in constant time.
 */
export class InverseCdf {
  private readonly points: Float64Array;
  private readonly probabilities: Float64Array;
  private readonly guide: Uint32Array;

  constructor(law: TabulatedDensity) {
    const points = [law.edges[0]];
    const probabilities = [0];
    const extendTo = (to: number, reached: number): void => {
      const middle = (points[points.length - 1] + to) / 2;
      const atMiddle = law.cdf(middle);
      if (Math.abs(atMiddle - (probabilities[points.length - 1] + reached) / 2) > MOST_ERROR) {
        extendTo(middle, atMiddle);
        extendTo(to, reached);
      } else {
        points.push(to);
        probabilities.push(reached);
      }
    };
    // Fine first cells, because the middle of a cell around an inflection shows no error.
    law.edges.slice(1).forEach((edge, i) => {
      for (const point of evenlySpaced(law.edges[i], edge, 129).slice(1))
        extendTo(point, law.cdf(point));
    });
    probabilities[probabilities.length - 1] = 1;
    this.points = Float64Array.from(points);
    this.probabilities = Float64Array.from(probabilities);
    this.guide = new Uint32Array(2 * points.length);
    for (let slot = 0, cell = 0; slot < this.guide.length; slot++) {
      while (probabilities[cell + 1] <= slot / this.guide.length) cell++;
      this.guide[slot] = cell;
    }
  }

  at(probability: number): number {
    const { points, probabilities, guide } = this;
    let cell = guide[(probability * guide.length) | 0];
    while (probabilities[cell + 1] < probability) cell++;
    const share =
      (probability - probabilities[cell]) / (probabilities[cell + 1] - probabilities[cell]);
    return points[cell] + share * (points[cell + 1] - points[cell]);
  }
}
