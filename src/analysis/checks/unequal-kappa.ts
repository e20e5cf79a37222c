import { greatest, least } from 'd3-array';
import type { Checks } from '../../result/result';
import { ERROR_RATE } from '../levels';
import type { Samples } from '../samples';

/** With many angles any test fails, and concentrations this close change no conclusion. */
const LEAST_KAPPA_RATIO = 1.1;

export interface UnequalKappa {
  p: number;
  loose: { name: string; kappa: number };
  tight: { name: string; kappa: number };
}

/** The two extreme groups, if one common κ fails its check. */
export function unequalConcentrations({ groups, posteriors }: Samples, equalKappa: Checks['equalKappa']): UnequalKappa | null {
  if (!equalKappa || equalKappa.p >= ERROR_RATE) return null;
  const own = groups
    .filter(({ resultant }) => resultant.size > 1)
    .map(({ name, resultant }) => ({ name, kappa: posteriors.alone(resultant)?.kappa.quantile(0.5) ?? Infinity }));
  const [loose, tight] = [least(own, (group) => group.kappa), greatest(own, (group) => group.kappa)];
  return loose && tight && tight.kappa >= LEAST_KAPPA_RATIO * loose.kappa ? { p: equalKappa.p, loose, tight } : null;
}
