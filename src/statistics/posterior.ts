import { evenlySpaced, extent } from '../numerics/arrays';
import { logI0Scaled } from '../numerics/bessel';
import { findRoot } from '../numerics/roots';
import { TabulatedLaw, versine } from '../numerics/symmetric-law';
import { expectation, TabulatedDensity, type QuadratureRule } from '../numerics/tabulated-density';
import { KappaKernel } from './kappa-kernel';
import { addLengths, type Resultant } from './resultant';

const NEGLIGIBLE_DROP = 36;
const MOST_KEPT = 3;

export interface KappaSummary {
  mean: number;
  sd: number;
  median: number;
  mode: number;
  lower: number;
  upper: number;
}

export const isProper = (groups: Resultant[]): boolean => groups.some((group) => group.gap > 0);

/**
 * The exact posterior of groups that share one κ. Each group's statistics already hold its prior.
 */
export class Posterior {
  readonly kernel: KappaKernel;
  readonly kappa: TabulatedDensity;
  readonly mode: number;
  readonly kappaMean: number;
  readonly kappaSd: number;
  readonly rule: QuadratureRule;
  private readonly laws = new Map<string, TabulatedLaw>();

  constructor(readonly groups: Resultant[]) {
    this.kernel = new KappaKernel(groups);
    this.mode = this.kernel.mode();
    const top = this.kernel.log(this.mode);
    const roundingNoise = 2e-14 * this.kernel.size;
    this.kappa = new TabulatedDensity(
      (kappa) => Math.exp(this.kernel.log(kappa) - top),
      this.breaks(top),
      Math.max(1e-9, roundingNoise),
    );
    this.rule = this.kappa.rule();
    this.kappaMean = expectation(this.rule, (kappa) => kappa);
    this.kappaSd = Math.sqrt(expectation(this.rule, (kappa) => (kappa - this.kappaMean) ** 2));
  }

  private breaks(top: number): number[] {
    const aboveCut = (kappa: number): number => this.kernel.log(kappa) - top + NEGLIGIBLE_DROP;
    let beyond = this.mode + 1;
    while (aboveCut(beyond) > 0) beyond *= 2;
    const from = aboveCut(0) > 0 ? 0 : findRoot(aboveCut, 0, this.mode);
    const [, ...upper] = evenlySpaced(from, findRoot(aboveCut, this.mode, beyond), 6);
    // The law of a mean bends like √κ, so the panels shrink towards 0.
    const longest = extent(this.kernel.lengths)[1];
    const graded = [4 ** -5, 4 ** -4, 4 ** -3, 4 ** -2, 4 ** -1].map((share) => share * upper[0]);
    return [from, ...graded.filter((edge) => edge > 2 * from && edge * longest > 1), ...upper];
  }

  /** The highest density interval of κ. */
  kappaInterval(level: number): [number, number] {
    const ends = (below: number): [number, number] => [
      this.kappa.quantile(below),
      this.kappa.quantile(below + level),
    ];
    const tilt = (below: number): number => {
      const [lower, upper] = ends(below);
      return this.kernel.log(lower) - this.kernel.log(upper);
    };
    return ends(tilt(0) >= 0 ? 0 : findRoot(tilt, 0, 1 - level));
  }

  kappaSummary(level: number): KappaSummary {
    const [lower, upper] = this.kappaInterval(level);
    return {
      mean: this.kappaMean,
      sd: this.kappaSd,
      median: this.kappa.quantile(0.5),
      mode: this.mode,
      lower,
      upper,
    };
  }

  /**
   * The law of a mean around its centre when its resultant has this length: VM(0, Rκ), mixed over
   * κ.
   */
  meanLaw(length: number): TabulatedLaw {
    return this.lawFor([length], () => this.tabulateMean(length));
  }

  /** The law of the difference of two means around its centre. */
  differenceLaw(a: number, b: number): TabulatedLaw {
    return this.lawFor([a, b], () => this.tabulateDifference(a, b));
  }

  private lawFor(lengths: number[], tabulate: () => TabulatedLaw): TabulatedLaw {
    const law = this.laws.get(lengths.join()) ?? tabulate();
    this.laws.set(lengths.join(), law);
    return law;
  }

  private tabulateMean(length: number): TabulatedLaw {
    const { points } = this.rule;
    const weights = this.weightsOver([length]);
    return new TabulatedLaw(
      (angle) => {
        const decay = length * versine(angle);
        let total = 0;
        for (let i = 0; i < points.length; i++) total += weights[i] * Math.exp(-decay * points[i]);
        return total;
      },
      1 / Math.sqrt(length * this.kappaMean),
    );
  }

  /** Given κ, two von Mises laws convolve in closed form. */
  private tabulateDifference(a: number, b: number): TabulatedLaw {
    const { points } = this.rule;
    const weights = this.weightsOver([a, b]);
    return new TabulatedLaw(
      (angle) => {
        const { length, shortfall } = addLengths(a, b, angle);
        let total = 0;
        for (let i = 0; i < points.length; i++)
          total += weights[i] * Math.exp(logI0Scaled(length * points[i]) - shortfall * points[i]);
        return total;
      },
      Math.sqrt((1 / a + 1 / b) / this.kappaMean),
    );
  }

  /**
   * The rule's weights, divided by the scaled normalising constants of von Mises laws with these
   * lengths.
   */
  private weightsOver(lengths: number[]): Float64Array {
    const { points, weights } = this.rule;
    return weights.map((weight, i) =>
      lengths.reduce((left, length) => left / Math.exp(logI0Scaled(length * points[i])), weight),
    );
  }
}

/** The posteriors of one analysis, whose estimates, checks and verdict often need the same one. */
export class Posteriors {
  private readonly known = new WeakMap<Resultant, Posterior[]>();

  shared(groups: Resultant[]): Posterior {
    const earlier = this.known.get(groups[0]) ?? [];
    const found = earlier.find(
      (posterior) =>
        posterior.groups.length === groups.length &&
        posterior.groups.every((group, j) => group === groups[j]),
    );
    if (found) return found;
    const posterior = new Posterior(groups);
    this.known.set(groups[0], [...earlier, posterior].slice(-MOST_KEPT));
    return posterior;
  }

  /** Of one group by itself, or null if its angles do not vary. */
  alone(group: Resultant): Posterior | null {
    return isProper([group]) ? this.shared([group]) : null;
  }
}
