// Mixtures of von Mises laws: their likelihood on binned angles, and its peak by the EM algorithm.
import { extent, sum } from '../../numerics/arrays';
import { invertRatioComplement, logI0Scaled } from '../../numerics/bessel';
import { TWO_PI } from '../../numerics/circle';
import { versine } from '../../numerics/symmetric-law';
import type { VonMisesFit } from '../shape-fit';
import type { Tally } from '../tally';

const SETTLED = 1e-7;
/** Keeps an angle that no peak can reach from making the likelihood zero. */
const LEAST_DENSITY = 1e-300;
const POINTS_IN_CELL = 5;

/** A component with a κ of 0 is an even background. */
export interface Component extends VonMisesFit {
  weight: number;
}

export interface Mixture {
  components: Component[];
  logLikelihood: number;
}

export const heightOf = ({ weight, kappa }: Component): number =>
  (weight / TWO_PI) * Math.exp(-logI0Scaled(kappa));

export function mixtureDensity(components: Component[]): (angle: number) => number {
  const heights = components.map(heightOf);
  return (angle) =>
    components.reduce(
      (total, { direction, kappa }, k) =>
        total + heights[k] * Math.exp(-kappa * versine(angle - direction)),
      0,
    );
}

/**
 * An angle that was rounded to `step` stands for its whole cell, and has the average density there.
 * Otherwise a peak would gain by closing in on one reading.
 */
export class BinnedLikelihood {
  readonly size: number;
  private readonly counts: Float64Array;
  private readonly points: number;
  /** The half angles of the points, which keep their precision however tight a peak is. */
  private readonly halfSines: Float64Array;
  private readonly halfCosines: Float64Array;
  /** For the last mixture: each component's density at each point, and the whole of each cell's. */
  private readonly parts: Float64Array[] = [];
  private readonly totals: Float64Array;

  constructor({ angles, counts }: Tally, step = 0) {
    const points = (this.points = step ? POINTS_IN_CELL : 1);
    const halves = Float64Array.from(
      { length: angles.length * points },
      (_, i) => (angles[Math.floor(i / points)] + step * (((i % points) + 0.5) / points - 0.5)) / 2,
    );
    this.halfSines = halves.map(Math.sin);
    this.halfCosines = halves.map(Math.cos);
    this.counts = counts;
    this.size = sum(counts);
    this.totals = new Float64Array(counts.length);
  }

  logOf(components: Component[]): number {
    const { counts, points, halfSines, halfCosines, totals } = this;
    totals.fill(LEAST_DENSITY);
    for (let k = 0; k < components.length; k++) {
      const { direction, kappa } = components[k];
      const part = (this.parts[k] ??= new Float64Array(halfSines.length));
      const height = heightOf(components[k]) / points;
      const sine = Math.sin(direction / 2);
      const cosine = Math.cos(direction / 2);
      for (let cell = 0, i = 0; cell < totals.length; cell++)
        for (let point = 0; point < points; point++, i++) {
          const half = halfSines[i] * cosine - halfCosines[i] * sine;
          totals[cell] += part[i] =
            kappa === 0 ? height : height * Math.exp(-2 * kappa * half * half);
        }
    }
    let total = 0;
    for (let cell = 0; cell < totals.length; cell++) total += counts[cell] * Math.log(totals[cell]);
    return total;
  }

  /** A component that starts with a κ of 0 stays even, and no other passes `mostKappa`. */
  fit(start: Component[], mostKappa: number, rounds = 200, settled = SETTLED): Mixture {
    let fit: Mixture = { components: start, logLikelihood: -Infinity };
    for (let round = 0, components = start; round < rounds; round++) {
      const logLikelihood = this.logOf(components);
      if (!(logLikelihood > fit.logLikelihood + settled * this.size)) break;
      fit = { components, logLikelihood };
      components = components.map((component, k) => this.refitted(component, k, mostKappa));
    }
    return fit;
  }

  /** Runs on until the estimates are good enough to test. */
  polished(start: Component[], mostKappa: number): Mixture {
    return this.fit(start, mostKappa, 2000, SETTLED / 1e4);
  }

  /** For each component, the share of its angles that lie in its fullest cell. */
  heaping(components: Component[]): number[] {
    const { counts, points, totals } = this;
    this.logOf(components);
    return components.map((_, k) => {
      const own = counts.map(
        (count, cell) =>
          (count * sum(this.parts[k].subarray(cell * points, (cell + 1) * points))) / totals[cell],
      );
      return extent(own)[1] / sum(own);
    });
  }

  /** From its share of each point, in the mixture that was last evaluated. */
  private refitted({ direction, kappa }: Component, k: number, mostKappa: number): Component {
    const { counts, points, halfSines, halfCosines, totals } = this;
    const part = this.parts[k];
    const sine = Math.sin(direction / 2);
    const cosine = Math.cos(direction / 2);
    let size = LEAST_DENSITY;
    let versines = 0;
    let sines = 0;
    for (let cell = 0, i = 0; cell < totals.length; cell++)
      for (let point = 0; point < points; point++, i++) {
        const share = (counts[cell] * part[i]) / totals[cell];
        const half = halfSines[i] * cosine - halfCosines[i] * sine;
        size += share;
        versines += 2 * share * half * half;
        sines += 2 * share * half * (halfCosines[i] * cosine + halfSines[i] * sine);
      }
    const length = Math.hypot(size - versines, sines);
    const gap = (versines * (2 * size - versines) - sines * sines) / (size + length);
    return {
      weight: size / this.size,
      direction: direction + Math.atan2(sines, size - versines),
      kappa:
        kappa && (gap > 0 ? Math.min(mostKappa, invertRatioComplement(gap / size)) : mostKappa),
    };
  }
}
