import type { Profile } from '../columns/profile';
import { namesGroups, namesIndividuals, namesLabels } from '../columns/vocabulary';
import type { Frame } from './frame';

/** Each name stands once, at the top of its block of rows, as merged cells leave it. */
export function labelsBlocks(column: Profile, { rows, table, complete }: Frame): boolean {
  const { levels, named, index } = column;
  return (
    complete &&
    !table.names &&
    levels.length > 1 &&
    levels.length === named &&
    named <= rows.length / 3 &&
    Boolean(rows[0].cells[index]?.trim())
  );
}

export const isFilledDown = (column: Profile, frame: Frame): boolean =>
  labelsBlocks(column, frame) &&
  (!column.numeric ||
    [namesGroups, namesIndividuals, namesLabels].some((names) => names(column.label)));
