// Has a sample one preferred direction?
import type { Samples } from '../design/samples';
import { rayleighTest } from '../model/classical';
import { adjustedAmongTested, falseDiscoveryAdjusted } from '../model/combine-tests';
import { Evidence } from '../model/evidence';
import { ERROR_RATE, LOG10_MODERATE } from '../model/levels';
import type { Resultant } from '../model/resultant';
import type { Oriented } from '../result/result';

export interface Orientedness {
  oriented: Oriented;
  meanResultantLength: number;
  rayleighP: number;
  orientedP: number;
  log10BayesFactorDirected: number | null;
}

/** The factor is null when it is infinite. */
export function orientedVerdict(rayleighP: number, log10Factor: number | null): Oriented {
  const factor = log10Factor ?? Infinity;
  if (rayleighP < ERROR_RATE && factor >= 0) return 'yes';
  return factor <= -LOG10_MODERATE ? 'no' : 'unclear';
}

/** `orientedP` is Rayleigh's p, if that was adjusted for other groups. */
export function orientationOf(resultant: Resultant, orientedP?: number): Orientedness {
  const [rayleighP, factor] = [
    rayleighTest(resultant).p,
    new Evidence([resultant]).log10Directed(),
  ];
  return {
    oriented: orientedVerdict(orientedP ?? rayleighP, factor),
    meanResultantLength: resultant.length / resultant.size,
    rayleighP,
    orientedP: orientedP ?? rayleighP,
    log10BayesFactorDirected: factor,
  };
}

export function orientationsOf({ effective, isJudged }: Samples): Orientedness[] {
  const tests = effective.map(({ resultant }, j) =>
    isJudged[j] ? rayleighTest(resultant).p : null,
  );
  return adjustedAmongTested(tests, falseDiscoveryAdjusted).map((p, j) => {
    const found = orientationOf(effective[j].resultant, p);
    return isJudged[j] ? found : { ...found, oriented: 'unclear' };
  });
}
