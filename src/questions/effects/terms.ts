// An effect as an equally weighted linear contrast of some means. Its test and its size both come
// from the same contrast.
import { least, transpose } from 'd3-array';
import { resultantOf } from '../../model/resultant';
import { indices, sum } from '../../numerics/arrays';
import { TWO_PI, wrapSigned } from '../../numerics/circle';
import type { Matrix } from '../../numerics/matrix';
import { versine } from '../../numerics/symmetric-law';

/** Means within this arc are far enough from opposite that the short way round is meant. */
const COMPACT = (3 / 8) * TWO_PI;
const SWEEPS = 5;

export interface Term {
  /** A row for each degree of freedom, with a weight for each group. */
  weights: Matrix;
  /** Takes the groups' means off the circle, so that they can be added. */
  unwrap(directions: number[]): number[];
}

const averageOf = (angles: number[]): number => resultantOf(Float64Array.from(angles)).direction;

function aroundAverage(angles: number[]): number[] {
  const centre = averageOf(angles);
  return angles.map((angle) => centre + wrapSigned(angle - centre));
}

/**
 * Unwraps a table of means around the best additive fit, row effect plus column effect, on the
 * circle. Every row serves as a start, so the order of the levels changes nothing.
 */
function aroundAdditiveFit(table: Matrix): Matrix {
  const lessEach = (lines: Matrix, effects: number[]): number[] =>
    aroundAverage(lines.map((line) => averageOf(line.map((angle, i) => angle - effects[i]))));
  const fits = table.map((start) => {
    let [ofRows, ofColumns] = [lessEach(table, start), start];
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      ofColumns = lessEach(transpose(table), ofRows);
      ofRows = lessEach(table, ofColumns);
    }
    const fit = ofRows.map((row) => ofColumns.map((column) => row + column));
    const residuals = table.map((row, a) => row.map((angle, b) => wrapSigned(angle - fit[a][b])));
    return {
      misfit: sum(residuals.flat().map(versine)),
      unwrapped: fit.map((row, a) => row.map((value, b) => value + residuals[a][b])),
    };
  });
  return least(fits, ({ misfit }) => misfit)?.unwrapped ?? table;
}

/** Each later level less the first. */
const stepsAmong = (levels: number): Matrix =>
  indices(levels - 1).map((i) =>
    indices(levels).map((level) => Number(level === i + 1) - Number(level === 0)),
  );

const averageOver = (levels: number): Matrix => [indices(levels).map(() => 1 / levels)];

/** That several groups have one mean. */
export const betweenGroups = (groups: number): Term => ({
  weights: stepsAmong(groups),
  unwrap: aroundAverage,
});

/** That the groups' turns average zero. Equal and opposite turns cancel, unless nearly reversals. */
export const averageTurn = (groups: number): Term => ({
  weights: averageOver(groups),
  unwrap(directions): number[] {
    const turns = directions.map((direction) => wrapSigned(direction));
    return turns.every((turn) => Math.abs(turn) < COMPACT) ? turns : aroundAverage(turns);
  },
});

/**
 * The first factor, the second and their interaction. `cells[a][b]` is the group with level a of
 * the first and level b of the second.
 */
export function crossedTerms(cells: number[][]): Term[] {
  const [rows, columns] = [cells.length, cells[0].length];
  const order = cells.flat();
  const byGroup = (table: Matrix): number[] => {
    const values = new Array<number>(order.length);
    table.flat().forEach((value, i) => (values[order[i]] = value));
    return values;
  };
  const product = (first: Matrix, second: Matrix): Matrix =>
    first.flatMap((a) => second.map((b) => byGroup(a.map((x) => b.map((y) => x * y)))));
  const additive = (directions: number[]): number[] =>
    byGroup(aroundAdditiveFit(cells.map((row) => row.map((j) => directions[j]))));
  // In a crossover the additive fit can make two reversals of what is no average change at all.
  const plainIfCompact = (directions: number[]): number[] => {
    const plain = aroundAverage(directions);
    return Math.max(...plain) - Math.min(...plain) < COMPACT ? plain : additive(directions);
  };
  return [
    { weights: product(stepsAmong(rows), averageOver(columns)), unwrap: plainIfCompact },
    { weights: product(averageOver(rows), stepsAmong(columns)), unwrap: plainIfCompact },
    { weights: product(stepsAmong(rows), stepsAmong(columns)), unwrap: additive },
  ];
}
