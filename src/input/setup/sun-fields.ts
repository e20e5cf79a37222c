// What the set-up screen must ask before the sun's times can be computed.
import type { ReadOptions } from '../../options/read-options';
import { isMadeBy, SUN_MAKERS, UNKNOWN_PLACE } from '../frame/derived-names';
import type { Frame } from '../frame/frame';
import { statedOffset } from '../frame/sun-makers';
import { stampIn } from '../roles/derived-angles';

const TYPED_PLACE = /,\s*([-−+]?[\d.]+),\s*([-−+]?[\d.]+)\)$/;

export interface SunFields {
  /** The text in a card's options that the latitude and longitude replace. */
  blank: string;
  latitude: string;
  longitude: string;
  /** Null if the timestamps state their offset. */
  zone: string | null;
  /** Why the last answers could not be used. */
  problem: string | null;
}

export const usesSun = (name: string): boolean => isMadeBy(name, ...SUN_MAKERS);

/** Takes typed coordinates out of a call, so that the screen can show them in its fields. */
export const withoutPlace = (name: string): string =>
  usesSun(name) ? name.replace(TYPED_PLACE, `,${UNKNOWN_PLACE})`) : name;

/** Until the place and zone are known, pictures use a place where the sun keeps to the clock. */
export const atEquator = (name: string): string =>
  usesSun(name) ? name.replace(/(,[^,]*){2}\)$/, ',0,0)') : name;

export function sunFields(
  frame: Frame,
  { angle = [], relativeTo = '', timeZone }: ReadOptions,
  problem: string | null,
): SunFields {
  const call = [...angle, relativeTo].find(usesSun) ?? '';
  const [, latitude = '', longitude = ''] = TYPED_PLACE.exec(call) ?? [];
  const stamp = stampIn(frame);
  const statesOffset = stamp?.levels.every((cell) => statedOffset(frame, stamp, cell) !== null);
  return {
    blank: UNKNOWN_PLACE,
    latitude: latitude.replace('−', '-'),
    longitude: longitude.replace('−', '-'),
    zone: timeZone ?? (statesOffset && !problem ? null : ''),
    problem,
  };
}
