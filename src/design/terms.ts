// An effect as an equally weighted linear contrast of some means. Its test and its size both come
// from the same contrast.
import { group, least, sort, transpose } from 'd3-array';
import { GROUP_JOINER } from '../data/dataset';
import { indices, sum } from '../numerics/arrays';
import { TWO_PI, wrapSigned } from '../numerics/circle';
import type { Matrix } from '../numerics/matrix';
import { versine } from '../numerics/symmetric-law';
import { resultantOf } from '../statistics/resultant';
import type { Design } from './factors';

/** Means within this arc are far enough from opposite that the short way round is meant. */
const COMPACT = (3 / 8) * TWO_PI;
const SWEEPS = 5;
/** More factors cannot be fully crossed within the limit on groups. */
const MOST_FULLY_CROSSED = 9;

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

/** The main effects, then the interactions of two, and so on, each as its factors' indices. */
export function factorSets(factors: number): number[][] {
  const orders = [indices(factors).map((factor) => [factor])];
  while (orders.length < (factors > MOST_FULLY_CROSSED ? 2 : factors))
    orders.push(
      orders[orders.length - 1].flatMap((set) =>
        indices(factors)
          .slice(set[set.length - 1] + 1)
          .map((later) => [...set, later]),
      ),
    );
  return orders.flat();
}

/**
 * The groups that agree in every factor outside `own`, for each combination of those at which no
 * cell is empty. An effect is averaged over these slices (Searle 1987). Each is in the order of its
 * levels.
 */
export function completeSlices({ factors, levels }: Design, own: number[]): number[][] {
  const size = own.reduce((product, factor) => product * factors[factor].levels.length, 1);
  const ordered = sort(
    indices(levels.length),
    ...factors.map((_, i) => (j: number) => levels[j][i]),
  );
  const slices = group(ordered, (j) => levels[j].filter((_, i) => !own.includes(i)).join());
  return [...slices.values()].filter(({ length }) => length === size);
}

/** The levels of the other factors in each slice. */
export const sliceNames = (
  { factors, levels }: Design,
  own: number[],
  slices: number[][],
): string[] =>
  slices.map(([j]) =>
    factors
      .flatMap((factor, i) => (own.includes(i) ? [] : factor.levels[levels[j][i]]))
      .join(GROUP_JOINER),
  );

const kronecker = (first: Matrix, second: Matrix): Matrix =>
  first.flatMap((a) => second.map((b) => a.flatMap((x) => b.map((y) => x * y))));

/** The effect of the factors `own`, averaged over some complete slices. */
export function crossedTerm({ factors, levels }: Design, own: number[], slices: number[][]): Term {
  const byGroup = (order: number[], values: number[], rest: number[]): number[] => {
    const placed = [...rest];
    order.forEach((j, i) => (placed[j] = values[i]));
    return placed;
  };
  const steps = own.map((factor) => stepsAmong(factors[factor].levels.length));
  const weights = steps.reduce(kronecker, averageOver(slices.length)).map((row) =>
    byGroup(
      slices.flat(),
      row,
      levels.map(() => 0),
    ),
  );
  // It has a row for each level of the effect's first factor.
  const table = [...group(slices.flat(), (j) => levels[j][own[0]]).values()];
  function unwrap(directions: number[]): number[] {
    const means = table.map((row) => row.map((j) => directions[j]));
    const plain = aroundAverage(means.flat());
    // In a crossover the additive fit can make two reversals of what is no average change at all.
    const isPlain = own.length === 1 && Math.max(...plain) - Math.min(...plain) < COMPACT;
    return byGroup(table.flat(), isPlain ? plain : aroundAdditiveFit(means).flat(), directions);
  }
  return { weights, unwrap };
}
