import { findRoot } from '../numerics/roots';
import { expectation } from '../numerics/tabulated-density';
import type { Posterior } from './posterior';

export interface KappaRatio {
  median: number;
  lower: number;
  upper: number;
}

/** The law of one κ over another that is independent of it, with a central interval. */
export function kappaRatio(from: Posterior, to: Posterior, level: number): KappaRatio {
  // Averaging over the narrower of the two keeps the integrand smooth.
  const probabilityBelow = (ratio: number): number =>
    ratio * from.kappaSd <= to.kappaSd
      ? expectation(from.rule, (kappa) => to.kappa.cdf(ratio * kappa))
      : 1 - expectation(to.rule, (kappa) => from.kappa.cdf(kappa / ratio));
  const centre = Math.log(to.kappaMean / from.kappaMean);
  const reach = 20 * Math.hypot(from.kappaSd / from.kappaMean, to.kappaSd / to.kappaMean);
  const quantile = (probability: number): number =>
    Math.exp(
      findRoot(
        (log) => probabilityBelow(Math.exp(log)) - probability,
        centre - reach,
        centre + reach,
      ),
    );
  return {
    median: quantile(0.5),
    lower: quantile((1 - level) / 2),
    upper: quantile((1 + level) / 2),
  };
}
