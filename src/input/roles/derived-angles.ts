// The angles that a file's positions and times imply, as choices to offer.
import type { Choice } from '../../options/read-options';
import type { Profile } from '../columns/profile';
import {
  namesDuration,
  namesLatitude,
  namesLongitude,
  namesSunEvent,
  namesTarget,
} from '../columns/vocabulary';
import { holdsCoordinates } from '../frame/coordinates';
import { UNKNOWN_PLACE } from '../frame/derived-names';
import type { Frame } from '../frame/frame';
import { dateAndTimeOf } from '../frame/sun-makers';
import { bearingChoices, vectorsIn } from './vectors';

/** In a name: how the east coordinate is marked, and what marks the north one instead. */
const MARKS: [RegExp, string][] = [
  [/longitude/i, 'latitude'],
  [/(?<![a-z])(lng|long?)(?![a-z])/i, 'lat'],
  [/(?<=[a-z])(Lng|Long?)(?![a-z])/, 'lat'],
  [/easting/i, 'northing'],
  [/(?<![a-z])x(?![a-z])/i, 'y'],
  [/(?<=[a-z])X(?![a-z])/, 'y'],
];

/** Pairs of an east and a north coordinate. */
function pointsIn({ columns }: Frame): Profile[][] {
  const vectors = vectorsIn(columns).map(({ east }) => east);
  const numbers = new Map(
    columns.filter(({ numeric }) => numeric).map((column) => [column.name.toLowerCase(), column]),
  );
  return [...numbers.values()].flatMap((east) => {
    const [mark, instead = ''] = MARKS.find(([each]) => each.test(east.name)) ?? [];
    const north = mark && numbers.get(east.name.replace(mark, instead).toLowerCase());
    return north && !vectors.includes(east) ? [[east, north]] : [];
  });
}

const listed = (columns: Profile[], joiner = ','): string =>
  columns.map(({ name }) => name).join(joiner);

/** The places of a survey's stations repeat, and those of a track do not. */
export function positionChoices(frame: Frame): Choice[] {
  const [first, second] = pointsIn(frame);
  if (!first) return [];
  const moves = first.some(({ levels, filled }) => levels.length > filled / 2);
  const between = second && {
    label: `Bearing from ${listed(first, ', ')} to ${listed(second, ', ')}`,
    detail: 'Between two points',
    options: { angle: [`bearing(${listed([...first, ...second])})`] },
  };
  const along = moves && {
    label: `Heading along ${listed(first, ', ')}`,
    detail: 'Step by step',
    options: { angle: [`heading(${listed(first)})`] },
  };
  return [between || [], along || []].flat();
}

/** True for a column that angles are often measured from, such as a target or the time of sunset. */
export const isOrigin = ({ label, numeric }: Profile): boolean =>
  numeric && (namesTarget(label) || namesSunEvent(label));

const clocksIn = ({ columns }: Frame): Profile[] =>
  columns.filter(({ clock, label }) => clock && !namesDuration(label) && !namesSunEvent(label));

/** The latitude and longitude as a call names them. Null if the file has none. */
export function placeIn({ columns, derived }: Frame): string | null {
  const place = [namesLatitude, namesLongitude].flatMap(
    (names) =>
      [...columns, ...derived].find((column) => names(column.label) && holdsCoordinates(column)) ??
      [],
  );
  return place.length === 2 ? listed(place) : null;
}

/** The first column of times of day whose dates are known. */
export const stampIn = (frame: Frame): Profile | undefined =>
  clocksIn(frame).find((column) => dateAndTimeOf(frame, column));

function timeChoices(frame: Frame): Choice[] {
  const [stamp, times] = [stampIn(frame), clocksIn(frame).slice(0, 2)];
  const inSunTime = stamp && {
    label: `Sun time of ${stamp.name}`,
    detail: 'Sunrise is 06:00',
    options: { angle: [`suntime(${stamp.name},${placeIn(frame) ?? UNKNOWN_PLACE})`] },
  };
  const halfway = times.length === 2 &&
    times[0].stamped === times[1].stamped && {
      label: `Midpoint of ${listed(times, ' and ')}`,
      detail: 'Halfway between',
      options: { angle: [`midpoint(${listed(times)})`] },
    };
  return [inSunTime || [], halfway || []].flat();
}

export const derivedAngleChoices = (frame: Frame): Choice[] => [
  ...vectorsIn(frame.columns).flatMap(bearingChoices),
  ...positionChoices(frame),
  ...timeChoices(frame),
];
