// Do the angles gather at two opposite directions?
import { testAxial } from '../../model/axial-check';
import type { Component } from '../../model/shapes/mixture';
import type { Group } from '../../model/tally';
import { TWO_PI, wrapSigned } from '../../numerics/circle';
import type { Checks } from '../../result/result';
import { namesOf } from '../../text/phrases';
import { ERROR_RATE } from '../levels';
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

/** Two peaks that are plainly not opposite are no axis. */
export const areOblique = (peaks?: Component[]): boolean =>
  peaks !== undefined &&
  Math.abs(wrapSigned(peaks[1].direction - peaks[0].direction)) < NEARLY_OPPOSITE;
