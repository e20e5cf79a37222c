// A record of nineteen months covers seven of them twice, so even dates seem to prefer those.
import { max, pairs, sort } from 'd3-array';
import { extent, sum } from '../../numerics/arrays';
import { TWO_PI } from '../../numerics/circle';
import { byHand, bySetting, type Remedy } from '../../options/problem';
import type { ReadOptions } from '../../options/read-options';
import { type Warning, warningOf } from '../../options/warning';
import { fewNames, namesOf } from '../../text/phrases';
import { daysOf, isoDate } from '../columns/moments';
import type { Frame } from '../frame/frame';
import { type Calendar, dateAt, YEAR } from '../gather/calendar';
import type { Layout } from '../roles/layout';

/** A smaller shift of the mean vector is trifling, however many dates there are. */
const LEAST_SHIFT = 0.02;
/** Dates that leave so much of the year empty begin and end with their season, and not with the survey. */
const OFF_SEASON = YEAR / 3;

function hasOffSeason(places: number[]): boolean {
  const inYear = sort(new Set(places.map((place) => place % YEAR)));
  return (max(pairs([...inYear, inYear[0] + YEAR], (a, b) => b - a)) ?? 0) > OFF_SEASON;
}

function meanVector(places: number[], weights: number[]): number[] {
  return [Math.cos, Math.sin].map(
    (part) => sum(places.map((at, i) => weights[i] * part((TWO_PI * at) / YEAR))) / sum(weights),
  );
}

/**
 * True if the mean vector moves by more than its standard error once each date is divided by the
 * number of times that the record passes it. Whole years, and less than one, leave it as it is.
 */
function isSwayed(dates: Map<number, number>): boolean {
  const [places, counts] = [[...dates.keys()], [...dates.values()]];
  if (hasOffSeason(places)) return false;
  const [first, last] = extent(places);
  const passes = (at: number): number =>
    1 + Math.floor((at - first) / YEAR) + Math.floor((last - at) / YEAR);
  const [x, y] = meanVector(places, counts);
  const [evenX, evenY] = meanVector(
    places,
    places.map((at, i) => counts[i] / passes(at)),
  );
  const error = Math.sqrt((1 - x * x - y * y) / sum(counts));
  return Math.hypot(x - evenX, y - evenY) > Math.max(LEAST_SHIFT, error);
}

const dateText = (place: number): string => isoDate(daysOf({ ...dateAt(place), hours: null }));

/** The whole years at either end of the time that all the `spans` share. */
function wholeYears(spans: number[][], column: string, where: string[]): Remedy[] {
  const [earliest, from] = extent(spans.map(([first]) => first));
  const [to, latest] = extent(spans.map(([, last]) => last + 1));
  const years = Math.floor((to - from) / YEAR);
  const keeping = (end: string, start: number): Remedy => {
    const stop = start + years * YEAR;
    return bySetting(`Keep the ${end} ${years > 1 ? `${years} whole years` : 'whole year'}`, {
      where: [
        ...where,
        ...(start > earliest ? [`${column}>=${dateText(start)}`] : []),
        ...(stop < latest ? [`${column}<${dateText(stop)}`] : []),
      ],
    });
  };
  return years < 1 ? [] : [keeping('first', from), keeping('last', to - years * YEAR)];
}

export function partialYearWarnings(
  { counts }: Calendar,
  { types }: Frame,
  { angles }: Layout,
  { where = [] }: ReadOptions,
): Warning[] {
  const swayed = [...counts].flatMap(([name, dates]) =>
    isSwayed(dates) ? { name, span: extent([...dates.keys()]) } : [],
  );
  if (swayed.length === 0) return [];
  const spans = swayed.map(({ span }) => span);
  const [first, last] = extent(spans.flat()).map(dateText);
  const whose = counts.size > 1 ? ` of ${fewNames(namesOf(swayed))}` : '';
  const cause = `The dates${whose} run from ${first} to ${last}, and cover part of the year more often than the rest. That alone can make a preferred date, or move one.`;
  // A filter tests one column, which must hold the whole date.
  const type = types.of(angles[0]);
  const canFilter = angles.length === 1 && type.kind === 'date' && type.hasYears;
  const filters = canFilter ? wholeYears(spans, angles[0].name, where) : [];
  const remedies = filters.length ? filters : [byHand('Keep only whole years')];
  return [warningOf('partial-year', cause, ...remedies)];
}
