// Can the groups share one κ?
import type { Samples } from '../../design/samples';
import { ERROR_RATE } from '../../model/levels';
import type { Checks } from '../../result/result';

/** With many angles any test fails, and concentrations this close change no conclusion. */
const LEAST_KAPPA_RATIO = 1.1;

export function failsEqualKappa(
  { effective, posteriors }: Samples,
  equalKappa: Checks['equalKappa'],
): boolean {
  if (!equalKappa || equalKappa.p >= ERROR_RATE) return false;
  const medians = effective
    .filter(({ resultant }) => resultant.size > 1)
    .map(({ resultant }) => posteriors.alone(resultant)?.kappa.quantile(0.5) ?? Infinity);
  return Math.max(...medians) >= LEAST_KAPPA_RATIO * Math.min(...medians);
}
