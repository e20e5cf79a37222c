import { sum } from '../numerics/arrays';
import { besselRatioComplement, logI0Scaled } from '../numerics/bessel';
import { findRoot } from '../numerics/roots';
import type { Resultant } from './resultant';

/**
 * I₀(κ)^(−m)·Π I₀(Rⱼκ): what is left of the posterior, or the likelihood, once the means are
 * integrated out.
 */
export class KappaKernel {
  readonly lengths: Float64Array;
  /** m. */
  readonly size: number;
  /** m − Rₜ. The kernel has a finite integral only if this is positive. */
  readonly gap: number;

  constructor(groups: Resultant[]) {
    this.lengths = Float64Array.from(groups, (group) => group.length);
    this.size = sum(groups.map((group) => group.size));
    this.gap = sum(groups.map((group) => group.gap));
  }

  /** The log, before each group's own Bessel term is added. */
  logShared(kappa: number): number {
    return -this.size * logI0Scaled(kappa) - this.gap * kappa;
  }

  log(kappa: number): number {
    let total = this.logShared(kappa);
    for (let j = 0; j < this.lengths.length; j++) total += logI0Scaled(this.lengths[j] * kappa);
    return total;
  }

  private slope(kappa: number): number {
    let total = this.size * besselRatioComplement(kappa) - this.gap;
    for (const length of this.lengths) total -= length * besselRatioComplement(length * kappa);
    return total;
  }

  mode(): number {
    // 1 − A(κ) < 1/κ, so the slope is negative above m/gap.
    for (let above = this.size / this.gap; above > 1e-7; above /= 2) {
      if (this.slope(above / 2) <= 0) continue;
      const peak = findRoot((kappa) => this.slope(kappa), above / 2, above);
      return this.log(peak) > 0 ? peak : 0;
    }
    return 0;
  }
}
