import {
  type Block,
  type Column,
  figureBlocks,
  paragraph,
  type Section,
} from '../../document/document';
import { leadingContrasts } from '../../figures/forests';
import type { KappaRatio } from '../../model/kappa-ratio';
import { P_COLUMN, STATISTIC_COLUMN } from '../../report/checks-section';
import { estimateCells, intervalColumn } from '../../report/estimates-section';
import type { FitFigures } from '../../report/fit-figures';
import { hasSeveralPeaks, type MeansVerdict, type Result, type Test } from '../../result/result';
import { type StoredResult, withClaims } from '../../result/stored';
import { counted, quoted, withCommas } from '../../text/phrases';
import { differenceText } from '../../wording/format-angle';
import {
  ABSENT,
  factorText,
  orAbsent,
  percent,
  probabilityText,
  significant,
  statisticText,
} from '../../wording/format-number';
import { effectsTables } from '../effects/view';
import { peakDifferenceBlocks } from '../shapes/view';
import { type Disagreement, disagreementOf } from './bayes-factors';

type StoredContrast = StoredResult['contrasts'][number];

const READINGS: Record<MeansVerdict, string> = {
  different: 'differ',
  alike: 'alike',
  withheld: 'withheld',
  possible: 'may differ',
  'not-shown': 'not shown',
  'not-comparable': 'not comparable',
};

