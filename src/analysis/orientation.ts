// Has a sample one preferred direction?
import { rayleighTest } from '../model/classical';
import { Evidence } from '../model/evidence';
import type { Resultant } from '../model/resultant';
import type { Oriented } from '../result/result';
import { orientedVerdict } from '../verdict/rules';

export interface OrientationEvidence {
  oriented: Oriented;
  meanResultantLength: number;
  rayleighP: number;
  log10BayesFactorDirected: number | null;
}

export function orientationOf(resultant: Resultant): OrientationEvidence {
  const [rayleighP, factor] = [rayleighTest(resultant).p, new Evidence([resultant]).log10Directed()];
  return {
    oriented: orientedVerdict(rayleighP, factor),
    meanResultantLength: resultant.length / resultant.size,
    rayleighP,
    log10BayesFactorDirected: factor,
  };
}
