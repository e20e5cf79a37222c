// Which columns hold the angles: by the header first, then by the values.
import { InputError, quoted, quotedList } from '../model/input-error';
import { isGroupLike } from './choose-groups';
import type { Frame } from './frame';
import { samplesOf, type Profile } from './profile';
import { AmbiguousInput } from './read-options';
import { groupRank, namesAngle, namesCalendar, namesCount, namesIdentity, namesOther, namesTime } from './vocabulary';

export interface AngleChoice {
  columns: Profile[];
  /** What was assumed, if another choice was possible. */
  guess?: string;
}

/** Higher is likelier. Null for a column that cannot hold the angles. */
export function angleRank(column: Profile): number | null {
  const { label } = column;
  if (!column.numeric) return null;
  if (namesAngle(label)) return column.compass && column.levels.length <= 2 && groupRank(label) > 0 ? 1 : 5;
  if (column.serial || namesIdentity(label) || namesCount(label)) return null;
  if (namesOther(label) || groupRank(label) > 0) return 0;
  if (namesTime(label)) return column.marked || !column.whole ? 4 : 2;
  if (column.marked) return column.compass && column.levels.length <= 4 ? 1 : 3;
  return isGroupLike(column) ? 1 : 2;
}

function whichColumn(rivals: Profile[]): AmbiguousInput {
  const names = rivals.map((column) => column.name);
  return new AmbiguousInput(`The angles could be in any of the columns ${quotedList(names)}. Choose one with --angle, or give --angle for each if each column is a group.`, {
    prompt: 'Which column holds the angles?',
    choices: [
      ...rivals.map((column) => ({ label: column.name, detail: samplesOf(column), options: { angle: [column.name] } })),
      { label: 'Each of these columns is a group', detail: names.join(' · '), options: { angle: names } },
    ],
  });
}

function asGroups(columns: Profile[], declared: boolean): AngleChoice {
  const guess = `The columns ${quotedList(columns.map((column) => column.name))} were each read as a group. If only one holds angles, name it with --angle.`;
  return declared ? { columns } : { columns, guess };
}

/** `taken` are columns that the user gave another role. */
export function chooseAngles(frame: Frame, taken: Profile[]): AngleChoice {
  const free = frame.columns.filter((column) => !taken.includes(column) && column.length > 0);
  if (frame.table.wide && taken.length === 0 && free.length > 1) return asGroups(free, true);
  const ranked = free.map((column) => ({ column, rank: angleRank(column) ?? -1 }));
  const top = Math.max(-1, ...ranked.map(({ rank }) => rank));
  const best = ranked.filter(({ rank }) => rank === top).map(({ column }) => column);
  const named = free.find((column) => namesAngle(column.label));
  // A column that is named as angles but holds none is chosen all the same, so that the refusal can show its cells.
  if (top <= 0 && named) return { columns: [named] };
  if (free.length === 1) return { columns: free };
  if (top < 0 || (top === 0 && best.length === 1 && namesOther(best[0].label) && !namesCalendar(best[0].label))) {
    throw new InputError(`No column looks like angles: the file has ${quotedList(frame.columns.map((column) => column.name))}. Name the column with --angle, or set --delimiter if the cells are not split rightly.`);
  }

  const hasGroups = taken.length > 0 || free.some((column) => (!column.numeric || groupRank(column.label) > 0) && isGroupLike(column) && column.levels.length > 1);
  const measures = ranked.filter(({ rank }) => rank >= 0).map(({ column }) => column);
  const ragged = frame.table.complete && new Set(measures.map((column) => column.length)).size > 1 && measures.every((column) => column.filled > 0.8 * column.length);
  const allGroups = ranked.filter(({ rank }) => rank >= 0).every(({ rank }) => rank === top) || top <= 3;
  if (!hasGroups && measures.length > 1 && ragged && allGroups) return asGroups(measures, false);
  if (best.length > 1) {
    const unnamedWide = !hasGroups && (frame.table.complete || free.every((column) => column.numeric)) && frame.hasHeader && top >= 1 && top <= 3;
    if (!unnamedWide) throw whichColumn(best);
    return asGroups(measures.filter((column) => !namesOther(column.label) && !(groupRank(column.label) > 0 && isGroupLike(column))), false);
  }
  const others = ranked.filter(({ column, rank }) => column !== best[0] && (rank > 1 || column === named)).map(({ column }) => column.name);
  if (top === 5 || others.length === 0) return { columns: best };
  return { columns: best, guess: `${quoted(best[0].name)} was read as the angles, not ${quotedList(others)}. Use --angle to choose another column.` };
}
