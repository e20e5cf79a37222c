// The rows that pass the user's tests, as a frame of their own, so that the columns are judged by
// those rows alone.
import { extent } from '../../numerics/arrays';
import { byChoosing, bySetting, InputError } from '../../options/problem';
import { warningOf, type Warning } from '../../options/warning';
import { quoted, quotedList } from '../../text/phrases';
import { profileOf, type Profile } from '../columns/profile';
import { readAngle } from '../columns/values';
import { headIsFull, type Row, type RowVisitor } from '../tables/table';
import { isFilledDown } from './blocks';
import { isRecord, type Frame, type RowFilter } from './frame';
import type { RowTest } from './row-test';

const MOST_LEVELS_SHOWN = 12;

/** Several `=` on one column mean any of them. Otherwise every test must hold. */
function conditionsOf(tests: RowTest[]): ((cells: string[]) => boolean)[] {
  const cellOf = ({ column }: RowTest, cells: string[]): string => cells[column.index] ?? '';
  const equalities = tests.filter(({ operator }) => operator === '=');
  const columns = [...new Set(equalities.map(({ column }) => column))];
  return [
    ...columns
      .map((column) => equalities.filter((test) => test.column === column))
      .map(
        (options) => (cells: string[]) => options.some((test) => test.matches(cellOf(test, cells))),
      ),
    ...tests
      .filter(({ operator }) => operator !== '=')
      .map(
        (test) => (cells: string[]) =>
          test.matches(cellOf(test, cells)) !== (test.operator === '!='),
      ),
  ];
}

function filterOf(frame: Frame, tests: RowTest[]): RowFilter {
  const conditions = conditionsOf(tests);
  const filledDown = frame.columns
    .filter((column) => isFilledDown(column, frame) && !/note|comment|remark/i.test(column.label))
    .map(({ index }) => index);
  return {
    filledDown,
    pass(): (cells: string[]) => string[] | null {
      const above: string[] = [];
      return (given) => {
        const cells = filledDown.length ? [...given] : given;
        for (const index of filledDown)
          cells[index] = above[index] = cells[index]?.trim() || above[index];
        return conditions.every((holds) => holds(cells)) ? cells : null;
      };
    },
  };
}

function describeValues({ name, levels, numeric }: Profile): string {
  const [least, most] = extent(levels.flatMap((level) => readAngle(level)?.value ?? []));
  return numeric && levels.length > MOST_LEVELS_SHOWN
    ? `${quoted(name)} runs from ${least} to ${most}.`
    : `${quoted(name)} holds ${quotedList(levels) || 'nothing'}.`;
}

/** A name that no row has is most likely mistyped. */
function unmatchedWarnings(unmatched: RowTest[], all: RowTest[]): Warning[] {
  if (unmatched.length === 0) return [];
  const cause = `No row has the value in ${quotedList(unmatched.map(({ text }) => text))}. ${describeValues(unmatched[0].column)}`;
  const rest = all.filter((test) => !unmatched.includes(test)).map(({ text }) => text);
  return [
    warningOf(
      'unused-filter',
      cause,
      byChoosing('Correct it', 'where'),
      bySetting('Drop it', { where: rest.length ? rest : null }),
    ),
  ];
}

/** The kept rows of a long file may all come after its head, so all its rows are looked through. */
export async function filteredFrame(
  frame: Frame,
  tests: RowTest[],
): Promise<{ frame: Frame; warnings: Warning[] }> {
  if (tests.length === 0) return { frame, warnings: [] };
  const filter = filterOf(frame, tests);
  const keep = filter.pass();
  const unmatched = new Set(tests.filter(({ operator }) => operator === '=' || operator === '!='));
  const rows: Row[] = [];
  let complete = true;
  const visit: RowVisitor = (cells, line) => {
    if (!isRecord(frame, cells, line)) return;
    for (const test of unmatched)
      if (test.matches(cells[test.column.index] ?? '')) unmatched.delete(test);
    const kept = keep(cells);
    if (kept && headIsFull(rows.length, rows.length * cells.length)) complete = false;
    else if (kept) rows.push({ cells: kept, line });
  };
  await frame.table.scan(visit, undefined, () => !complete && unmatched.size === 0);
  if (rows.length === 0) {
    const blamed = [
      ...new Set((unmatched.size ? [...unmatched] : tests).map(({ column }) => column)),
    ];
    throw new InputError(
      `No row passes ${quotedList(tests.map(({ text }) => text))}. ${blamed.map(describeValues).join(' ')}`,
      byChoosing('Change the tests', 'where'),
      bySetting('Keep every row', { where: null }),
    );
  }
  const columns = frame.columns.map(({ index, name, label }) =>
    profileOf(rows, index, name, label),
  );
  return {
    frame: { ...frame, rows, complete, columns, filter },
    warnings: unmatchedWarnings([...unmatched], tests),
  };
}
