// The role of each column, as given or as guessed.
import {
  byChoosing,
  byHand,
  bySetting,
  InputError,
  mergeProblems,
  type Problem,
  problemOf,
} from '../../options/problem';
import type { ReadOptions } from '../../options/read-options';
import type { Warning } from '../../options/warning';
import { quoted, quotedList } from '../../text/phrases';
import type { ColumnType } from '../columns/column-type';
import type { Profile } from '../columns/profile';
import { codedRewrite } from '../columns/serial';
import { namesAngle, namesGroups, namesSpeed, namesTime } from '../columns/vocabulary';
import { refuseNonNumbers } from '../doubts/covariates';
import { labelsBlocks } from '../frame/blocks';
import { FILE } from '../frame/derived-names';
import { findColumn } from '../frame/find-column';
import type { Frame } from '../frame/frame';
import { type Assignment, chooseAngles, type Guess } from './choose-angles';
import { chooseGroups } from './choose-groups';
import { NO_SUSPECTS, suspectedSubjects, type Suspects } from './choose-subjects';
import { clockRewriteFor, type Rewrite } from './clock-columns';
import { classesIn, doubtOverCounts } from './counts';
import { datePartsIn, dateRewriteFor } from './date-columns';

export interface Layout {
  /** With several, each is a group. */
  angles: Profile[];
  groups: Profile[];
  subjects: Profile[];
  suspects: Suspects;
  covariates: Profile[];
  count: Profile | null;
  /** To be subtracted from the angles. */
  reference: Profile | null;
  /** Of the wind, say. Where it is zero, there is no direction. */
  speed: Profile | null;
  /** The indices of all the columns that are used. */
  needs: number[];
  dates: boolean;
  /** For each column of angles, and then for the reference. */
  rewrites: (Rewrite | null)[];
  /** A blank group cell repeats the one above. */
  fillsDown: boolean;
  /** The same, for each column of subjects. */
  subjectsFillDown: boolean[];
  /** Why the columns were chosen, where they were not given. */
  reasons: { angle?: string; group?: string };
  warnings: Warning[];
}

function givenRoles(
  frame: Frame,
  options: ReadOptions,
): {
  angles?: Profile[];
  groups?: Profile[];
  subjects: Profile[];
  covariates: Profile[];
  count: Profile | null;
  reference: Profile | null;
} {
  const angles = options.angle?.map((name) => findColumn(frame, name, 'angle'));
  const groups = options.group?.map((name) => findColumn(frame, name, 'group'));
  const subjects = [...new Set(options.subject?.map((name) => findColumn(frame, name, 'subject')))];
  const covariates = options.covariate?.map((name) => findColumn(frame, name, 'covariate')) ?? [];
  const [count, reference] = (['count', 'relativeTo'] as const).map((option) =>
    options[option] === undefined ? null : findColumn(frame, options[option], option),
  );
  const twice =
    [...(angles ?? []), ...(groups ?? []), count].find(
      (column, i, all) => column && all.indexOf(column) < i,
    ) ??
    covariates.find((column, i) => covariates.indexOf(column) < i || angles?.includes(column)) ??
    angles?.find((column) => column === reference) ??
    subjects.find((column) => column === count || angles?.includes(column));
  if (twice)
    throw new InputError(
      `The column ${quoted(twice.name)} is given twice. Choose a different column for each role.`,
    );
  // The parts of one date are not a group each.
  const parts = options.unit === 'dates' && angles ? datePartsIn(angles) : null;
  return { angles: parts ? [parts.day] : angles, groups, subjects, covariates, count, reference };
}

