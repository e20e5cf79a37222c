// A calm has no direction, but weather records often write it as north.
import { describeExamples } from '../../data/skips';
import { bySetting } from '../../options/problem';
import type { ReadOptions } from '../../options/read-options';
import { type Warning, warningOf } from '../../options/warning';
import { type Group, pooledTally } from '../../statistics/tally';
import { counted, quoted } from '../../text/phrases';
import { namesWind } from '../columns/vocabulary';
import type { Collector } from '../gather/collect';
import type { Layout } from '../roles/layout';

const FEWEST_CALMS = 3;
/** How many times commoner than any other reading a zero must be to be taken for calms. */
const CALM_EXCESS = 3;

/**
 * With no speeds to go by: zeros beside readings of 360, or far more of them than of any other
 * value.
 */
function zerosLikeCalms(groups: Group[], zeros: number, fullTurns: number): boolean {
  if (zeros < FEWEST_CALMS) return false;
  const { angles, counts } = pooledTally(groups.flatMap((group) => group.tally ?? []));
  const runnerUp = counts.toSorted().at(-2) ?? 0;
  return fullTurns > 0 || (angles.length > 8 && zeros > CALM_EXCESS * runnerUp);
}

export function calmWarnings(
  { calms, range }: Collector,
  { speed, angles }: Layout,
  groups: Group[],
  { where = [], missing = [] }: ReadOptions,
): Warning[] {
  if (speed && calms.count > 0) {
    const cause = `${counted(calms.count, 'row')} with a ${quoted(speed.name)} of 0 ${calms.count === 1 ? 'was' : 'were'} counted as north (${describeExamples(calms.examples)}). With no speed there is no direction.`;
    return [
      warningOf(
        'calm-rows',
        cause,
        bySetting('Leave the calms out', { where: [...where, `${speed.name}>0`] }),
      ),
    ];
  }
  if (
    speed ||
    !angles.some(({ label }) => namesWind(label)) ||
    !zerosLikeCalms(groups, range.zeros, range.fullTurns)
  )
    return [];
  const cause = `${counted(range.zeros, 'reading')} of 0 were counted as north. Weather records often write a calm so, and there is no column of speeds to tell.`;
  return [
    warningOf('calm-rows', cause, bySetting('Leave the zeros out', { missing: [...missing, '0'] })),
  ];
}
