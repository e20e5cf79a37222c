// Do the angles gather at two opposite directions?
import { TWO_PI, wrapSigned } from '../../numerics/circle';
import type { Checks } from '../../result/result';
import { testAxial } from '../../statistics/axial-check';
import { ERROR_RATE } from '../../statistics/levels';
import type { Group } from '../../statistics/tally';
import { namesOf } from '../../text/phrases';
import { overGroups } from './over-groups';

const NEARLY_OPPOSITE = (5 / 12) * TWO_PI;

export const failsAxial = (axial: Checks['axial']): boolean =>
  axial !== null && axial.p < ERROR_RATE;

export function axialCheck(groups: Group[]): Checks['axial'] {
  const found = overGroups(groups, (group) => {
    const p = testAxial(group);
    return p === null ? null : { p };
  });
  return found && { p: found.p, groups: namesOf(found.blamed) };
}

/** Peaks that are more than two, or plainly not opposite, are no axis. */
export const areOblique = (modes?: number[]): boolean =>
  modes !== undefined &&
  (modes.length > 2 || Math.abs(wrapSigned(modes[1] - modes[0])) < NEARLY_OPPOSITE);
