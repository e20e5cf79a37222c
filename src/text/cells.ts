// Users' text in the cells of a spreadsheet.

/** A spreadsheet would run text that starts like a formula, so an apostrophe goes before it. */
export const withoutFormula = (text: string): string =>
  /^\s*[=+\-@]/.test(text) && !/^[+-]?[\d.]+$/.test(text) ? `'${text}` : text;

/** Anything that a spreadsheet might split on is quoted. */
export function csvCell(text: string): string {
  const safe = withoutFormula(text);
  return /[",;\s|]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
