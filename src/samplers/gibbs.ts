import { sum } from '../numerics/arrays';
import { besselRatio, besselRatioSlope, logI0 } from '../numerics/bessel';
import type { Random } from '../numerics/random';
import type { Posterior } from '../statistics/posterior';
import { Chain, type ChainStart } from './chain';

/** log(1 + eˣ). */
const softplus = (x: number): number => (x > 36 ? x : Math.log1p(Math.exp(x)));

/**
 * Damien and Walker's latent-variable sampler for several groups, with the corrections given in
 * docs/methods/model.md.
 */
export class GibbsChain extends Chain {
  private logW = 0.5;
  private readonly totalLength: number;
  /** log (k!)² for k = 1 … Z, or null when the series is not truncated. */
  private readonly logFactorials: Float64Array | null;

  constructor(posterior: Posterior, random: Random, start: ChainStart) {
    super(posterior, random, start);
    this.totalLength = sum(this.lengths);
    const { mu, w, terms } = start;
    if (mu === undefined) this.drawMeans();
    else this.halfSines.set(posterior.groups.map((group) => Math.sin((mu - group.direction) / 2)));
    this.logW =
      w === undefined ? Math.log(random.gamma(this.size)) - logI0(this.kappa) : Math.log(w);
    let total = 0;
    this.logFactorials =
      terms === undefined
        ? null
        : Float64Array.from({ length: terms }, (_, k) => (total += 2 * Math.log(k + 1)));
  }

  step(): void {
    const { kappa, random } = this;
    const alignment = this.sliceMeans();
    const logBessel = logI0(kappa);
    this.sliceW(logBessel);
    const upper = this.logFactorials
      ? this.truncatedBound(this.logFactorials)
      : this.exactBound(logBessel);
    const lower = Math.max(0, kappa - random.exponential() / alignment);
    this.kappa = lower + random.truncatedExponential(this.totalLength, upper - lower);
    this.proposed++;
    this.accepted++;
  }

  /** Draws each mean from its own slice, and returns Σ Rⱼ(1 + cos(μⱼ − μₙⱼ)). */
  private sliceMeans(): number {
    const { lengths, halfSines, random, kappa } = this;
    let alignment = 0;
    for (let j = 0; j < lengths.length; j++) {
      const reach = halfSines[j] * halfSines[j] + random.exponential() / (2 * lengths[j] * kappa);
      const halfArc = reach < 1 ? Math.asin(Math.sqrt(reach)) : Math.PI / 2;
      const halfSine = Math.sin((2 * random.uniform() - 1) * halfArc);
      halfSines[j] = halfSine;
      alignment += 2 * lengths[j] * (1 - halfSine * halfSine);
    }
    return alignment;
  }

  /** The paper's steps 4 and 5, as a factor on w, which itself underflows for tight data. */
  private sliceW(logBessel: number): void {
    const { random, logW } = this;
    const lower = Math.exp(-random.exponential() / (this.size - 1));
    const upper = 1 + random.exponential() / (Math.exp(logW + logBessel) * -Math.expm1(-logBessel));
    this.logW += Math.log(lower + random.truncatedExponential(Math.exp(logW), upper - lower));
  }

  /** The root N of w·(I₀(N) − I₀(κ)) = E, which has the law of the minimum over all the terms. */
  private exactBound(logBessel: number): number {
    const { kappa } = this;
    const rise = softplus(Math.log(this.random.exponential()) - this.logW - logBessel);
    const ratio = besselRatio(kappa);
    let reach =
      (2 * rise) / (ratio + Math.sqrt(ratio * ratio + 2 * besselRatioSlope(kappa, ratio) * rise));
    for (let attempt = 0; attempt < 20 && reach > 1e-5 * kappa; attempt++) {
      const correction = (logI0(kappa + reach) - logBessel - rise) / besselRatio(kappa + reach);
      reach -= correction;
      if (Math.abs(correction) < 1e-5 * reach) break; // the error left is about its square
    }
    return kappa + reach;
  }

  /** The paper's step 6: the smallest of Z bounds. */
  private truncatedBound(logFactorials: Float64Array): number {
    const logQuarterSquare = 2 * Math.log(this.kappa / 2);
    let least = Infinity;
    let chosen = 0;
    for (let k = 1; k <= logFactorials.length; k++) {
      const logRate = this.logW + k * logQuarterSquare - logFactorials[k - 1];
      const logFactor = softplus(Math.log(this.random.exponential()) - logRate) / (2 * k);
      if (logFactor < least) {
        least = logFactor;
        chosen = k;
      }
    }
    this.largestTerm = Math.max(this.largestTerm, chosen);
    return this.kappa * Math.exp(least);
  }
}
