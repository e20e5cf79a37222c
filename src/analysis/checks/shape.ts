// Do the angles follow the von Mises shape?
import type { Checks } from '../../result/result';
import type { ShapeTest } from '../../statistics/goodness-of-fit';
import { ERROR_RATE } from '../../statistics/levels';
import type { Group } from '../../statistics/tally';
import { namesOf } from '../../text/phrases';
import { overGroups } from './over-groups';

/**
 * With many angles any test fails. A misfit counts only if some arc's probability is wrong by this
 * much.
 */
const LEAST_MISFIT = 0.02;

export const failsShape = (shape: Checks['shape']): boolean =>
  shape !== null && shape.p < ERROR_RATE && shape.distance >= LEAST_MISFIT;

/** `tests` holds each group's own. */
export function shapeCheck(groups: Group[], tests: (ShapeTest | null)[]): Checks['shape'] {
  const found = overGroups(groups, (_, j) => tests[j]);
  return (
    found && {
      p: found.p,
      distance: Math.max(0, ...found.blamed.map((test) => test.distance)),
      groups: namesOf(found.blamed),
    }
  );
}
