// Can the groups share one κ?
import type { Samples } from '../../design/samples';
import type { Engine } from '../../engines/engine';
import { type Checks, type Test, testOf } from '../../result/result';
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

/** The test that rejects a common κ, if one does. */
export function rejectionOfCommonKappa(
  engine: Engine,
  equalKappa: Checks['equalKappa'],
): Test | null {
  const own = engine.ownRejectionOfCommonKappa?.();
  if (own) return own;
  return equalKappa && failsEqualKappa(engine.samples, equalKappa)
    ? testOf('equal-kappa', equalKappa)
    : null;
}
