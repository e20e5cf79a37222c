// What the angles measure, which decides the words for them and the advice that suits them.
import type { InputSummary } from '../data/dataset';
import { PERIODS } from '../options/units';
import { namesBearing, namesOnlyTime } from './columns/vocabulary';
import { isMadeBy } from './frame/derived-names';

export type Quantity = 'direction' | 'axis' | 'time' | 'date';

export const pluralOf = (quantity: Quantity): string =>
  quantity === 'axis' ? 'axes' : `${quantity}s`;

export function quantityOf({
  unit,
  axial,
  angle,
}: Pick<InputSummary, 'unit' | 'axial' | 'angle'>): Quantity {
  if (unit === 'dates') return 'date';
  if (unit === 'hours' || (angle.length === 1 && namesOnlyTime(angle[0]))) return 'time';
  return axial ? 'axis' : 'direction';
}

/** Opposite points of a day, a year or any other cycle are never the same. */
export const isCyclicTime = (input: Pick<InputSummary, 'unit' | 'axial' | 'angle'>): boolean =>
  input.unit === null || ['time', 'date'].includes(quantityOf(input));

/** For times of day that are given as fractions of a day or in radians, as for R's overlap. */
export function hoursPerUnit({
  unit,
  angle = [],
}: Pick<InputSummary, 'unit'> & { angle?: string[] }): number | null {
  const isTime = quantityOf({ unit, angle, axial: false }) === 'time';
  return isTime && (unit === 'turns' || unit === 'radians') ? 24 / PERIODS[unit] : null;
}

export const isBearing = ({ angle, notation }: Pick<InputSummary, 'angle' | 'notation'>): boolean =>
  notation === 'compass' ||
  notation === 'quadrant' ||
  angle.some((name) => namesBearing(name) || isMadeBy(name, 'heading'));

/** True if 06:00 is sunrise and 18:00 sunset. */
export const isSunTime = ({
  angle,
  relativeTo,
  rotate,
}: Pick<InputSummary, 'angle' | 'relativeTo' | 'rotate'>): boolean =>
  angle.length > 0 && angle.every((name) => isMadeBy(name, 'suntime')) && !relativeTo && !rotate;
