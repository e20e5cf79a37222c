import { byChoosing, InputError, problemOf } from '../../options/problem';
import { AmbiguousInput, namedColumns, type ReadOptions } from '../../options/read-options';
import { warningOf } from '../../options/warning';
import { namesOf, quoted, quotedList } from '../../text/phrases';
import type { Profile } from '../columns/profile';
import { bodyOf, NoData } from '../frame/body';
import { holdsNamed } from '../frame/derived-names';
import { frameOf } from '../frame/frame';
import type { Table } from '../tables/table';
import { ANGLE_RULES, angleContext } from './angle-rules';
import { type Candidate, type Rule, select, type Standing, standsAtLeast } from './select';

interface Sheet {
  table: Table;
  columns: Profile[];
  /** Its best candidate for the angles. */
  angles: Candidate<Profile> | undefined;
}

const showsAngles = ({ table, angles }: Sheet): boolean =>
  !table.hidden && angles !== undefined && standsAtLeast(angles, 'weak');
const ANGLE_STANDINGS: Standing[] = [
  'certain',
  'strong',
  'likely',
  'plausible',
  'possible',
  'weak',
  'unlikely',
];

const SHEET_RULES: Rule<Sheet, { sheets: Sheet[]; wanted: string[] }>[] = [
  {
    name: 'hidden',
    standing: 'excluded',
    reason: 'it is hidden',
    holds: ({ table }, { sheets }) => table.hidden === true && sheets.some(showsAngles),
  },
  {
    name: 'lacks-the-columns',
    standing: 'excluded',
    reason: 'another has the columns that were named',
    holds: (sheet, { sheets, wanted }) =>
      !hasColumns(sheet, wanted) &&
      sheets.some((other) => hasColumns(other, wanted) && !other.table.hidden),
  },
  {
    name: 'has-the-columns',
    standing: 'certain',
    reason: 'it has the columns that were named',
    holds: (sheet, { wanted }) => hasColumns(sheet, wanted),
  },
  ...ANGLE_STANDINGS.map((standing) => ({
    name: `${standing}-angles`,
    standing,
    reason: 'it has the likeliest column of angles',
    holds: ({ angles }: Sheet) => angles?.standing === standing,
  })),
];

function hasColumns({ columns }: Sheet, wanted: string[]): boolean {
  return holdsNamed(namesOf(columns), wanted);
}

function sheetOf(table: Table, options: ReadOptions): Sheet {
  try {
    const frame = frameOf(bodyOf(table, options), [], options);
    const context = angleContext(frame, [], options);
    const filled = context.free.filter(({ readable, dated }) => readable > 1 || dated);
    return { table, columns: frame.columns, angles: select(filled, ANGLE_RULES, context)?.winner };
  } catch (error) {
    if (error instanceof InputError) return { table, columns: [], angles: undefined };
    throw error;
  }
}

function namedSheet(tables: Table[], wanted: string): Table {
  const found =
    tables.find(({ sheet }) => sheet === wanted) ??
    tables.find(({ sheet }) => sheet?.toLowerCase() === wanted.toLowerCase()) ??
    tables[Number(wanted) - 1];
  if (found) return found;
  throw new InputError(
    `There is no sheet ${quoted(wanted)}. The sheets are ${quotedList(sheetNames(tables))}.`,
    byChoosing('Choose one', 'sheet'),
  );
}

export const sheetNames = (tables: Table[]): string[] => tables.flatMap(({ sheet }) => sheet ?? []);

function whichSheet(tables: Table[]): AmbiguousInput {
  const opening = ({ head }: Table): string =>
    head
      .slice(0, 3)
      .map((row) => row.cells.join(', '))
      .join(' · ')
      .slice(0, 200);
  return new AmbiguousInput(
    problemOf(
      `The sheets ${quotedList(sheetNames(tables))} could each hold the angles.`,
      byChoosing('Choose one', 'sheet'),
    ),
    {
      prompt: 'Which sheet holds the angles?',
      choices: tables.map((table) => ({
        label: table.sheet ?? '',
        detail: opening(table),
        options: { sheet: table.sheet },
      })),
    },
  );
}

export function chooseSheet(tables: Table[], options: ReadOptions): Table {
  if (tables.length === 0) throw new NoData();
  if (options.sheet !== undefined && tables[0].sheet !== undefined)
    return namedSheet(tables, options.sheet);
  if (tables.length === 1) return tables[0];
  const sheets = tables.map((table) => sheetOf(table, options));
  const selection = select(sheets, SHEET_RULES, { sheets, wanted: namedColumns(options) });
  if (selection?.certainty === 'tied') throw whichSheet(selection.best.map((sheet) => sheet.table));
  const { table } =
    selection?.winner.subject ?? sheets.find((sheet) => sheet.columns.length > 0) ?? sheets[0];
  const cause = `The hidden sheet ${quoted(table.sheet ?? '')} was read because no visible one has a column of angles.`;
  return table.hidden
    ? {
        ...table,
        warnings: [
          ...(table.warnings ?? []),
          warningOf('columns-guessed', cause, byChoosing('Choose a sheet', 'sheet')),
        ],
      }
    : table;
}
