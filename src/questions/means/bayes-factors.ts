// A Bayes factor asks another question than the verdict does, so the two can point different ways.
import { type Block, paragraph } from '../../document/document';
import type { MeansVerdict } from '../../result/result';
import { planOf, type StoredResult } from '../../result/stored';
import { LOG10_MODERATE } from '../../statistics/levels';
import { factorText, probabilityText } from '../../wording/format-number';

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

/** Of more than this, only the pairs with a finding are listed at first. */
export const SOME_PAIRS = 10;

/** Each follows on from “The Bayes factor”. */
export const REASONS: Record<Disagreement, string> = {
  'small-difference':
    'is low because it supposes a difference of any size, and so discounts a small one.',
  'no-proof-of-likeness':
    'favours one mean only against a difference of any size. It does not rule out those that the interval allows.',
  'lack-of-direction':
    'gives every group the same κ, and so takes a group with no direction to have one.',
  'inside-margin': 'favours a difference, but one that is smaller than the margin.',
  'assumes-more':
    'is high because it relies on one common κ, and makes no allowance for the number of pairs.',
};

const partitionText = (sets: string[][]): string => sets.map((set) => set.join(' = ')).join(' ≠ ');

export function evidenceBlocks(result: StoredResult): Block[] {
  const { evidence, kappa, model, verdict, groups, contrasts, slopes } = result;
  const { log10BayesFactorDifferent: factor, partitions } = evidence;
  if (slopes?.length)
    return [
      paragraph(
        'The differences are those at the covariates’ means. Bayes factors and ratios of κ are not given with covariates.',
      ),
    ];
  if (planOf(result).engine !== 'exact') return [];
  if (verdict?.grounds.shared)
    return [
      paragraph(
        'Bayes factors for differences are not given: they assume that the groups share no subjects.',
      ),
    ];
  if (factor === null)
    return [
      paragraph(
        `Bayes factors for differences are not available: ${kappa === null ? 'they assume one common concentration' : 'the angles within the groups do not vary'}.`,
      ),
    ];
  const basis = paragraph(
    `Bayes factors use the data alone, with uniform priors on the means and on the mean resultant length.${model.kappa === 'separate' ? ' Unlike the intervals, those for differences assume one common κ.' : ''}`,
  );
  // With two groups it is the pair's own, which the table has.
  if (groups.length === 2) return [basis];
  const disagreement = verdict?.means && disagreementOf(verdict.means, factor);
  const overall = `The Bayes factor for separate means against one common mean is ${factorText(factor)}.`;
  const groupings: Block = {
    kind: 'table',
    title: 'Most probable groupings',
    note: '“=” does not prove that two means are the same.',
    columns: [
      { title: 'Grouping', isText: true },
      {
        title: 'Probability',
        help: 'Of this pattern of equal and unequal means, if all patterns were equally likely beforehand. It rests on the Bayes factors.',
      },
    ],
    rows: partitions.map(({ sets, probability }) => [
      partitionText(sets),
      probabilityText(probability),
    ]),
  };
  return [
    paragraph(disagreement ? `${overall} It ${REASONS[disagreement]}` : overall),
    basis,
    // Groupings under a common κ that was rejected can contradict the answer.
    ...(partitions.length && model.kappa === 'common'
      ? [
          {
            kind: 'folded' as const,
            panelOnly: contrasts.length > SOME_PAIRS,
            title: 'Groupings, by Bayes factors alone',
            blocks: [groupings],
          },
        ]
      : []),
  ];
}
