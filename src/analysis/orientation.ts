// Has a sample one preferred direction?
import { rayleighTest } from '../model/classical';
import { Evidence } from '../model/evidence';
import type { Resultant } from '../model/resultant';
import type { Oriented } from '../result/result';
import { ERROR_RATE, LOG10_MODERATE } from './levels';

export interface Orientedness {
  oriented: Oriented;
  meanResultantLength: number;
  rayleighP: number;
  log10BayesFactorDirected: number | null;
}

/** The factor is null when it is infinite. */
export function orientedVerdict(rayleighP: number, log10Factor: number | null): Oriented {
  const factor = log10Factor ?? Infinity;
  if (rayleighP < ERROR_RATE && factor >= 0) return 'yes';
  return factor <= -LOG10_MODERATE ? 'no' : 'unclear';
}

export function orientationOf(resultant: Resultant): Orientedness {
  const [rayleighP, factor] = [rayleighTest(resultant).p, new Evidence([resultant]).log10Directed()];
  return {
    oriented: orientedVerdict(rayleighP, factor),
    meanResultantLength: resultant.length / resultant.size,
    rayleighP,
    log10BayesFactorDirected: factor,
  };
}

export const isOriented = ({ orientations }: { orientations: Orientedness[] }, group: number): boolean =>
  orientations[group].oriented === 'yes';
