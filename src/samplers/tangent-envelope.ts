import {
  besselRatioComplement,
  besselRatioSlope,
  invertRatioComplement,
  logI0Scaled,
} from '../numerics/bessel';
import type { Random } from '../numerics/random';
import type { Envelope } from './envelope';

class Tangent {
  at = 0.5;
  height = 0.5;
  slope = 0.5;

  valueAt(kappa: number): number {
    return this.height + this.slope * (kappa - this.at);
  }
}

/**
 * The log density is concave, so tangents one standard deviation either side of its mode bound it
 * at any sample size.
 */
export class TangentEnvelope implements Envelope {
  private readonly left = new Tangent();
  private readonly right = new Tangent();
  private spread = 0.5;
  private crossing = 0.5;
  private leftShare = 0.5;

  constructor(private readonly eta: number) {}

  private logDensity(kappa: number): number {
    return -this.eta * (logI0Scaled(kappa) + this.spread * kappa);
  }

  private touch(tangent: Tangent, kappa: number): void {
    tangent.at = kappa;
    tangent.height = this.logDensity(kappa);
    tangent.slope = this.eta * (besselRatioComplement(kappa) - this.spread);
  }

  fit(spread: number): void {
    const { left, right, eta } = this;
    this.spread = spread;
    const mode = invertRatioComplement(spread, 0.1 / Math.sqrt(eta));
    const sd = 1 / Math.sqrt(eta * besselRatioSlope(mode, Math.max(0, 1 - spread)));
    this.touch(left, Math.max(0, mode - sd));
    this.touch(right, mode + sd);
    const crossing = left.at + (right.valueAt(left.at) - left.height) / (left.slope - right.slope);
    this.crossing = Math.min(right.at, Math.max(left.at, crossing));
    // Both masses are relative to the height at the crossing.
    const rise = left.slope * this.crossing;
    const leftMass = rise === 0 ? this.crossing : -Math.expm1(-rise) / left.slope;
    this.leftShare = 1 / (1 - 1 / (right.slope * leftMass));
  }

  propose(random: Random): number {
    return random.uniform() < this.leftShare
      ? random.truncatedExponential(-this.left.slope, this.crossing)
      : this.crossing - random.exponential() / this.right.slope;
  }

  logAcceptance(kappa: number): number {
    return this.logDensity(kappa) - (kappa < this.crossing ? this.left : this.right).valueAt(kappa);
  }
}
