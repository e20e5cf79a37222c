// A Bayes factor asks another question than the verdict does, so the two can point different ways.
import { LOG10_MODERATE } from '../../model/levels';
import type { MeansVerdict } from '../../result/result';

export type Disagreement =
  | 'small-difference'
  | 'no-proof-of-likeness'
  | 'lack-of-direction'
  | 'inside-margin'
  | 'assumes-more';

/** Null if they agree, or if the factor says nothing. */
export function disagreementOf(
  verdict: MeansVerdict,
  log10Factor: number | null,
): Disagreement | null {
  if (log10Factor === null || verdict === 'withheld') return null;
  const [favours, opposes] = [log10Factor >= LOG10_MODERATE, log10Factor <= -LOG10_MODERATE];
  switch (verdict) {
    case 'different':
      return favours ? null : 'small-difference';
    case 'alike':
      return favours ? 'inside-margin' : null;
    case 'not-comparable':
      return favours || opposes ? 'lack-of-direction' : null;
    default:
      if (opposes) return 'no-proof-of-likeness';
      return favours ? 'assumes-more' : null;
  }
}
