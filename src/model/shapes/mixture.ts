// A mixture of two von Mises laws, by the EM algorithm.
import { sum } from '../../numerics/arrays';
import { logI0Scaled } from '../../numerics/bessel';
import { TWO_PI } from '../../numerics/circle';
import { versine } from '../../numerics/symmetric-law';
import { resultantOf } from '../resultant';
import { maximumLikelihood, type VonMisesFit } from '../shape-fit';
import type { Tally } from '../tally';

const SETTLED = 1e-7;

export interface Component extends VonMisesFit {
  weight: number;
}

export interface Mixture {
  components: Component[];
  logLikelihood: number;
}

/** Its share of the mixture's log density. */
function logDensityOf({ weight, direction, kappa }: Component): (angle: number) => number {
  const logPeak = Math.log(weight / TWO_PI) - logI0Scaled(kappa);
  return (angle) => logPeak - kappa * versine(angle - direction);
}

export function mixtureDensity(components: Component[]): (angle: number) => number {
  const logDensities = components.map(logDensityOf);
  return (angle) =>
    logDensities.reduce((total, logDensity) => total + Math.exp(logDensity(angle)), 0);
}

export const logLikelihoodOf = ({ angles, counts }: Tally, component: Component): number =>
  sum(angles.map(logDensityOf(component)).map((logDensity, i) => counts[i] * logDensity));

/**
 * `mostKappa` bounds each component, or else one could close in on a single value. A bound of 0
 * makes it uniform.
 */
export function fitMixture(
  { angles, counts }: Tally,
  start: Component[],
  mostKappa: number[],
  rounds = 200,
): Mixture {
  const size = sum(counts);
  const shares = [counts.slice(), counts.slice()];
  let fit: Mixture = { components: start, logLikelihood: -Infinity };
  for (let round = 0, components = start; round < rounds; round++) {
    const [first, second] = components.map(logDensityOf);
    let logLikelihood = 0;
    for (let i = 0; i < angles.length; i++) {
      const [a, b] = [first(angles[i]), second(angles[i])];
      const logDensity = Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
      logLikelihood += counts[i] * logDensity;
      shares[0][i] = counts[i] * Math.exp(a - logDensity);
      shares[1][i] = counts[i] * Math.exp(b - logDensity);
    }
    if (!(logLikelihood > fit.logLikelihood + SETTLED * size)) break;
    fit = { components, logLikelihood };
    components = shares.map((share, k) => {
      const resultant = resultantOf(angles, share);
      return {
        weight: resultant.size / size,
        direction: resultant.direction,
        kappa: Math.min(mostKappa[k], maximumLikelihood(resultant).kappa),
      };
    });
  }
  return fit;
}
