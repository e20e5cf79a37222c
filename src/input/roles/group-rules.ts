// The evidence that a column names the groups, in the order in which it is weighed.
import { datePartsIn } from '../columns/date-columns';
import type { Profile } from '../columns/profile';
import {
  namesAngle,
  namesClockField,
  namesCount,
  namesGroupMeasure,
  namesGroups,
  namesIdentity,
  namesOnlyTime,
  namesOther,
  namesRemarks,
  namesSpecies,
  namesStation,
  namesTime,
  saysDate,
  saysGroup,
  saysTreatment,
  unitNamedBy,
} from '../columns/vocabulary';
import { isFilledDown } from '../frame/blocks';
import type { Frame } from '../frame/frame';
import { LIMITS } from '../limits';
import type { Rule } from './select';

const MOST_NUMERIC_LEVELS = 12;
/** So many fields of a clock or calendar together are a timestamp. */
const FIELDS_IN_A_TIMESTAMP = 2;

export interface GroupContext {
  frame: Frame;
  /** The columns that have no role yet. */
  free: Profile[];
  /** The rest are found once, since a file may have thousands of columns. */
  namedKinds: number;
  hasTreatments: boolean;
  /** It has species, and times of day. */
  isSurvey: boolean;
  /** The year's column, if a date is spread over several. */
  yearPart: Profile | undefined;
}

export function groupContext(frame: Frame, taken: Profile[]): GroupContext {
  const free = frame.columns.filter((column) => !taken.includes(column) && column.length > 0);
  return {
    frame,
    free,
    namedKinds: free.filter(({ label }) => namesGroups(label)).length,
    hasTreatments: free.some(
      (column) => saysTreatment(column.label) && isGroupLike(column) && column.levels.length > 1,
    ),
    isSurvey:
      frame.columns.some(({ clock, label }) => clock || namesOnlyTime(label)) &&
      free.some(
        (column) => namesSpecies(column.label) && isGroupLike(column) && column.levels.length > 1,
      ),
    yearPart: datePartsIn(frame.columns)?.year,
  };
}

export const hasFewNumbers = ({ levels, named }: Profile): boolean =>
  levels.length > 1 && levels.length <= Math.min(MOST_NUMERIC_LEVELS, named / 3);

/** Its values repeat as the names of groups do. */
export function isGroupLike(column: Profile): boolean {
  const { levels, named, label } = column;
  if (levels.length === 0 || levels.length > LIMITS.groups) return false;
  if (!column.numeric || column.compass || namesGroups(label)) return levels.length <= 0.6 * named;
  return column.whole && hasFewNumbers(column);
}

export const isRemark = ({ label, levels }: Profile): boolean =>
  namesRemarks(label) || (/^units?$/i.test(label) && levels.every(unitNamedBy));

export const isTimestampField = ({ name, numeric }: Profile, { columns }: Frame): boolean =>
  numeric &&
  namesClockField(name) &&
  !namesGroups(name) &&
  columns.filter((column) => namesClockField(column.name) || column.dated || column.clock).length >=
    FIELDS_IN_A_TIMESTAMP;

/** The first rows of a long, sorted file may all be of one group. */
const isConstant = ({ levels }: Profile, { frame }: GroupContext): boolean =>
  levels.length === 1 && frame.complete;

/** Its cells are laid out as the names of groups are. */
function repeats(column: Profile, context: GroupContext): boolean {
  const mayGoOn = column.levels.length === 1 && !context.frame.complete && !column.numeric;
  return isFilledDown(column, context.frame) || mayGoOn || isGroupLike(column);
}

const holdsWords = ({ numeric, label }: Profile): boolean => !numeric && !namesIdentity(label);

