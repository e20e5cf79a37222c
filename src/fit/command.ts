// The command that reproduces a result.
import type { InputSummary } from '../data/dataset';
import { fileWord, patchWords } from '../options/flags';
import { flagsFor } from '../options/option-spec';
import { type Choices, OPTIONS, settingsOf } from '../options/options';
import type { Warning } from '../options/warning';
import { filesOf } from '../result/stored';

/** What was detected is spelled out, so that the command does not depend on later guessing. */
export function commandFor(
  verb: string,
  input: InputSummary,
  choices: Choices,
  warnings: Warning[],
): string | null {
  if (input.file === null) return null;
  const pinned: Choices = {
    ...choices,
    sheet: input.sheet ?? undefined,
    angle: input.summary ? undefined : input.angle,
    group: input.group,
    subject: input.subject,
    covariate: input.covariate,
    minGap: input.minGap ?? undefined,
    minGapBy: input.minGapBy,
    // Naming a unit that is in doubt would settle the doubt, and give another answer.
    unit: warnings.some(({ withholds }) => withholds === 'unit')
      ? undefined
      : (choices.unit ?? input.unit ?? undefined),
  };
  const ungrouped =
    input.group.length === 0 && input.angle.length === 1 ? patchWords({ group: [] }) : [];
  return [
    'vonmises',
    verb,
    ...filesOf(input).map(fileWord),
    ...ungrouped,
    ...(choices.subject?.length === 0 ? patchWords({ subject: [] }) : []),
    ...(choices.minGapBy?.length === 0 ? patchWords({ minGapBy: [] }) : []),
    ...flagsFor(OPTIONS, pinned),
    // A report would choose for itself if the common κ were left unsaid.
    ...(verb === 'fit' && settingsOf(choices).kappa === 'common'
      ? patchWords({ kappa: 'common' })
      : []),
  ].join(' ');
}
