// Latitudes and longitudes, written with a sign or with the letter of a hemisphere.
import type { Profile } from '../columns/profile';
import { readAngle } from '../columns/values';
import { namesLatitude, namesLongitude } from '../columns/vocabulary';
import type { Frame } from './frame';

/** The last s of 42d52m48s stands for seconds. */
const HEMISPHERE = /^([NSEW]) ?(\d.*)$|^(\d.*?)(?<!m ?[\d.]+) ?([NSEW])$/i;

/** In either order, since fields differ in which they write first. */
export const areOnGlobe = (names: string[]): boolean =>
  names.some(namesLongitude) && names.some(namesLatitude);

/** In degrees north or east. NaN if the cell has a letter that is no hemisphere or unit of angle. */
function letteredCoordinate(cell: string): number {
  const [, before, first, second, after] = HEMISPHERE.exec(cell.trim()) ?? [];
  const sign = /[SW]/i.test(before ?? after ?? '') ? -1 : 1;
  return sign * (readAngle(first ?? second ?? cell)?.value ?? NaN);
}

export const holdsCoordinates = ({ numeric, levels }: Profile): boolean =>
  numeric || levels.some((level) => HEMISPHERE.test(level));

/** The column's own reader would take the S of 42.9 S for a unit, and drop it. */
export function coordinateReader({ types }: Frame, column: Profile): (cell?: string) => number {
  const read = types.readerOf(column);
  return (cell = '') => (/[a-z]/i.test(cell) ? letteredCoordinate(cell) : read(cell));
}
