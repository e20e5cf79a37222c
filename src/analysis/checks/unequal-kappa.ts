// Can the groups share one κ?
import { consistenciesIn, testEqualConsistency } from '../../design/consistency';
import type { Samples } from '../../design/samples';
import type { Engine } from '../../engines/engine';
import type { Checks } from '../../result/result';
import { ERROR_RATE } from '../../statistics/levels';

/** With many angles any test fails, and concentrations this close change no conclusion. */
const LEAST_KAPPA_RATIO = 1.1;

function failsEqualKappa(
  { effective, posteriors }: Samples,
  equalKappa: Checks['equalKappa'],
): boolean {
  if (!equalKappa || equalKappa.p >= ERROR_RATE) return false;
  const medians = effective
    .filter(({ resultant }) => resultant.size > 1)
    .map(({ resultant }) => posteriors.alone(resultant)?.kappa.quantile(0.5) ?? Infinity);
  return Math.max(...medians) >= LEAST_KAPPA_RATIO * Math.min(...medians);
}

/**
 * The test that rejects a common κ, if one does. A model of the subjects has a κ for their rows, and
 * it is the test of consistency that compares those.
 */
export function rejectionOfCommonKappa(
  { samples, modelsSubjects }: Engine,
  equalKappa: Checks['equalKappa'],
): { p: number } | null {
  const ofRows = modelsSubjects ? testEqualConsistency(consistenciesIn(samples)) : null;
  if (ofRows && ofRows.p < ERROR_RATE) return ofRows;
  return failsEqualKappa(samples, equalKappa) ? equalKappa : null;
}
