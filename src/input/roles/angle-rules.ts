// The evidence that a column holds the angles, in the order in which it is weighed.
import type { ReadOptions } from '../../options/read-options';
import { datePartsIn } from '../columns/date-columns';
import { hasNegatives, type Profile } from '../columns/profile';
import {
  namesAngle,
  namesCalendar,
  namesClockField,
  namesCount,
  namesDate,
  namesDayOfYear,
  namesDuration,
  namesError,
  namesEvent,
  namesGroups,
  namesHour,
  namesIdentity,
  namesMonth,
  namesOnlyAngle,
  namesOther,
  namesPartOfHour,
  namesTarget,
  namesTilt,
  namesTime,
  namesYear,
  unitNamedBy,
} from '../columns/vocabulary';
import type { Frame } from '../frame/frame';
import { isGroupLike } from './group-rules';
import type { Rule } from './select';

export interface AngleContext {
  /** The columns that have no role yet. */
  free: Profile[];
  hasGroups: boolean;
  wantsDates: boolean;
  /** The column of days, if a date is spread over several. */
  dayPart: Profile | undefined;
  /** The first value of each column of clock times. */
  firstTimes: string[];
  /** What any free column is. Each is found once, since a file may have thousands. */
  has: Record<'namedAngles' | 'plainAngles' | 'timeOfDay' | 'hours' | 'unnamedNumbers', boolean>;
}

const isNamedAngles = ({ numeric, label }: Profile): boolean => numeric && namesAngle(label);
const isPlainAngles = ({ numeric, label }: Profile): boolean =>
  numeric && namesOnlyAngle(label) && !namesTilt(label);
const isNamedTime = ({ label, marked, serial }: Profile): boolean =>
  namesTime(label) && (marked || !serial || unitNamedBy(label) !== null);
const isTimeOfDay = (column: Profile): boolean =>
  column.numeric &&
  !column.dated &&
  (isNamedTime(column) || column.clock) &&
  !namesDuration(column.label);
const holdsDates = (column: Profile, { dayPart }: AngleContext): boolean =>
  column.dated || column === dayPart;
const isUnnamedNumbers = (column: Profile): boolean =>
  column.numeric &&
  !column.dated &&
  !column.serial &&
  !isGroupLike(column) &&
  ![namesOther, namesIdentity, namesCount, namesClockField].some((names) => names(column.label));

const WHEN_DATES_ARE_WANTED: Rule<Profile, AngleContext>[] = [
  {
    name: 'wanted-dates',
    standing: 'certain',
    reason: 'it holds dates',
    holds: (column, context) => holdsDates(column, context) && !column.months,
  },
  {
    name: 'wanted-day-numbers',
    standing: 'certain',
    reason: 'its name speaks of days of the year',
    holds: ({ numeric, label }) => numeric && namesDayOfYear(label),
  },
  {
    name: 'wanted-timestamps',
    standing: 'strong',
    reason: 'it holds timestamps',
    holds: ({ stamped }) => stamped,
  },
  {
    name: 'wanted-months',
    standing: 'likely',
    reason: 'it holds months',
    holds: ({ months, numeric, label }) => months || (numeric && namesMonth(label)),
  },
  {
    name: 'no-dates',
    standing: 'excluded',
    reason: 'it holds other values',
    holds: ({ marked, label }) => marked || namesAngle(label) || namesYear(label),
  },
  {
    name: 'wanted-days',
    standing: 'plausible',
    reason: 'its name speaks of a date',
    holds: ({ numeric, label }) => numeric && (namesDate(label) || namesEvent(label)),
  },
];

