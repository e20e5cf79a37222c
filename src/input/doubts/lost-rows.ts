import { describeSkips, totalSkipped, type Skip } from '../../data/skips';
import { warningOf, type Warning } from '../../options/warning';
import { counted, quotedList } from '../../text/phrases';

/** `lostGroups` were named in the file, but have no angle left. */
export function skipWarnings(skips: Skip[], lostGroups: string[] = []): Warning[] {
  const total = totalSkipped(skips);
  const causes = [
    total > 0 && `${counted(total, 'value')} ${total === 1 ? 'was' : 'were'} skipped: ${describeSkips(skips)}.`,
    lostGroups.length > 0 && `${quotedList(lostGroups)} ${lostGroups.length === 1 ? 'has' : 'have'} no angles, and dropped out.`,
  ].filter(Boolean);
  return causes.length ? [warningOf('rows-skipped', `${causes.join(' ')} Correct any that should count, and fit again.`)] : [];
}
