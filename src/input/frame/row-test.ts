// One test of a row, such as species=fox or speed>0.
import { badValue } from '../../options/option-spec';
import { READ_OPTIONS } from '../../options/options';
import type { ReadOptions } from '../../options/read-options';
import { DATE_ORDERS, type DateOrder } from '../../options/units';
import { readDate, whichDateOrder } from '../columns/dates';
import type { Profile } from '../columns/profile';
import { LAST_SERIAL_DAY, serialText } from '../columns/serial';
import { plainNumber, readAngle, tidyName } from '../columns/values';
import { columnNamed, findColumn } from './find-column';
import type { Frame } from './frame';

const OPERATORS = /<=|>=|!=|==|=|<|>/g;
const MOST_REMEMBERED = 50_000;

export interface RowTest {
  /** As it was typed. */
  text: string;
  column: Profile;
  operator: string;
  value: string;
  /** For `=` and `!=`, whether the cell is the value. Otherwise, whether the comparison holds. */
  matches(cell: string): boolean;
}

const COMPARISONS: Record<string, ((a: number, b: number) => boolean) | undefined> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

function dateRank(text: string, order: DateOrder | undefined): number {
  const date = readDate(text, order);
  if (date?.order === 'either' && !order) throw whichDateOrder(text);
  return date ? 10_000 * (date.year ?? 0) + 100 * date.month + (date.day ?? 0) : NaN;
}

/** Dates compare as dates, and anything else as a number or a time of day. */
function rankerFor(
  value: string,
  column: Profile,
  given: DateOrder | undefined,
): (text: string) => number {
  if (readAngle(value) || !readDate(value)) return (text) => readAngle(text)?.value ?? NaN;
  const order =
    given ??
    DATE_ORDERS.find((each) => column.levels.some((level) => readDate(level)?.order === each));
  const rewrite =
    column.coded === 'serial'
      ? (text: string): string =>
          plainNumber(text) < LAST_SERIAL_DAY && plainNumber(text) > 0
            ? serialText(plainNumber(text))
            : text
      : undefined;
  return (text) => dateRank(rewrite?.(text) ?? text, order);
}

function remembering(test: (cell: string) => boolean): (cell: string) => boolean {
  const known = new Map<string, boolean>();
  return (cell) => {
    const found = known.get(cell) ?? test(cell);
    if (known.size < MOST_REMEMBERED) known.set(cell, found);
    return found;
  };
}

function matcherFor(
  { text, column, operator, value }: Omit<RowTest, 'matches'>,
  { dateOrder, missing = [] }: ReadOptions,
): RowTest['matches'] {
  const compare = COMPARISONS[operator];
  if (!compare) {
    const asNumber = (cell: string): number => plainNumber(cell.trim().replace(',', '.'));
    // 2019 is 2019.0, but the plot 01 is not the plot 1 if the column has both.
    const byNumber = !column.levels.some(
      (level) =>
        level !== value && asNumber(level) === asNumber(value) && column.levels.includes(value),
    );
    return remembering(
      (cell) => tidyName(cell) === value || (byNumber && asNumber(cell) === asNumber(value)),
    );
  }
  const rankOf = rankerFor(value, column, dateOrder);
  const limit = rankOf(value);
  if (Number.isNaN(limit))
    throw badValue(
      'where',
      READ_OPTIONS.where,
      text,
      `${operator} needs a number, a time or a date. Test words with = or !=.`,
    );
  return remembering((cell) => !missing.includes(cell.trim()) && compare(rankOf(cell), limit));
}

/** A column's name may itself hold an operator, so each is tried in turn. */
export function parseRowTest(frame: Frame, text: string, options: ReadOptions): RowTest {
  const splits = [...text.matchAll(OPERATORS)].filter(({ index }) => index > 0);
  if (splits.length === 0)
    throw badValue(
      'where',
      READ_OPTIONS.where,
      text,
      'Give a column, one of = != < <= > >=, and a value, as in species=fox.',
    );
  const { 0: sign, index } =
    splits.find((split) => columnNamed(frame, text.slice(0, split.index))) ?? splits[0];
  const column = findColumn(frame, text.slice(0, index).trim(), 'where');
  const typed = tidyName(text.slice(index + sign.length));
  const value = column.levels.includes(typed) ? typed : typed.replace(/^(["'])(.*)\1$/, '$2');
  const test = { text, column, operator: sign === '==' ? '=' : sign, value };
  return { ...test, matches: matcherFor(test, options) };
}
