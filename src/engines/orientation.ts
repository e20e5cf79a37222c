// Has a sample one preferred direction?
import type { Samples } from '../design/samples';
import type { Oriented } from '../result/result';
import { rayleighTest } from '../statistics/classical';
import { adjustedAmongTested, falseDiscoveryAdjusted } from '../statistics/combine-tests';
import { Evidence } from '../statistics/evidence';
import { ERROR_RATE, LOG10_MODERATE } from '../statistics/levels';

export interface Orientedness {
  oriented: Oriented;
  meanResultantLength: number;
  rayleighP: number;
  /** Rayleigh's p, adjusted for the number of groups. Null if the group was not tested. */
  orientedP: number | null;
  log10BayesFactorDirected: number | null;
}

/** The factor is null when it is infinite. */
export function orientedVerdict(rayleighP: number, log10Factor: number | null): Oriented {
  const factor = log10Factor ?? Infinity;
  if (rayleighP < ERROR_RATE && factor >= 0) return 'yes';
  return factor <= -LOG10_MODERATE ? 'no' : 'unclear';
}

/** Dependence does not make concentrated angles uniform, so a series is judged on all its rows. */
export function orientationsOf({ groups, isJudged }: Samples): Orientedness[] {
  const plain = groups.map(({ resultant }) => rayleighTest(resultant).p);
  const adjusted = adjustedAmongTested(
    plain.map((p, j) => (isJudged[j] ? p : null)),
    falseDiscoveryAdjusted,
  );
  return adjusted.map((orientedP, j) => {
    const { resultant } = groups[j];
    const factor = new Evidence([resultant]).log10Directed();
    return {
      oriented: orientedP === null ? 'unclear' : orientedVerdict(orientedP, factor),
      meanResultantLength: resultant.length / resultant.size,
      rayleighP: plain[j],
      orientedP,
      log10BayesFactorDirected: factor,
    };
  });
}

/**
 * Searching for a slope can make uniform angles look oriented. So a group must be oriented in
 * `forShapes` too, which is unadjusted unless the covariates matter.
 */
export function adjustedOrientations(adjusted: Samples, forShapes: Samples): Orientedness[] {
  const confirming = orientationsOf(forShapes);
  return orientationsOf(adjusted).map((own, j) =>
    own.oriented === 'yes' && confirming[j].oriented !== 'yes' ? confirming[j] : own,
  );
}
