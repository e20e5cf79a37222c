import type { Dataset } from '../../data/dataset';
import { byChoosing } from '../../options/problem';
import { warningOf, type Warning } from '../../options/warning';
import { quotedList } from '../../text/phrases';

/** Numbers read alike in every code page, so a guess matters only if a name has other letters. */
export function encodingWarnings(encoding: string | undefined, { groups }: Dataset): Warning[] {
  const names = groups.map((group) => group.name).filter((name) => /[^ -~°]/.test(name));
  const cause = `The file is not in Unicode and was read as ${encoding}, which may have garbled ${quotedList(names.slice(0, 3))}.`;
  return encoding && names.length
    ? [warningOf('encoding-guessed', cause, byChoosing('If so, name its code page', 'encoding'))]
    : [];
}
