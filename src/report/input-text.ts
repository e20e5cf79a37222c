import { hoursPerUnit } from '../input/quantity';
import { type Severity, severityOf, shownWarnings } from '../options/warning';
import { filesOf, type StoredInput, type StoredResult } from '../result/stored';
import { counted, fewNames, quoted, quotedList, withCommas } from '../text/phrases';
import { givenText, unitName } from '../wording/format-angle';
import { thinningText } from '../wording/thinning';
import { paragraph, type Section } from './document';

const LABELS: Record<Severity, string> = { doubt: 'Doubt', note: 'Note' };

/** One sentence on what was read. */
function inputText(input: StoredInput): string {
  const {
    sheet,
    angle,
    group,
    count,
    summary,
    axial,
    used,
    skipped,
    subjects,
    where = [],
    relativeTo = null,
    excluded = 0,
  } = input;
  const files = filesOf(input);
  const named =
    files.length > 1 ? `${counted(files.length, 'file')} (${fewNames(files)})` : quotedList(files);
  const source =
    files.length === 0 ? '' : ` from ${named}${sheet === null ? '' : `, sheet ${quoted(sheet)}`}`;
  const parts = [
    summary && 'summary rows',
    angle.length === 1 && `column ${quotedList(angle)}`,
    angle.length > 1 && `a group in each of the columns ${quotedList(angle)}`,
    input.rotate && `rotated by ${givenText(input.rotate, input, 'span')}`,
    relativeTo !== null && `less ${quoted(relativeTo)}`,
    group.length > 0 && `grouped by ${quotedList(group)}`,
    subjects && `${counted(subjects, 'subject')} in ${quotedList(input.subject ?? [])}`,
    input.covariate?.length && `allowing for ${quotedList(input.covariate)}`,
    count !== null && `counted by ${quoted(count)}`,
    input.notation === 'date' ? 'as the time of year' : `in ${unitName(input)}`,
    hoursPerUnit(input) && 'shown as times of day',
    axial && 'axial',
  ];
  const filtered = where.length
    ? ` Keeping only ${quotedList(where)} left out ${counted(excluded, 'row')}.`
    : '';
  return `${counted(used, 'angle')}${source}: ${parts.filter(Boolean).join(', ')}.${filtered} ${skipped ? withCommas(skipped) : 'None'} skipped.`;
}

export const inputSection = (input: StoredInput): Section => ({
  id: 'input',
  title: 'What was read',
  blocks: [paragraph([inputText(input), thinningText(input)].filter(Boolean).join(' '))],
});

export function warningSections(all: StoredResult['warnings']): Section[] {
  const warnings = shownWarnings(all);
  return warnings.length
    ? [
        {
          id: 'warnings',
          title: 'Warnings',
          blocks: [
            {
              kind: 'list',
              items: warnings.map(
                (warning) => `${LABELS[severityOf(warning)]}: ${warning.message} (${warning.code})`,
              ),
            },
          ],
        },
      ]
    : [];
}
