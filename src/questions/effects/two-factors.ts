// Tests of two crossed factors, from each cell's curve. `cells[a][b]` has level a of the first and
// level b of the second.
import { transpose } from 'd3-array';
import {
  type ChiSquareTest,
  chiSquareTest,
  commonDirection,
  type DirectionCurve,
} from '../../model/direction-curve';
import { sum } from '../../numerics/arrays';

const MOST_SWEEPS = 60;
/** On the scale of χ², a smaller gain moves no p-value. */
const SETTLED = 1e-4;
const MOST_STARTS_EACH_WAY = 3;

type Cells = DirectionCurve[][];

/** Fits the rows' directions and the columns' in turn, from these offsets of the columns. */
function descend(rows: Cells, columns: Cells, start: number[]): number {
  let [offsets, total] = [start, Infinity];
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    const ofRows = rows.map((row) => commonDirection(row, offsets).at);
    const fits = columns.map((column) => commonDirection(column, ofRows));
    const gain = total - sum(fits.map(({ value }) => value));
    [offsets, total] = [
      fits.map(({ at }) => at),
      Math.min(total, sum(fits.map(({ value }) => value))),
    ];
    if (gain < SETTLED) break;
  }
  return total;
}

/**
 * The sum has flat stretches, so the search starts from no effect of the columns, and from the
 * pattern of each loud row.
 */
function startsFor(rows: Cells): number[][] {
  const loudness = (row: DirectionCurve[]): number => sum(row.map(({ ceiling }) => ceiling));
  const loudest = rows.toSorted((a, b) => loudness(b) - loudness(a)).slice(0, MOST_STARTS_EACH_WAY);
  return [
    rows[0].map(() => 0),
    ...loudest.map((row) => row.map(({ resultant }) => resultant.direction)),
  ];
}

/** The first factor, the second, and their interaction. */
export function testFactors(rows: Cells): ChiSquareTest[] {
  const columns = transpose<DirectionCurve>(rows);
  const alone = (lines: Cells): number => sum(lines.map((line) => commonDirection(line).value));
  const additive = Math.min(
    ...startsFor(rows).map((start) => descend(rows, columns, start)),
    ...startsFor(columns).map((start) => descend(columns, rows, start)),
  );
  return [
    chiSquareTest(Math.max(0, alone(columns) - additive), rows.length - 1),
    chiSquareTest(Math.max(0, alone(rows) - additive), columns.length - 1),
    chiSquareTest(additive, (rows.length - 1) * (columns.length - 1)),
  ];
}
