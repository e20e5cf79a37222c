// How much do the subjects differ from each other, and how much does each vary?
import { intervalColumn } from '../document/columns';
import type { Block } from '../document/document';
import type { Quantiles, Variation } from '../result/result';
import type { StoredResult } from '../result/stored';
import { joinWithAnd } from '../text/phrases';
import { type AngleStyle, deviationText, type EstimateText } from '../wording/format-angle';
import { fixed } from '../wording/format-number';
import type { ClaimOf, Facts } from './claim';
import type { Phrases } from './phrases';
import { type Citations, source } from './sources';
import type { Topic } from './topic';

const NAKAGAWA = source(
  ['Nakagawa, S.', 'Schielzeth, H.'],
  2010,
  'Repeatability for Gaussian and non-Gaussian data: a practical guide for biologists. Biological Reviews 85, 935–956',
);

type VariationClaim = ClaimOf<'variation'> & Variation;

/** No standard deviation describes several peaks. */
const variationClaims = ({ variation, severalPeaked }: Facts): VariationClaim[] =>
  variation && severalPeaked.length === 0
    ? [{ kind: 'variation', priority: 'background', ...variation }]
    : [];

/** Every level is written to the same precision. */
const levelText = (
  level: Quantiles,
  { subjects, cells, rows }: Variation,
  style: AngleStyle,
): EstimateText => deviationText(level, style, [subjects, cells ?? [], rows].flat());

const shareText = ({ median, lower, upper }: Quantiles): EstimateText => ({
  mean: fixed(median, 2),
  interval: `${fixed(lower, 2)} to ${fixed(upper, 2)}`,
});

function wordVariation(claim: VariationClaim, say: Phrases): string[] {
  const { subjects, cells, rows, repeatability } = claim;
  const share = shareText(repeatability);
  const shareSize = `${share.mean} (${say.intervalName} ${share.interval})`;
  if (!say.isPaper)
    return [
      `Subjects differ by a standard deviation of ${levelText(subjects, claim, say.input).mean}, and repeatability is ${shareSize}.`,
    ];
  const size = (level: Quantiles, name = ''): string => {
    const { mean, interval } = levelText(level, claim, say.input);
    return `${mean} (${name}${interval})`;
  };
  const levels = [
    `${size(subjects, `${say.intervalName} `)} between subjects`,
    ...(cells ? [`${size(cells)} in a subject’s response to each group`] : []),
    `${size(rows)} between observations within subjects`,
  ];
  const averaged = say.facts.model.kappa === 'separate' ? ', averaged over the groups,' : '';
  return [
    `The circular standard deviation${averaged} was ${joinWithAnd(levels)}.`,
    `Repeatability was ${shareSize}.`,
  ];
}

const variationMethods = (claims: VariationClaim[], _: Phrases, cite: Citations): string[] =>
  claims.map(
    () =>
      `Repeatability was the subjects’ share of the summed squared circular standard deviations ${cite.of(NAKAGAWA)}.`,
  );

function variationTables({ variation, input, model }: StoredResult): Block[] {
  if (!variation) return [];
  const row = (name: string, { mean, interval }: EstimateText): string[] => [name, mean, interval];
  const { subjects, cells, rows, repeatability } = variation;
  return [
    {
      kind: 'table',
      title: 'Variation at each level',
      note: `Each SD is a circular standard deviation${model.kappa === 'separate' ? ', averaged over the groups' : ''}. Repeatability is the subjects’ share of the sum of their squares.`,
      columns: [
        { title: 'Quantity', isText: true },
        { title: 'Median', help: 'The true value is as likely above this as below it.' },
        intervalColumn(model.level, 'the true value'),
      ],
      rows: [
        row('SD between subjects', levelText(subjects, variation, input)),
        ...(cells
          ? [row('SD of a subject’s response to each group', levelText(cells, variation, input))]
          : []),
        row('SD of observations within subjects', levelText(rows, variation, input)),
        row('Repeatability', shareText(repeatability)),
      ],
    },
  ];
}

export const variation: Topic<VariationClaim> = {
  claims: variationClaims,
  words: wordVariation,
  methods: variationMethods,
  view: (result) => ({ estimates: variationTables(result) }),
};
