import type { StoredInput } from '../result/stored';
import { counted, quoted, quotedList } from '../text/phrases';

/** Which records a least gap left out. Null if there was no such gap. */
export function gapSentence({
  minGap,
  minGapBy = [],
  minGapDates,
  group,
  thinned = 0,
}: StoredInput): string | null {
  if (!minGap) return null;
  const alike = [...group, ...minGapBy];
  return `We dropped ${counted(thinned, 'record')} that came less than ${minGap} minutes after the previous one${alike.length ? ` with the same ${quotedList(alike)}` : ''}${minGapDates ? `, as dated by ${quoted(minGapDates)}` : ''}.`;
}