/** Each follows on from “The Bayes factor”. */
const REASONS: Record<Disagreement, string> = {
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
const FEW_PAIRS = 3;
/** Of more than this, only the pairs with a finding are listed at first. */
const SOME_PAIRS = 10;
const FINDINGS: MeansVerdict[] = ['different', 'possible', 'alike'];
const MARKS = ['†', '‡', '§', '¶', '‖'];

const PAIRED_COLUMN: Column = {
  title: 'Paired',
  isText: true,
  help: 'Whether the difference is the mean of the subjects’ own turns. That is used where it is the more precise, and takes no prior.',
};

const partitionText = (sets: string[][]): string => sets.map((set) => set.join(' = ')).join(' ≠ ');

function ratioText({ median, lower, upper }: KappaRatio): string {
  return `${significant(median, 2)} (${significant(lower, 2)} to ${significant(upper, 2)})`;
}

/** The table, and a line for each way in which a Bayes factor disagrees with its row's verdict. */
function contrastBlocks(title: string, contrasts: StoredContrast[], result: StoredResult): Block[] {
  const { model, groups, input, verdict } = result;
  const withFactors = result.kappa !== null && !verdict?.grounds.shared && !result.slopes?.length;
  const disagreements = contrasts.map(
    (contrast) =>
      contrast.verdict && disagreementOf(contrast.verdict, contrast.log10BayesFactorDifferent),
  );
  const reasons = [...new Set(disagreements.flatMap((each) => each ?? []))];
  const peaked = new Set(groups.filter(hasSeveralPeaks).map((group) => group.name));
  const pOf = new Map(
    result.contrasts.map((contrast, i) => [contrast, verdict?.grounds.contrasts[i].p]),
  );
  const columns: Column[] = [
    { title: 'Pair', isText: true },
    ...(verdict?.grounds.shared ? [PAIRED_COLUMN] : []),
    {
      title: 'Difference',
      help: 'The first mean minus the second, the short way round. It is in brackets if either mean says little.',
    },
    intervalColumn(model.level, 'the true difference'),
    {
      title: 'P(> 0)',
      help: 'The probability that the difference is positive. For nearly opposite groups it is near 0.5, since either way round is as short.',
    },
    ...(withFactors
      ? [
          {
            title: 'Bayes factor',
            help: 'How many times better two means explain the data than one, under one common κ. It does not decide the verdict.',
          },
        ]
      : []),
    ...(verdict
      ? [
          {
            title: 'p',
            help: 'How often equal means would give so large a difference, allowing for the number of pairs.',
          },
          {
            title: 'Verdict',
            isText: true,
            help: 'From the data alone. It allows for the number of pairs, which the intervals do not. “Not shown” does not mean that there is no difference.',
          },
          {
            title: 'Ratio of κ',
            help: `The first group’s concentration over the second’s, with its ${percent(model.level)} interval. Below 1, the first is more scattered.`,
          },
        ]
      : []),
  ];
  const rows = contrasts.map((contrast, i) => {
    const {
      from,
      to,
      paired,
      verdict: reading,
      kappaRatio,
      log10BayesFactorDifferent: factor,
    } = contrast;
    const [disagreement, severalPeaks, incomparable] = [
      disagreements[i],
      !paired && (peaked.has(from) || peaked.has(to)),
      reading === 'not-comparable' || reading === 'withheld',
    ];
    return [
      `${to} − ${from}`,
      ...(verdict?.grounds.shared ? [paired ? 'yes' : 'no'] : []),
      ...estimateCells(differenceText(contrast, input), incomparable || severalPeaks),
      probabilityText(contrast.probabilityPositive),
      ...(withFactors
        ? [
            orAbsent(factor, factorText) +
              (disagreement ? ` ${MARKS[reasons.indexOf(disagreement)]}` : ''),
          ]
        : []),
      ...(reading
        ? [
            incomparable ? ABSENT : orAbsent(pOf.get(contrast), probabilityText),
            READINGS[reading] + (severalPeaks ? ' (several peaks)' : ''),
            orAbsent(kappaRatio, ratioText),
          ]
        : []),
    ];
  });
  const notes = [
    ...(rows.some((row) => row.some((cell) => cell.startsWith('(')))
      ? ['A difference in brackets says little.']
      : []),
    ...reasons.map((reason, i) => `${MARKS[i]} The Bayes factor ${REASONS[reason]}`),
  ];
  return [{ kind: 'table', title, columns, rows, note: notes.join(' ') }];
}

function evidenceBlocks({
  evidence: { log10BayesFactorDifferent: factor, partitions },
  kappa,
  verdict,
  groups,
  contrasts,
  slopes,
}: StoredResult): Block[] {
  if (slopes?.length)
    return [
      paragraph(
        'The differences are those at the covariates’ means. Bayes factors and ratios of κ are not given with covariates.',
      ),
    ];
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
  // With two groups it is the pair's own, which the table has.
  if (groups.length === 2) return [];
  const disagreement = verdict?.means && disagreementOf(verdict.means, factor);
  const overall = `For every group having its own mean, against one mean for all, the Bayes factor is ${factorText(factor)}.`;
  const groupings: Block = {
    kind: 'table',
    title: 'Most probable groupings',
    note: '“=” is no proof of likeness.',
    columns: [
      { title: 'Grouping', isText: true },
      {
        title: 'Probability',
        help: 'Of this pattern of equal and unequal means, if all patterns were equally likely beforehand. It rests on the Bayes factors, so “=” is no proof of likeness.',
      },
    ],
    rows: partitions.map(({ sets, probability }) => [
      partitionText(sets),
      probabilityText(probability),
    ]),
  };
  return [
    paragraph(disagreement ? `${overall} It ${REASONS[disagreement]}` : overall),
    ...(partitions.length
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

function pairCounts({ contrasts }: Result): Block {
  const counts = Object.entries(READINGS).flatMap(([verdict, reading]) => {
    const { length } = contrasts.filter((contrast) => contrast.verdict === verdict);
    return length ? `${reading}, ${withCommas(length)}` : [];
  });
  return paragraph(
    `The verdicts on the ${counted(contrasts.length, 'pair')}: ${counts.join('; ')}.`,
  );
}

function testsTable({ verdict, input, contrasts }: Result): Block {
  const { grounds } = verdict;
  const row = (
    question: string,
    method: string,
    test: Test | null,
    p: number | null | undefined,
    reading: MeansVerdict | null,
  ): string[] => [
    question,
    method,
    orAbsent(test, statisticText),
    orAbsent(p, probabilityText),
    reading ? READINGS[reading] : 'cannot be judged',
  ];
  const compared = verdict.means !== 'not-comparable';
  return {
    kind: 'table',
    title: 'The tests behind the verdict',
    columns: [
      { title: 'Do they differ in', isText: true },
      { title: 'Test', isText: true },
      STATISTIC_COLUMN,
      P_COLUMN,
      { title: 'Verdict', isText: true },
    ],
    rows: [
      row(
        'Mean',
        grounds.means || !compared
          ? `Likelihood ratio, ${contrasts[0].paired ? 'subjects’ turns' : 'own κ'}`
          : 'The pairs, by Holm’s rule',
        compared ? grounds.means : null,
        compared ? verdict.p : null,
        verdict.means,
      ),
      row(
        'Spread',
        input.summary ? 'Likelihood ratio' : 'Distances from the median',
        grounds.spread,
        grounds.spread?.p,
        verdict.spread,
      ),
      ...(grounds.consistency
        ? [
            row(
              'Consistency',
              'Subjects’ mean cosines',
              grounds.consistency,
              grounds.consistency.p,
              verdict.consistency,
            ),
          ]
        : []),
      row(
        'Distribution',
        'Ranks, two harmonics',
        grounds.distributions,
        grounds.distributions?.p,
        verdict.distributions,
      ),
    ],
  };
}

export function differencesSections(result: StoredResult, figures: FitFigures): Section[] {
  const { contrasts, model } = result;
  if (contrasts.length === 0) return [];
  const claiming = withClaims(result);
  const leading = leadingContrasts(
    contrasts.filter(
      ({ verdict = 'different' }) => contrasts.length <= SOME_PAIRS || FINDINGS.includes(verdict),
    ),
  );
  const tables: Block[] =
    leading.length === contrasts.length
      ? contrastBlocks('Differences between means', contrasts, result)
      : [
          ...(leading.length
            ? contrastBlocks(
                `The clearest of the ${counted(contrasts.length, 'pair')}`,
                leading,
                result,
              )
            : []),
          {
            kind: 'folded',
            panelOnly: true,
            title: `All ${counted(contrasts.length, 'pair')}`,
            blocks: contrastBlocks('All differences', contrasts, result),
          },
        ];
  const reference =
    model.reference === null
      ? []
      : [paragraph(`Each group is compared with ${quoted(model.reference)}.`)];
  return [
    {
      id: 'differences',
      title: 'Differences',
      blocks: [
        ...figureBlocks(figures.interaction),
        ...effectsTables(result),
        ...reference,
        ...peakDifferenceBlocks(result),
        ...figureBlocks(figures.turns),
        ...figureBlocks(figures.differences),
        ...(claiming && contrasts.length > FEW_PAIRS ? [pairCounts(claiming)] : []),
        ...tables,
        ...(claiming ? [testsTable(claiming)] : []),
        ...evidenceBlocks(result),
      ],
    },
  ];
}
