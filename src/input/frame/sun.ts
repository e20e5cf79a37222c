// Sunrise, sunset and sun time at a place. Times are in milliseconds since 1970.
import { getTimes } from 'suncalc';

export const DAY = 86_400_000;
const MOST_REMEMBERED = 50_000;

export interface Place {
  latitude: number;
  longitude: number;
}

/** Both are NaN in polar day or night. */
interface SolarDay {
  sunrise: number;
  sunset: number;
}

const known = new Map<string, SolarDay>();

/** The day whose solar noon is nearest to `time`. */
export function solarDayAt(time: number, { latitude, longitude }: Place): SolarDay {
  const noon = (Math.floor(time / DAY + longitude / 360) + 0.5 - longitude / 360) * DAY;
  const key = `${noon} ${latitude} ${longitude}`;
  let day = known.get(key);
  if (!day) {
    const { sunrise, sunset } = getTimes(new Date(noon), latitude, longitude);
    day = { sunrise: sunrise?.getTime() ?? NaN, sunset: sunset?.getTime() ?? NaN };
    if (known.size === MOST_REMEMBERED) known.clear();
    known.set(key, day);
  }
  return day;
}

/**
 * In hours, with sunrise at 6 and sunset at 18, and linear between them (Nouvellet et al. 2012). NaN
 * if the sun does not rise and set around this time.
 */
export function sunTimeAt(time: number, place: Place): number {
  const { sunrise, sunset } = solarDayAt(time, place);
  const halfDays = (from: number, to: number): number => (12 * (time - from)) / (to - from);
  if (time < sunrise) return halfDays(solarDayAt(time - DAY, place).sunset, sunrise) - 6;
  if (time > sunset) return halfDays(sunset, solarDayAt(time + DAY, place).sunrise) + 18;
  return halfDays(sunrise, sunset) + 6;
}
