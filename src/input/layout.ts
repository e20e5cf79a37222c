// The role of each column, as given or as guessed.
import { InputError, quoted, quotedList } from '../model/input-error';
import { chooseAngles } from './choose-angles';
import { chooseGroups } from './choose-groups';
import type { Frame } from './frame';
import type { Profile } from './profile';
import type { ReadOptions } from './read-options';
import { tidyName } from './values';
import { namesCount } from './vocabulary';
import type { Warning } from './warning';

export interface Layout {
  /** With several, each is a group. */
  angles: Profile[];
  groups: Profile[];
  count: Profile | null;
  warnings: Warning[];
}

/** By its name, else ignoring case, else by its position from 1. */
export function findColumn({ columns }: Frame, wanted: string, flag: string): Profile {
  const name = tidyName(wanted);
  const alike = columns.filter((column) => column.name.toLowerCase() === name.toLowerCase());
  const found = columns.find((column) => column.name === name) ?? (alike.length === 1 ? alike[0] : undefined) ?? (/^\d+$/.test(name) ? columns[Number(name) - 1] : undefined);
  if (found) return found;
  throw new InputError(`There is no column ${quoted(wanted)}. Give ${flag} one of ${quotedList(columns.map((column) => column.name))}.`);
}

export function layoutOf(frame: Frame, options: ReadOptions): Layout {
  const givenAngles = options.angle?.map((name) => findColumn(frame, name, '--angle'));
  const givenGroups = options.group?.map((name) => findColumn(frame, name, '--group'));
  const count = options.count === undefined ? null : findColumn(frame, options.count, '--count');
  const taken = [...(givenGroups ?? []), ...(count ? [count] : [])];
  const twice = [...(givenAngles ?? []), ...taken].find((column, i, all) => all.indexOf(column) < i);
  if (twice) throw new InputError(`The column ${quoted(twice.name)} is given twice. Give --angle, --group and --count different columns.`);

  const angles = givenAngles?.length ? { columns: givenAngles } : chooseAngles(frame, taken);
  const used = [...angles.columns, ...taken];
  const groups = givenGroups || angles.columns.length > 1 ? { columns: givenGroups ?? [] } : chooseGroups(frame, used);
  const unusedCount = count ? undefined : frame.columns.find((column) => column.whole && namesCount(column.label) && ![...used, ...groups.columns].includes(column));
  const countGuess = unusedCount && `Each row was counted once. If ${quoted(unusedCount.name)} says how often each angle was seen, give it with --count.`;
  const message = [angles.guess, groups.guess, countGuess].filter(Boolean).join(' ');
  return { angles: angles.columns, groups: groups.columns, count, warnings: message ? [{ code: 'columns-guessed', message }] : [] };
}
