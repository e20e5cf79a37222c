import type { Patch } from '../options/flags';
import { checkChoices, type Choices } from '../options/options';
import type { StoredInput } from '../result/stored';
import { QUESTION_OF_TEST } from '../text/question-names';

/** These options describe one column of angles, or are written in its unit. */
const OF_THE_COLUMN: (keyof Choices)[] = [
  'kind',
  'axial',
  'unit',
  'period',
  'rotate',
  'relativeTo',
  'missing',
  'expected',
  'margin',
  'prior',
  'test',
  'orientation',
  'plotBin',
  'plotCompass',
  'plotCentre',
];

/** A named test goes with its question, and activity curves go with exploring. */
function droppedByQuestion({ test }: Choices, { question }: Patch): Choices {
  if (question === undefined) return {};
  const asked = [question].flat();
  return {
    ...(test && !asked.includes(QUESTION_OF_TEST[test]) && { test: undefined }),
    ...(asked.length > 0 && { overlap: undefined }),
  };
}

/**
 * An option that was given for one column must not pass to another, nor a prior or reference to
 * other groups, and a new unit replaces a period.
 * A gap that the editor chose keeps its stations when its length is changed, and
 * the other way round. The last argument is the input of the result that is shown.
 */
export function patchChoices(
  choices: Choices,
  patch: Patch,
  {
    angle: angleInUse,
    group: groupInUse,
    minGap,
    minGapBy,
  }: Partial<Pick<StoredInput, 'angle' | 'group' | 'minGap' | 'minGapBy'>> = {},
): Choices {
  const otherColumn =
    Array.isArray(patch.angle) &&
    angleInUse !== undefined &&
    !patch.angle.some((name) => angleInUse.includes(name));
  const outdated = otherColumn
    ? Object.fromEntries(OF_THE_COLUMN.map((name) => [name, undefined]))
    : patch.unit
      ? { period: undefined }
      : {};
  const otherGroups =
    Array.isArray(patch.group) && groupInUse && String(patch.group) !== String(groupInUse);
  const ofGroups = otherGroups ? { prior: undefined, reference: undefined } : {};
  const gap =
    minGap && (patch.minGap || patch.minGapBy)
      ? { minGap, minGapBy }
      : patch.minGap === null
        ? { minGapBy: undefined }
        : {};
  const ofQuestion = droppedByQuestion(choices, patch);
  return checkChoices({ ...choices, ...outdated, ...ofGroups, ...ofQuestion, ...gap, ...patch });
}
