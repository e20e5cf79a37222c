import type { Patch } from '../options/flags';
import { checkChoices, type Choices } from '../options/options';

/**
 * A unit, period or rotation that was given for one column must not pass to another, and a new unit
 * replaces a period. `angleInUse` holds the columns of the result that is shown.
 */
export function patchChoices(
  choices: Choices,
  patch: Patch,
  angleInUse: string[] | undefined,
): Choices {
  const otherColumn =
    Array.isArray(patch.angle) &&
    angleInUse !== undefined &&
    !patch.angle.some((name) => angleInUse.includes(name));
  const outdated = otherColumn
    ? { unit: undefined, period: undefined, rotate: undefined }
    : patch.unit
      ? { period: undefined }
      : {};
  return checkChoices({ ...choices, ...outdated, ...patch });
}
