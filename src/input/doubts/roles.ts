// Doubts about a column that has a role.
import {
  byChoosing,
  byHand,
  bySetting,
  InputError,
  mergeProblems,
  type Problem,
  problemOf,
} from '../../options/problem';
import type { Warning } from '../../options/warning';
import { quoted, quotedList } from '../../text/phrases';
import type { Profile } from '../columns/profile';
import { namesAngle, namesTime } from '../columns/vocabulary';
import type { Frame } from '../frame/frame';
import type { Guess } from '../roles/choose-angles';

export function timestampDoubt({ name, stamped }: Profile): Problem | false {
  const cause = `${quoted(name)} has both dates and times. The time of day was fitted, and not the date.`;
  return (
    stamped &&
    problemOf(
      cause,
      bySetting('Keep the time of day', { unit: 'hours' }),
      bySetting('Fit the time of year', { unit: 'dates' }),
    )
  );
}

export function fillDownDoubt({ name }: Profile): Problem {
  return problemOf(
    `Each name in ${quoted(name)} was taken to hold for the blank rows under it. If it does not, write the name on every row.`,
  );
}

/**
 * Formulas with no values would otherwise pass for an empty column, and another would be fitted.
 */
export function formulaDoubt(frame: Frame, angles: Profile[] | undefined): Problem | false {
  const uncalculated = frame.columns.filter(({ index }) =>
    frame.table.uncalculated?.includes(index),
  );
  const hasOtherAngles = frame.columns.some(({ numeric, label }) => numeric && namesAngle(label));
  const needed = uncalculated.filter((column) =>
    angles
      ? angles.includes(column)
      : namesAngle(column.label) || (namesTime(column.label) && !hasOtherAngles),
  );
  const problemWith = (columns: Profile[]): Problem =>
    problemOf(
      `${quotedList(columns.map(({ name }) => name))} holds formulas that were never calculated, so it has no values.`,
      byHand('Open the workbook in a spreadsheet program and save it again'),
      byChoosing('Choose other angles', 'angle'),
    );
  if (
    needed.length > 0 ||
    (uncalculated.length > 0 && !frame.columns.some(({ numeric, dated }) => numeric || dated))
  )
    throw new InputError(problemWith(needed.length ? needed : uncalculated));
  return !angles && uncalculated.length > 0 && problemWith(uncalculated);
}

/** They make one warning, which asks the first question that any has. */
export function guessWarnings(doubts: (Guess | false | undefined)[]): Warning[] {
  const raised = doubts.flatMap((doubt) => doubt || []);
  const question = raised.find((doubt) => doubt.question)?.question;
  return raised.length ? [{ code: 'columns-guessed', ...mergeProblems(raised), question }] : [];
}
