import type { Profile } from '../columns/profile';
import { namesGroups, namesIndividuals, namesLabels, namesRemarks } from '../columns/vocabulary';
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

/** With those names written into the blank cells under them, so that each row stands by itself. */
export function withBlocksFilled(frame: Frame, among: Profile[]): Frame {
  const indices = among
    .filter((column) => isFilledDown(column, frame) && !namesRemarks(column.label))
    .map(({ index }) => index);
  if (indices.length === 0) return frame;
  const filler = (): ((cells: string[]) => string[]) => {
    const above: string[] = [];
    return (given) => {
      const cells = [...given];
      for (const index of indices)
        cells[index] = above[index] = cells[index]?.trim() || above[index];
      return cells;
    };
  };
  const fillFirst = filler();
  return {
    ...frame,
    rows: frame.rows.map(({ cells, line }) => ({ cells: fillFirst(cells), line })),
    filledDown: [...frame.filledDown, ...indices],
    scan(visitor): Promise<void> {
      const fill = filler();
      return frame.scan({ ...visitor, record: (cells, line) => visitor.record(fill(cells), line) });
    },
  };
}
