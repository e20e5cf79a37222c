import { FIXED_RUN } from '../../src/engines/regression/regression';
import { EFFECT_RUN } from '../../src/questions/effects/sizes';
import { Peaks } from '../../src/questions/shapes/peaks';

/**
 * The claims that are counted rest on tests. Only the intervals beside them rest on draws, which
 * would take most of the time. This alters the bundle that it is part of, and no other.
 */
export function skipIntervals() {
  for (const run of [FIXED_RUN, EFFECT_RUN])
    Object.assign(run, { chains: 1, draws: 20, burnIn: 0 });
  Object.assign(Peaks.prototype, { of: () => [], differences: () => null });
}
