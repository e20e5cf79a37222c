import { logI0Scaled } from '../numerics/bessel';
import type { Random } from '../numerics/random';
import { logGamma } from '../numerics/special';
import type { Posterior } from '../statistics/posterior';
import { Chain, type ChainStart } from './chain';

/**
 * Mulder and Klugkist's Metropolis-Hastings sampler: the candidate is χ² with the current κ as its
 * degrees of freedom.
 */
export class MetropolisChain extends Chain {
  private logHalf: number;
  private logWeight: number;

  /**
   * The proposal magnifies a last-digit difference in κ until two chains part, and such digits
   * differ between JavaScript engines. So κ is kept to single precision, and a seed gives the same
   * draws everywhere.
   */
  constructor(posterior: Posterior, random: Random, start: ChainStart) {
    super(posterior, random, { kappa: Math.fround(start.kappa) });
    this.logHalf = Math.log(this.kappa / 2);
    this.logWeight = this.weigh(this.kappa, this.logHalf);
  }

  /** The terms of the log ratio that depend on one κ alone, kept while the chain stays there. */
  private weigh(kappa: number, logHalf: number): number {
    return -this.size * logI0Scaled(kappa) - logGamma(kappa / 2) + logHalf + kappa / 2;
  }

  step(): void {
    const shortfall = this.drawMeans();
    const { kappa } = this;
    const candidate = Math.fround(2 * this.random.gamma(kappa / 2));
    const logHalf = Math.log(candidate / 2);
    const logWeight = this.weigh(candidate, logHalf);
    const logRatio =
      logWeight -
      this.logWeight -
      shortfall * (candidate - kappa) +
      (candidate * this.logHalf - kappa * logHalf) / 2;
    this.proposed++;
    // A candidate that underflowed to 0 gives NaN, and fails both comparisons.
    if (logRatio >= 0 || logRatio > -this.random.exponential()) {
      this.accepted++;
      this.kappa = candidate;
      this.logHalf = logHalf;
      this.logWeight = logWeight;
    }
  }
}
