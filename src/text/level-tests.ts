// Which groups are kept, as tests of rows such as species=fox and species!=hare.

const valuesAfter = (start: string, tests: string[]): string[] =>
  tests
    .filter((test) => test.startsWith(start))
    .map((test) => test.slice(start.length).replace(/^=/, ''));

/** The tests that do not pick among the levels of these columns. */
export const otherTests = (columns: string[], tests: string[]): string[] =>
  tests.filter((test) =>
    columns.every((column) => !test.startsWith(`${column}=`) && !test.startsWith(`${column}!=`)),
  );

export function keptLevels(column: string, levels: string[], tests: string[]): string[] {
  const [only, not] = ['=', '!='].map((sign) =>
    valuesAfter(column + sign, tests).flatMap((value) =>
      levels.includes(value) ? value : value.split(/ *, */),
    ),
  );
  return levels.filter(
    (level) => !not.includes(level) && (only.length === 0 || only.includes(level)),
  );
}

/** It names those that are kept or those that are not, whichever are fewer. */
export function testsKeeping(column: string, levels: string[], kept: string[]): string[] {
  const dropped = levels.filter((level) => !kept.includes(level));
  return kept.length < dropped.length
    ? kept.map((level) => `${column}=${level}`)
    : dropped.map((level) => `${column}!=${level}`);
}
