import { TWO_PI, wrapSigned } from './circle';
import { findRoot } from './roots';
import { expectation, TabulatedDensity } from './tabulated-density';

/** A distribution on the circle that is symmetric about 0. */
export abstract class SymmetricLaw {
  /** The mass between 0 and `angle`, which may be negative or pass half a turn. */
  abstract massTo(angle: number): number;

  /** The arc ±this holds `level`. */
  halfWidth(level: number): number {
    return findRoot((angle) => this.massTo(angle) - level / 2, 0, Math.PI);
  }

  /** P(0 < centre + X < π), on the circle. */
  probabilityPositive(centre: number): number {
    return Math.min(1, Math.max(0, this.massTo(Math.PI - centre) - this.massTo(-centre)));
  }
}

export class TabulatedLaw extends SymmetricLaw {
  /** The law of |X|. */
  readonly folded: TabulatedDensity;

  /** `kernel` falls from 0 to π, and `spread` is roughly the width of its peak. */
  constructor(
    kernel: (angle: number) => number,
    readonly spread: number,
  ) {
    super();
    const negligible = 1e-14 * kernel(0) * Math.min(spread, 1);
    const breaks = [0];
    for (let edge = 2 * spread; breaks[breaks.length - 1] < Math.PI; edge *= 2) {
      breaks.push(Math.min(edge, Math.PI));
      if (edge < Math.PI && kernel(edge) < negligible) break;
    }
    this.folded = new TabulatedDensity(kernel, breaks, 1e-8);
  }

  density(angle: number): number {
    return this.folded.density(Math.min(Math.abs(wrapSigned(angle)), Math.PI - 1e-12)) / 2;
  }

  massTo(angle: number): number {
    const wrapped = wrapSigned(angle);
    return (
      Math.round((angle - wrapped) / TWO_PI) +
      (Math.sign(wrapped) * this.folded.cdf(Math.abs(wrapped))) / 2
    );
  }

  override halfWidth(level: number): number {
    return this.folded.quantile(level);
  }
}

/** The difference of two independent angles. */
export class IndependentDifference extends SymmetricLaw {
  readonly massTo: (angle: number) => number;

  constructor(first: TabulatedLaw, second: TabulatedLaw) {
    super();
    const [narrow, wide] = first.spread < second.spread ? [first, second] : [second, first];
    const rule = narrow.folded.rule(2);
    this.massTo = (angle) =>
      expectation(rule, (shift) => wide.massTo(angle + shift) + wide.massTo(angle - shift)) / 2;
  }
}

/** 1 − cos θ, without cancellation. */
export const versine = (angle: number): number => 2 * Math.sin(angle / 2) ** 2;

export function vonMisesLaw(concentration: number): TabulatedLaw {
  return new TabulatedLaw(
    (angle) => Math.exp(-concentration * versine(angle)),
    1 / Math.sqrt(concentration),
  );
}
