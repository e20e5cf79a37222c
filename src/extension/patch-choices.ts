import type { Patch } from '../options/flags';
import { checkChoices, type Choices } from '../options/options';
import type { StoredInput } from '../result/stored';

/**
 * A unit, period, rotation or prior that was given for one column must not pass to another, nor a
 * prior or reference to other groups, and a new unit replaces a period.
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
    ? { unit: undefined, period: undefined, rotate: undefined, prior: undefined }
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
  return checkChoices({ ...choices, ...outdated, ...ofGroups, ...gap, ...patch });
}
