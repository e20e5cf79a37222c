// When and where each row was recorded, which a gap between records needs.
import { byHand, bySetting, InputError } from '../../options/problem';
import { type ReadOptions, USUAL_GAP } from '../../options/read-options';
import { datePartsIn } from '../columns/date-columns';
import type { Profile } from '../columns/profile';
import {
  namesDuration,
  namesOnlyTime,
  namesPlace,
  namesSpecies,
  namesStation,
} from '../columns/vocabulary';
import type { Frame } from '../frame/frame';

export interface Timing {
  /** A timestamp, or a date. */
  date: Profile;
  /** Null if the angles are themselves the time of day. */
  time: Profile | null;
  /** The gap is counted within each of their values. */
  stations: Profile[];
  /** In minutes. With none, the records are only searched for bursts. */
  gap: number | undefined;
}

const isTimeOfDay = (column: Profile, { unit, period }: ReadOptions): boolean =>
  unit !== 'dates' &&
  period === undefined &&
  (column.clock || (namesOnlyTime(column.label) && !namesDuration(column.label)));

/** The likeliest column of stations, and one of species, unless they make the groups. */
function likelyStations(unused: Profile[], { complete }: Frame): Profile[] {
  const varied = unused.filter(
    ({ levels, named }) => (levels.length > 1 || !complete) && levels.length < named,
  );
  const first = (...tests: ((label: string) => boolean)[]): Profile[] =>
    tests.flatMap((names) => varied.filter(({ label }) => names(label))).slice(0, 1);
  return [...new Set([...first(namesStation, namesPlace), ...first(namesSpecies)])];
}

/** Null if no gap was given and none could be needed: only times of day are searched for bursts. */
export function timingOf(
  frame: Frame,
  angles: Profile[],
  unused: Profile[],
  given: Profile[],
  options: ReadOptions,
): Timing | null {
  const { minGap, subject } = options;
  if (given.length > 0 && minGap === undefined)
    throw new InputError(
      'Stations were named, but no gap to count within them.',
      bySetting(`Drop records less than ${USUAL_GAP} minutes apart`, { minGap: USUAL_GAP }),
      bySetting('Keep every row', { minGapBy: null }),
    );
  const areTimes = angles.every((column) => isTimeOfDay(column, options));
  if (minGap === 0 || (minGap === undefined && (!areTimes || subject))) return null;
  const near = [...angles, ...frame.columns];
  const stamp = near.find(({ stamped }) => stamped);
  const day = near.find(({ dated, months }) => dated && !months) ?? datePartsIn(frame.columns)?.day;
  const clock = stamp ?? frame.columns.find((column) => column.clock);
  // Angles that are bare numbers may be whole hours, so a clock beside them is trusted more.
  const time = areTimes && (angles[0].clock || !clock) ? null : clock;
  const date = time === null && !angles[0].stamped ? (day ?? stamp) : (stamp ?? day);
  if (date && time !== undefined)
    return {
      date,
      time: date === angles[0] ? date : time,
      gap: minGap,
      stations: minGap === undefined ? likelyStations(unused, frame) : given,
    };
  if (minGap === undefined) return null;
  throw new InputError(
    `A gap between records needs the date and the time of each, and the file has no ${date ? 'times' : 'dates'}.`,
    byHand('Add a column of timestamps, or of dates beside the times'),
    bySetting('Keep every row', { minGap: null, minGapBy: null }),
  );
}
