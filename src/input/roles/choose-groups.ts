import { byChoosing, bySetting, problemOf } from '../../options/problem';
import { AS_ONE_GROUP } from '../../options/read-options';
import { quoted, quotedList } from '../../text/phrases';
import type { Profile } from '../columns/profile';
import { namesCount, namesMonth, namesSpeed, namesTilt, namesYear } from '../columns/vocabulary';
import type { Frame } from '../frame/frame';
import type { Assignment } from './choose-angles';
import {
  GROUP_RULES,
  type GroupContext,
  groupContext,
  hasFewNumbers,
  isRemark,
  isTimestampField,
} from './group-rules';
import { doubtOverFiles } from './implied-groups';
import { select } from './select';

function asOneGroup({ frame, free }: GroupContext): Assignment {
  const reason = 'no column looks like the names of groups';
  const isFineField = (column: Profile): boolean =>
    isTimestampField(column, frame) && !namesMonth(column.name) && !namesYear(column.name);
  const mayNameGroups = (column: Profile): boolean =>
    column.numeric
      ? hasFewNumbers(column)
      : column.levels.length > 1 && column.levels.length < column.named;
  const passedOver = free.find(
    (column) =>
      mayNameGroups(column) &&
      !isRemark(column) &&
      !isFineField(column) &&
      ![namesCount, namesSpeed, namesTilt].some((names) => names(column.label)),
  );
  const overFiles = doubtOverFiles(frame);
  if (overFiles || !passedOver) return { columns: [], reason, guess: overFiles };
  const cause = `All rows were read as one group because ${reason}, though ${quoted(passedOver.name)} may name groups.`;
  return {
    columns: [],
    reason,
    guess: problemOf(
      cause,
      bySetting('Group by it', { group: [passedOver.name] }),
      bySetting('Keep one group', { group: [] }),
    ),
  };
}

export function chooseGroups(frame: Frame, taken: Profile[]): Assignment {
  const context = groupContext(frame, taken);
  const selection = select(context.free, GROUP_RULES, context);
  if (!selection) return asOneGroup(context);
  const {
    winner: { subject: column, reason },
    certainty,
    rivals,
  } = selection;
  const makesOneGroup = column.levels.length === 1 && frame.complete;
  if (certainty === 'clear' || makesOneGroup) return { columns: [column], reason };
  const instead = rivals.length
    ? `, not by ${quotedList(rivals.map((rival) => rival.subject.name))},`
    : '';
  const cause = `The rows were grouped by ${quoted(column.name)}${instead} because ${reason}.`;
  return {
    columns: [column],
    reason,
    guess: problemOf(
      cause,
      bySetting('Keep these groups', { group: [column.name] }),
      byChoosing('Choose others', 'group'),
      AS_ONE_GROUP,
    ),
  };
}
