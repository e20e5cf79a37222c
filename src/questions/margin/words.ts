import { quotedList, withCommas } from '../../text/phrases';
import { type Phrases, sentence } from '../phrases';
import type { MarginClaim } from './claims';

export function wordMargin({ compared, alike, isExceeded }: MarginClaim, say: Phrases): string[] {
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
