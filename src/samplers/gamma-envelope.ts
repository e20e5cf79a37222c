import { besselRatioComplement, logI0Scaled } from '../numerics/bessel';
import type { Random } from '../numerics/random';
import type { Envelope } from './envelope';

/** Winitzki's approximation of Lambert's W₀ on (−1/e, 0), as a function of e·t. */
const lambertW = (scaled: number): number =>
  scaled / (1 + 1 / (1 / Math.sqrt(2 * scaled + 2) + 1 / (Math.E - 1) - Math.SQRT1_2));

/**
 * The shifted gamma envelope of Forbes and Mardia (2015), in their notation, rearranged so that
 * tight data do not cancel.
 */
export class GammaEnvelope implements Envelope {
  private readonly c1: number;
  private readonly c2: number;
  private kappa0 = 0.5;
  private logI0AtKappa0 = 0.5;
  private alpha = 0.5;
  private beta = 0.5;
  private epsilon = 0.5;
  /** 1 − (β − β₀). */
  private slack = 0.5;

  constructor(private readonly eta: number) {
    this.c1 = 0.5 + (1 - 0.5 / eta) / (2 * eta);
    this.c2 = 0.25 / eta - 2 / (3 * Math.sqrt(eta));
  }

  fit(spread: number): void {
    const { eta, c1, c2 } = this;
    const beta0 = spread - 1;
    const square = 2 * eta + eta * beta0 * eta * beta0;
    const lower = Math.sqrt(square) / eta - beta0;
    const upper =
      beta0 < 0
        ? (Math.sqrt(square + 1) - (eta + 1) * beta0) / (eta * spread * (2 - spread))
        : (2 + 1 / eta) / ((eta + 1) * beta0 + Math.sqrt(square + 1));
    const kappa0 = (1 - c1) * lower + c1 * upper;
    const complement = besselRatioComplement(kappa0);
    const excess =
      beta0 <= c2 ? complement : complement / (1 + 40 * eta * (beta0 - c2) * (beta0 - c2)); // β − β₀ − r
    this.kappa0 = kappa0;
    this.logI0AtKappa0 = logI0Scaled(kappa0);
    this.slack = complement - excess;
    const c3 = (this.logI0AtKappa0 / kappa0 + this.slack) / excess;
    const c4 = lambertW(c3 * Math.exp(c3 + 1));
    this.beta = spread - this.slack;
    this.epsilon = (c4 * kappa0) / (c3 - c4);
    this.alpha = excess * (kappa0 + this.epsilon);
  }

  propose(random: Random): number {
    return random.gamma(this.eta * this.alpha + 1) / (this.eta * this.beta) - this.epsilon;
  }

  logAcceptance(kappa: number): number {
    const { kappa0, epsilon } = this;
    const logProposal =
      this.alpha * Math.log((kappa + epsilon) / (kappa0 + epsilon)) + this.slack * (kappa - kappa0);
    return this.eta * (this.logI0AtKappa0 - logI0Scaled(kappa) - logProposal);
  }
}