export const GROUP_RULES: Rule<Profile, GroupContext>[] = [
  {
    name: 'empty',
    standing: 'excluded',
    reason: 'it is empty',
    holds: ({ levels }) => levels.length === 0,
  },
  {
    name: 'count-or-remark',
    standing: 'excluded',
    reason: 'it holds counts or remarks',
    holds: (column) => namesCount(column.label) || isRemark(column),
  },
  {
    name: 'timestamp-field',
    standing: 'excluded',
    reason: 'it is part of a timestamp',
    holds: (column, { frame, yearPart }) => column === yearPart || isTimestampField(column, frame),
  },
  {
    name: 'measure-of-a-group',
    standing: 'weak',
    reason: 'its values repeat, though its name suggests a measure',
    holds: (column, context) =>
      column.numeric &&
      namesGroupMeasure(column.label) &&
      isGroupLike(column) &&
      !isConstant(column, context),
  },
  {
    name: 'varied-measure-of-a-group',
    standing: 'excluded',
    reason: 'it is a measure',
    holds: ({ numeric, label }) => numeric && namesGroupMeasure(label),
  },
  {
    name: 'named-as-groups',
    standing: 'certain',
    reason: 'its name says so',
    holds: (column, context) => saysGroup(column.label) && !isConstant(column, context),
  },
  {
    name: 'no-repeats',
    standing: 'excluded',
    reason: 'its values do not repeat',
    holds: (column, context) => !repeats(column, context),
  },
  {
    name: 'one-named-group',
    standing: 'unlikely',
    reason: 'it names the only group',
    holds: (column, context) =>
      isConstant(column, context) && namesGroups(column.label) && context.namedKinds === 1,
  },
  { name: 'constant', standing: 'excluded', reason: 'it never changes', holds: isConstant },
  {
    name: 'treatments',
    standing: 'strong',
    reason: 'its name speaks of a treatment',
    holds: (column) => saysTreatment(column.label) && holdsWords(column),
  },
  {
    name: 'numbered-treatments',
    standing: 'strong',
    reason: 'its name speaks of a treatment',
    holds: ({ label }) => saysTreatment(label),
  },
  {
    name: 'stations-beside-species',
    standing: 'possible',
    reason: 'it names the stations of a survey',
    holds: ({ label }, { isSurvey }) => isSurvey && namesStation(label),
  },
  {
    name: 'kinds',
    standing: 'likely',
    reason: 'its name speaks of a kind or a place, and its values repeat',
    holds: (column) => namesGroups(column.label) && holdsWords(column),
  },
  {
    name: 'numbered-kinds',
    standing: 'likely',
    reason: 'its name speaks of a kind or a place, and its values repeat',
    holds: ({ label }) => namesGroups(label),
  },
  {
    name: 'labels-of-blocks',
    standing: 'possible',
    reason: 'each of its names heads a block of rows',
    holds: (column, { frame }) => isFilledDown(column, frame),
  },
  {
    name: 'angles',
    standing: 'excluded',
    reason: 'it holds angles',
    holds: ({ numeric, label }) => numeric && namesAngle(label),
  },
  {
    name: 'dates',
    standing: 'excluded',
    reason: 'it holds dates',
    holds: ({ label }) => namesIdentity(label) && saysDate(label),
  },
  {
    name: 'identities',
    standing: 'weak',
    reason: 'its values repeat, though it may name individuals',
    holds: ({ label }) => namesIdentity(label),
  },
  {
    name: 'other-measure',
    standing: 'excluded',
    reason: 'its name suggests a measure',
    holds: ({ label, numeric, compass }) =>
      namesOther(label) || (numeric && !compass && namesTime(label)),
  },
  {
    name: 'codes',
    standing: 'weak',
    reason: 'it holds a few numbers that repeat',
    holds: ({ numeric, compass }) => numeric && !compass,
  },
  {
    name: 'mostly-blank',
    standing: 'excluded',
    reason: 'most rows have none',
    holds: ({ named }, { frame }) => named <= frame.rows.length / 2,
  },
  {
    name: 'words-beside-treatments',
    standing: 'weak',
    reason: 'it holds words that repeat',
    holds: (_, { hasTreatments }) => hasTreatments,
  },
  { name: 'words', standing: 'possible', reason: 'it holds words that repeat', holds: () => true },
];