export const ANGLE_RULES: Rule<Profile, AngleContext>[] = [
  {
    name: 'month-of-a-date',
    standing: 'excluded',
    reason: 'it is read with the day',
    holds: ({ name }, { dayPart }) => dayPart !== undefined && namesMonth(name),
  },
  ...WHEN_DATES_ARE_WANTED.map((rule) => ({
    ...rule,
    holds: (column: Profile, context: AngleContext) =>
      context.wantsDates && rule.holds(column, context),
  })),
  {
    name: 'date-of-a-record',
    standing: 'excluded',
    reason: 'it only dates the angles',
    holds: (column, context) =>
      context.has.namedAngles &&
      (holdsDates(column, context) ||
        (!namesAngle(column.label) && (column.clock || namesClockField(column.name)))),
  },
  {
    name: 'date-beside-a-time',
    standing: 'unlikely',
    mention: true,
    reason: 'it holds dates',
    holds: (column, context) => holdsDates(column, context) && context.has.timeOfDay,
  },
  {
    name: 'date-of-an-event',
    standing: 'plausible',
    reason: 'it dates an event',
    holds: ({ dated, label }) => dated && namesEvent(label),
  },
  {
    name: 'months-beside-numbers',
    standing: 'excluded',
    reason: 'months more often name groups',
    holds: ({ months }, { has }) => months && has.unnamedNumbers,
  },
  {
    name: 'date-beside-numbers',
    standing: 'unlikely',
    mention: true,
    reason: 'it holds dates',
    holds: (column, context) => holdsDates(column, context) && context.has.unnamedNumbers,
  },
  { name: 'dates', standing: 'possible', reason: 'it holds dates', holds: holdsDates },
  {
    name: 'named-but-unreadable',
    standing: 'unlikely',
    mention: true,
    reason: 'its name speaks of angles',
    holds: ({ numeric, label }, { has }) => !numeric && namesAngle(label) && !has.namedAngles,
  },
  {
    name: 'words',
    standing: 'excluded',
    reason: 'it holds words',
    holds: ({ numeric }) => !numeric,
  },
  {
    name: 'sides-as-groups',
    standing: 'weak',
    reason: 'it holds compass points',
    holds: (column) =>
      isNamedAngles(column) &&
      column.compass &&
      column.levels.length <= 2 &&
      namesGroups(column.label),
  },
  {
    name: 'second-angles',
    standing: 'unlikely',
    reason: 'its name speaks of angles, though of a tilt or of another measure’s',
    holds: (column, { has }) => has.plainAngles && isNamedAngles(column) && !isPlainAngles(column),
  },
  {
    name: 'named-as-a-target',
    standing: 'likely',
    mention: true,
    reason: 'its name speaks of angles, though of ones that were set and not measured',
    holds: (column) => isNamedAngles(column) && namesTarget(column.label),
  },
  {
    name: 'named-as-angles',
    standing: 'certain',
    reason: 'its name speaks of angles',
    holds: isNamedAngles,
  },
  {
    name: 'part-of-an-hour',
    standing: 'excluded',
    reason: 'it goes with the hour',
    holds: ({ name }, { has }) => has.hours && namesPartOfHour(name),
  },
  {
    name: 'stamp-beside-its-time',
    standing: 'unlikely',
    reason: 'it holds timestamps, whose times have a column of their own',
    holds: ({ stamped, levels }, { firstTimes }) =>
      stamped && firstTimes.some((time) => levels[0].includes(time)),
  },
  {
    name: 'duration',
    standing: 'unlikely',
    reason: 'it holds times, though its name suggests durations',
    holds: ({ label, clock }) => namesDuration(label) && !clock,
  },
  {
    name: 'named-as-times',
    standing: 'strong',
    reason: 'its name speaks of a time of day',
    holds: (column) =>
      isNamedTime(column) &&
      !namesDuration(column.label) &&
      (column.marked || !column.whole || unitNamedBy(column.label) !== null),
  },
  {
    name: 'whole-times',
    standing: 'plausible',
    reason: 'its name speaks of time',
    holds: isNamedTime,
  },
  {
    name: 'written-as-angles',
    standing: 'likely',
    reason: 'its values are written as angles or times',
    holds: ({ marked, compass, label }) =>
      marked &&
      !compass &&
      !namesGroups(label) &&
      !namesDuration(label) &&
      (!namesOther(label) || namesCalendar(label)),
  },
  {
    name: 'written-as-angles-named-otherwise',
    standing: 'possible',
    reason: 'its values are written as angles or times',
    holds: ({ marked, compass, label }) =>
      marked && !compass && !namesGroups(label) && !namesDuration(label),
  },
  {
    name: 'row-numbers',
    standing: 'excluded',
    reason: 'it numbers the rows',
    holds: ({ serial }) => serial,
  },
  {
    name: 'identity-or-count',
    standing: 'excluded',
    reason: 'it names or counts things',
    holds: ({ label }) => namesIdentity(label) || namesCount(label),
  },
  {
    name: 'errors',
    standing: 'plausible',
    reason: 'its name speaks of errors, and they lie on both sides of zero',
    holds: (column) => namesError(column.label) && hasNegatives(column) && !isGroupLike(column),
  },
  {
    name: 'other-name-in-a-wide-table',
    standing: 'unlikely',
    mention: true,
    reason: 'it holds numbers, and may be a group of its own',
    holds: (column, { hasGroups, has }) =>
      namesOther(column.label) && !hasGroups && !isGroupLike(column) && !has.namedAngles,
  },
  {
    name: 'other-name',
    standing: 'unlikely',
    reason: 'it holds numbers, though its name suggests something else',
    holds: (column) =>
      namesOther(column.label) || (namesGroups(column.label) && isGroupLike(column)),
  },
  {
    name: 'compass-points',
    standing: 'likely',
    reason: 'it holds compass points',
    holds: ({ compass, levels }) => compass && levels.length > 4,
  },
  {
    name: 'few-values',
    standing: 'weak',
    reason: 'it holds numbers, though few different ones',
    holds: (column) => column.compass || isGroupLike(column),
  },
  { name: 'numbers', standing: 'possible', reason: 'it holds varied numbers', holds: () => true },
];

/** `taken` are the columns that the user gave another role. */
export function angleContext(
  { columns }: Frame,
  taken: Profile[],
  options: ReadOptions,
): AngleContext {
  const free = columns.filter((column) => !taken.includes(column) && column.length > 0);
  const holdsGroups = (column: Profile): boolean =>
    (!column.numeric || namesGroups(column.label)) &&
    isGroupLike(column) &&
    column.levels.length > 1 &&
    (!column.dated || column.months);
  return {
    free,
    hasGroups:
      Boolean(options.group?.length) || options.count !== undefined || free.some(holdsGroups),
    wantsDates: options.unit === 'dates',
    dayPart: datePartsIn(free)?.day,
    firstTimes: free
      .filter((column) => column.clock && !column.stamped && isNamedTime(column))
      .map(({ levels }) => levels[0]),
    has: {
      namedAngles: free.some(isNamedAngles),
      plainAngles: free.some(isPlainAngles),
      timeOfDay: free.some(isTimeOfDay),
      hours: free.some(({ whole, name }) => whole && namesHour(name)),
      unnamedNumbers: free.some(isUnnamedNumbers),
    },
  };
}
