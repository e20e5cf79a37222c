// Clock times of different seasons are not comparable, since sunrise and sunset move.
import { extent } from '../../numerics/arrays';
import { bySetting } from '../../options/problem';
import type { ReadOptions } from '../../options/read-options';
import { type Warning, warningOf } from '../../options/warning';
import type { Frame } from '../frame/frame';
import { dateAndTimeOf } from '../frame/sun-makers';
import { placeIn } from '../roles/derived-angles';
import type { Layout } from '../roles/layout';

/** In days. Within a shorter span, the seasons hardly change. */
const LONGEST_SEASON = 90;

export function sunTimeNotes(
  frame: Frame,
  { angles, reference }: Layout,
  { unit }: ReadOptions,
): Warning[] {
  const [column, place] = [angles[0], placeIn(frame)];
  const isClock =
    angles.length === 1 && column.clock && !column.derivation && !reference && unit !== 'dates';
  const moment = place && isClock && dateAndTimeOf(frame, column);
  if (!moment) return [];
  const daysIn = frame.types.inAnyDateOrder().daysIn(moment.date);
  const [first, last] = extent(frame.rows.map(({ cells }) => daysIn(cells)));
  if (!(last - first > LONGEST_SEASON)) return [];
  return [
    warningOf(
      'sun-time',
      'These are clock times from more than one season. If activity follows the sun, the moving sunrise and sunset blur its peaks, and can make seasons seem to differ.',
      bySetting('Use sun time', { angle: [`suntime(${column.name},${place})`] }),
    ),
  ];
}