function timestampDoubt({ name, stamped }: Profile): Problem | false {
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

function fillDownDoubt({ name }: Profile): Problem {
  return problemOf(
    `Each name in ${quoted(name)} was taken to hold for the blank rows under it. If it does not, write the name on every row.`,
  );
}

/**
 * Formulas with no values would otherwise pass for an empty column, and another would be fitted.
 */
function formulaDoubt(frame: Frame, angles: Profile[] | undefined): Problem | false {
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

const sourcesOf = (some: Profile[], { columns }: Frame): Profile[] =>
  some.flatMap(({ derivation }) => derivation?.sources.map((index) => columns[index]) ?? []);

const asPlainNumbers = ({ valueOf }: ColumnType): Rewrite => ({
  rewrite: (text) => (Number.isNaN(valueOf(text)) ? text : String(valueOf(text))),
});

export function layoutOf(frame: Frame, options: ReadOptions): Layout {
  const given = givenRoles(frame, options);
  const { subjects, covariates, count, reference } = given;
  const formulas = formulaDoubt(frame, given.angles);
  const taken = [...(given.groups ?? []), ...covariates, count, reference].filter(
    (column) => column !== null,
  );
  const grouping = sourcesOf(given.groups ?? [], frame);
  // A date that makes the groups is no rival to a time of day.
  const hasTimes = options.unit !== 'dates' && frame.columns.some(({ clock }) => clock);
  const angles: Assignment = given.angles?.length
    ? { columns: given.angles }
    : chooseAngles(
        frame,
        [...taken, ...subjects, ...grouping.filter(({ dated }) => dated && hasTimes)],
        options,
      );
  const [first] = angles.columns;
  const unitIsOpen = options.unit === undefined && options.period === undefined;
  const dates =
    options.unit === 'dates' ||
    (unitIsOpen && (first.dated || first === datePartsIn(frame.columns)?.day));
  const rewrites = [...angles.columns, ...(reference ? [reference] : [])].map(
    (column): Rewrite | null => {
      if (dates) return dateRewriteFor(frame, column);
      if (column.inEnglish) return { rewrite: column.inEnglish };
      // No angle reaches a thousand, but the minutes of a day do.
      if ((options.period ?? 0) > 1000 && !column.marked)
        return asPlainNumbers(frame.types.of(column));
      const inHours = options.period === undefined && (options.unit ?? 'hours') === 'hours';
      return (
        (inHours && column.stamped ? codedRewrite(column) : null) ??
        (angles.columns.length === 1 ? clockRewriteFor(frame, column, options) : null)
      );
    },
  );
  const used = [
    ...angles.columns,
    ...sourcesOf(angles.columns, frame),
    ...taken,
    ...rewrites.flatMap((rewrite) => rewrite?.uses ?? []),
  ];

  const isFrequencyTable = first.levels.length === first.filled && classesIn(first) > 0;
  const tallies = isFrequencyTable
    ? frame.columns.filter(
        ({ whole, label, levels }) => whole && !namesGroups(label) && levels.length > 2,
      )
    : [];
  // Where numbers restart in each group, the group column is among the subjects' too.
  const onlySubjects = subjects.filter(({ label }) => subjects.length === 1 || !namesGroups(label));
  const groups: Assignment =
    given.groups || angles.columns.length > 1
      ? { columns: given.groups ?? [] }
      : chooseGroups(frame, [...used, ...onlySubjects, ...tallies]);
  refuseNonNumbers(covariates, groups.columns, frame.types);
  const fillsDown = groups.columns.length === 1 && labelsBlocks(groups.columns[0], frame);
  const assigned = new Set([...used, ...groups.columns, ...subjects]);
  const unused = [...frame.columns, ...frame.derived.filter(({ name }) => name === FILE)].filter(
    (column) => !assigned.has(column),
  );
  const subjectsFillDown = subjects.map((column) => labelsBlocks(column, frame));
  const doubts: Guess[] = [
    formulas,
    angles.guess,
    unitIsOpen && !grouping.includes(first) && timestampDoubt(first),
    groups.guess,
    ...groups.columns
      .filter(
        ({ index, derivation }) =>
          fillsDown || (derivation?.sources ?? [index]).some((at) => frame.filledDown.includes(at)),
      )
      .map(fillDownDoubt),
    ...subjects
      .filter((column, i) => subjectsFillDown[i] && !groups.columns.includes(column))
      .map(fillDownDoubt),
    !count &&
      doubtOverCounts(
        frame,
        angles.columns,
        groups.columns,
        unused.filter(({ derivation }) => !derivation),
        given.angles !== undefined,
      ),
  ].flatMap((doubt) => doubt || []);
  const clockGuess = rewrites[0]?.guess;
  return {
    angles: angles.columns,
    groups: groups.columns,
    subjects,
    suspects: options.subject
      ? NO_SUSPECTS
      : suspectedSubjects(unused, given.groups ? [] : groups.columns, {
          frame,
          wide: angles.columns.length > 1,
        }),
    covariates,
    count,
    reference,
    speed:
      [...unused, ...covariates].find(({ numeric, label }) => numeric && namesSpeed(label)) ?? null,
    needs: Array.from(assigned, ({ index }) => index),
    dates,
    rewrites,
    fillsDown,
    subjectsFillDown,
    reasons: { angle: angles.reason, group: groups.reason },
    warnings: [
      ...(doubts.length
        ? [
            {
              code: 'columns-guessed' as const,
              ...mergeProblems(doubts),
              question: doubts.find((doubt) => doubt.question)?.question,
            },
          ]
        : []),
      ...(clockGuess ? [{ code: 'unit-guessed' as const, ...clockGuess }] : []),
    ],
  };
}
