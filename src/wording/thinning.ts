import type { StoredInput } from '../result/stored';
import { quotedColumns } from '../text/column-title';
import { counted, quoted } from '../text/phrases';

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
  return `${thinned ? `We dropped ${counted(thinned, 'record')} that` : 'No record'} came less than ${minGap} minutes after the previous one${alike.length ? ` with the same ${quotedColumns(alike)}` : ''}${minGapDates ? `, as dated by ${quoted(minGapDates)}` : ''}.`;
}
