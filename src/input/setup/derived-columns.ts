import { rollup } from 'd3-array';
import { InputError } from '../../options/problem';
import type { Choice, ReadOptions } from '../../options/read-options';
import type { Profile } from '../columns/profile';
import { withDerived } from '../frame/derive';
import { columnNamed, findColumn } from '../frame/find-column';
import type { Frame } from '../frame/frame';

/** The named columns, derived if need be, with the frame that holds them. Null if any cannot be made. */
export function columnsFor(
  own: Frame,
  role: 'angle' | 'group',
  names: string[],
  { timeZone, group, subject }: ReadOptions = {},
): { frame: Frame; columns: Profile[] } | null {
  try {
    const frame = names.every((name) => columnNamed(own, name))
      ? own
      : withDerived(own, { timeZone, group, subject, [role]: names });
    return { frame, columns: names.map((name) => findColumn(frame, name, role)) };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Keeps the first of the choices that set the same options. */
export const distinctChoices = (choices: Choice[]): Choice[] => [
  ...rollup(
    choices,
    ([first]) => first,
    ({ options }) => JSON.stringify(options),
  ).values(),
];
