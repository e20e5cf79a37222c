// The sheets of an .xlsx or .xls workbook.
import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { indices } from '../../../numerics/arrays';
import { byChoosing, byHand, InputError } from '../../../options/problem';
import { type Warning, warningOf } from '../../../options/warning';
import { counted, quotedList } from '../../../text/phrases';
import { checkSize, LIMITS } from '../../limits';
import type { Source } from '../source';
import { type Row, type Table, tableOf } from '../table';
import { checkedArchive, SAVE_AGAIN, SAVE_AS_CSV } from './archive';
import { CellWriter } from './cell-text';

const ROWS_SAMPLED = 2000;

async function parse(bytes: Uint8Array, cellStyles: boolean): Promise<WorkBook> {
  const { read } = await import('@e965/xlsx');
  try {
    // Hidden rows come only with the styles.
    return read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), {
      dense: true,
      cellNF: true,
      cellStyles,
      sheetStubs: true,
      cellText: false,
      cellHTML: false,
    });
  } catch (error) {
    if (/password-protected/.test((error as Error).message))
      throw new InputError(
        'The workbook has a password.',
        byHand('Save it without one, as .xlsx or CSV'),
      );
    throw new InputError('This binary file could not be read as a workbook.', SAVE_AGAIN);
  }
}

/** A program that writes formulas without calculating them leaves each with no value. */
function uncalculatedColumns(rows: (CellObject[] | undefined)[]): number[] {
  const balance: number[] = [];
  for (const cells of rows.slice(0, ROWS_SAMPLED)) {
    cells?.forEach(
      (cell, column) =>
        (balance[column] =
          (balance[column] ?? 0) +
          (cell.t === 'z' ? Number(cell.f !== undefined) : -Number(cell.t === 'n'))),
    );
  }
  return balance.flatMap((surplus, column) => (surplus > 0 ? [column] : []));
}

function hiddenRowWarnings(sheet: WorkSheet, holdsData: (row: number) => boolean): Warning[] {
  const hidden = (sheet['!rows'] ?? []).flatMap((row, i) =>
    row?.hidden && holdsData(i) ? [i + 1] : [],
  );
  const cause = `The sheet has ${counted(hidden.length, 'hidden row')}, the first being row ${hidden[0]}. Hidden rows are read like any others.`;
  return hidden.length
    ? [warningOf('hidden-rows', cause, byChoosing('Leave rows out by a filter', 'where'))]
    : [];
}

function sheetTable(sheet: WorkSheet, from1904: boolean): Table {
  const rows: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  const writer = new CellWriter(rows, from1904);
  const cellsAt = (row: number): string[] => {
    const cells = Array.from(rows[row] ?? [], (cell, column) => writer.text(cell, column));
    while (cells[cells.length - 1] === '') cells.pop();
    return cells;
  };
  const width = Math.max(
    1,
    ...indices(Math.min(rows.length, ROWS_SAMPLED)).map((row) => cellsAt(row).length),
  );
  const rowAt = (row: number): Row => {
    const cells = cellsAt(row);
    while (cells.length < width) cells.push('');
    return { line: row + 1, cells };
  };
  // A sheet can be formatted far below its data.
  let { length } = rows;
  while (length > 0 && cellsAt(length - 1).length === 0) length--;
  return {
    ...tableOf(length, rowAt),
    uncalculated: uncalculatedColumns(rows),
    warnings: hiddenRowWarnings(sheet, (row) => cellsAt(row).length > 0),
  };
}

/** A chart on its own tab is no table. */
export async function workbookTables(source: Source, zipped: boolean): Promise<Table[]> {
  checkSize(source.size, LIMITS.workbookBytes, 'The workbook', SAVE_AS_CSV);
  const whole = await source.whole();
  const { bytes, withStyles } = zipped ? checkedArchive(whole) : { bytes: whole, withStyles: true };
  const { SheetNames: names, Sheets: sheets, Workbook: facts } = await parse(bytes, withStyles);
  const unread = names.filter((name) => !sheets[name]);
  if (unread.length === names.length)
    throw new InputError('No sheet of this workbook could be read.', SAVE_AGAIN);
  const passedOver = unread.length
    ? [
        warningOf(
          'columns-guessed',
          `${quotedList(unread)} in this workbook could not be read, and went unused.`,
        ),
      ]
    : [];
  return names.flatMap((name, i) => {
    if (!sheets[name] || sheets[name]['!type'] === 'chart') return [];
    const table = sheetTable(sheets[name], facts?.WBProps?.date1904 ?? false);
    return {
      ...table,
      sheet: name,
      hidden: Boolean(facts?.Sheets?.[i]?.Hidden),
      warnings: [...passedOver, ...(table.warnings ?? [])],
    };
  });
}
