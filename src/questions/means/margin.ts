// Are the differences between means smaller than the margin that the user gave?
import { quotedList, withCommas } from '../../text/phrases';
import type { ClaimedPair, ClaimOf, Facts } from '../claim';
import { type Phrases, sentence } from '../phrases';
import type { Question } from '../question';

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
      standing: 'asked',
      compared: pairs.length,
      alike,
      isExceeded: pairs.some(exceeds),
    },
  ];
}

function wordMargin({ compared, alike, isExceeded }: MarginClaim, say: Phrases): string[] {
  if (compared === 0) return [`There is no pair of means to hold against ${say.margin}.`];
  if (alike.length > 0) {
    const who =
      alike.length === 1
        ? quotedList([alike[0].from, alike[0].to])
        : `of the ${withCommas(compared)} pairs compared, ${withCommas(alike.length)}`;
    return [sentence(`${who} are alike in mean ${say.noun}, to within ${say.margin}`)];
  }
  if (isExceeded)
    return [
      `${compared === 1 ? 'The' : 'At least one'} difference in mean ${say.noun} is larger than ${say.margin}.`,
    ];
  return [`A difference larger than ${say.margin} is neither shown nor ruled out.`];
}

export const margin: Question<MarginClaim> = { claims: marginClaims, words: wordMargin };
