// Are the differences between means smaller than the margin that the user gave?
import { VERDICT_LEVEL } from '../../statistics/levels';
import { quotedList, withCommas } from '../../text/phrases';
import { givenText } from '../../wording/format-angle';
import { percent } from '../../wording/format-number';
import type { ClaimedPair, ClaimOf, Facts } from '../claim';
import { type Phrases, sentence } from '../phrases';
import type { Topic } from '../topic';

interface MarginClaim extends ClaimOf<'margin'> {
  compared: number;
  alike: ClaimedPair[];
  /** Some difference is larger than the margin over its whole interval. */
  isExceeded: boolean;
}

/** If all the groups are alike, the claim about their means says so. */
function marginClaims({ pairs, model: { margin }, verdict }: Facts): MarginClaim[] {
  if (margin === null || (verdict.means === 'alike' && pairs.length > 0)) return [];
  const exceeds = ({ verdict, lower, upper }: ClaimedPair): boolean =>
    verdict === 'different' && Math.max(lower ?? 0, -(upper ?? 0)) > margin;
  const alike = pairs.filter((pair) => pair.verdict === 'alike');
  return [
    {
      kind: 'margin',
      priority: 'asked',
      compared: pairs.length,
      alike,
      isExceeded: pairs.some(exceeds),
    },
  ];
}

function wordMargin({ compared, alike, isExceeded }: MarginClaim, say: Phrases): string[] {
  if (compared === 0) return [`No pair of means ${say.it('can')} be compared with ${say.margin}.`];
  if (alike.length > 0) {
    const who =
      alike.length === 1
        ? quotedList([alike[0].from, alike[0].to])
        : `of the ${withCommas(compared)} pairs compared, ${withCommas(alike.length)}`;
    return [
      sentence(`${who} ${say.they('be')} alike in ${say.words.mean}, to within ${say.margin}`),
    ];
  }
  if (isExceeded)
    return [
      `${compared === 1 ? 'The' : 'At least one'} difference in ${say.words.mean} ${say.it('be')} larger than ${say.margin}.`,
    ];
  return [`A difference larger than ${say.margin} ${say.it('be')} neither shown nor ruled out.`];
}

function marginMethods(_: MarginClaim[], { facts: { model, pairs, input } }: Phrases): string[] {
  if (model.margin === null || pairs.length === 0) return [];
  const prior = model.priors.some(({ c }) => c > 0) ? ', under flat priors,' : '';
  return [
    `Groups counted as alike if the ${percent(VERDICT_LEVEL)} credible interval for their difference${prior} lay within ±${givenText(model.margin, input, 'span')}.`,
  ];
}

export const margin: Topic<MarginClaim> = {
  claims: marginClaims,
  words: wordMargin,
  methods: marginMethods,
};
