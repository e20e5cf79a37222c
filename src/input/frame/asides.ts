// The statistics above a table's data, and the notes and totals under them.
import { mean } from '../../numerics/arrays';
import { holdsValue } from '../columns/dates';
import { readAngle } from '../columns/values';
import type { Row } from '../tables/table';

const TOTAL =
  /^((grand|circular|circ\.?|overall) )?(totals?|sum|mean|average|avg|median|sd|std|stdev|se|sem|count|min|max|n|mittelwert|summe)\b[^\d]{0,16}$/i;
const MOST_TOTALS = 8;

const labelOf = (row: Row): string => row.cells.find((cell) => cell.trim() !== '')?.trim() ?? '';

/** A label that is used twice is a group's name. */
const isUnique = (row: Row, rows: Row[]): boolean =>
  !rows.some((other) => other !== row && labelOf(other) === labelOf(row));

function isNote(row: Row, rows: Row[]): boolean {
  const isProse = (cell: string, i: number): boolean =>
    !holdsValue(cell) &&
    (i === 0 || cell.trim() === '' || /\s/.test(cell) || labelOf(row).endsWith(':'));
  return /\p{L}.*[\s:]/u.test(labelOf(row)) && row.cells.every(isProse) && isUnique(row, rows);
}

/** After an empty row, with each column's average and no label. */
function isBareAverage(row: Row, above: Row[]): boolean {
  const averages = (cell: string, i: number): boolean => {
    const average = mean(above.flatMap((other) => readAngle(other.cells[i] ?? '')?.value ?? []));
    return (
      cell.trim() === '' ||
      Math.abs((readAngle(cell)?.value ?? NaN) - average) <=
        0.501 * 10 ** -(/[.,](\d+)/.exec(cell)?.[1].length ?? 0) + 1e-9
    );
  };
  return (
    above.length > 4 &&
    row.line > above[above.length - 1].line + 1 &&
    above[1].line === above[0].line + 1 &&
    row.cells.every(averages)
  );
}

/** The index of the first row that is not data. */
export function footerStart(rows: Row[]): number {
  const isTotal = (row: Row, index: number): boolean =>
    (TOTAL.test(labelOf(row)) && !holdsValue(labelOf(row)) && isUnique(row, rows)) ||
    isBareAverage(row, rows.slice(0, index));
  let start = rows.length;
  for (let totals = 0; start > 2 && totals < MOST_TOTALS; start--) {
    if (isNote(rows[start - 1], rows)) continue;
    if (!isTotal(rows[start - 1], start - 1)) break;
    totals++;
  }
  return start;
}

const MOST_ROWS_ABOVE = 20;
const PLAIN_STATISTIC =
  /^((circular|circ\.?|angular|sample|vector|mean|length of|standard) )*(mean|average|median|sd|std|stdev|variance|deviation|kappa|κ|rayleigh|resultant|vector length|mittelwert)\b[^\d]{0,24}$/i;
/** Alone, any of these may be a name. */
const TERSE_STATISTIC =
  /^(n|r|r̄|rbar|rho|p|z|k|se|sem|ci|min|max|count|total|sum|length|p[- _]?value|sample size|(95% ?)?(ci|confidence).*)$/i;

/** How many of the first rows are set aside, because they end with statistics of the data below. */
export function statisticsEnd(rows: Row[]): number {
  const top = rows.slice(0, MOST_ROWS_ABOVE);
  const sample = rows.slice(0, 10 * MOST_ROWS_ABOVE);
  const label = (row: Row): string =>
    row.cells[0]
      .trim()
      .replace(/[_.:=]+/g, ' ')
      .trim();
  const isStatistic = (row: Row, names: RegExp): boolean =>
    names.test(label(row)) &&
    row.cells.slice(1).some((cell) => readAngle(cell)) &&
    isUnique(row, sample);
  let end = top.findLastIndex((row) => isStatistic(row, PLAIN_STATISTIC)) + 1;
  if (end === 0) return 0;
  while (end < top.length && isStatistic(top[end], TERSE_STATISTIC)) end++;
  const above = top.slice(0, end);
  const plainRecords = above.filter(
    (row) =>
      row.cells.some((cell) => readAngle(cell)) &&
      !isStatistic(row, PLAIN_STATISTIC) &&
      !isStatistic(row, TERSE_STATISTIC),
  );
  const eachIsLabelled = above.every(
    (row, i) =>
      i === 0 ||
      (label(row) !== '' && !readAngle(label(row).replace(/^n$/i, '')) && isUnique(row, sample)),
  );
  return eachIsLabelled && plainRecords.length <= 3 && rows.length - end > plainRecords.length + 1
    ? end
    : 0;
}
