import type { InputSummary } from '../data/dataset';
import { HALF_DAY } from './columns/cell-reader';
import { placeInYear, readDate } from './columns/dates';
import { plainNumber, readAngle, UNIT_OF_FORM } from './columns/values';

function daysIn(text: string, isDate: boolean): number | null {
  const days = plainNumber(text.replace(/\s*d(ays?)?\s*$/i, '').trim());
  if (!Number.isNaN(days)) return isDate ? days - HALF_DAY : days;
  const date = isDate ? readDate(text) : null;
  return date && date.order !== 'either' ? placeInYear(date) : null;
}

/** Null unless it is a bare number, or is written in the data's own unit. */
export function angleInUnit(
  text: string,
  { unit, notation }: InputSummary,
  kind: 'direction' | 'span' = 'direction',
): number | null {
  if (unit === 'dates') return daysIn(text, notation === 'date' && kind === 'direction');
  const reading = readAngle(text);
  if (!reading) return null;
  const written =
    reading.form === 'colon' && unit === 'degrees' ? unit : UNIT_OF_FORM[reading.form];
  return (written ?? unit) === unit ? reading.value : null;
}
