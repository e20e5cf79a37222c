import type { Random } from '../numerics/random';

/**
 * A bound on the density of κ given the means, exp(−η·(log I₀(κ) − κ + spread·κ)), where spread = 1
 * + β₀.
 */
export interface Envelope {
  fit(spread: number): void;
  propose(random: Random): number;
  /** Log of the density over the bound, at most 0, for a positive κ. */
  logAcceptance(kappa: number): number;
}
