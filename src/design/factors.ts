// What several group columns make of the groups.
import { transpose } from 'd3-array';
import { GROUP_JOINER, variesWithinSubjects } from '../data/dataset';
import { inReportOrder } from '../input/report-order';
import { indices } from '../numerics/arrays';
import { wrapPositive, wrapSigned } from '../numerics/circle';
import type { Factor, Uncomputed } from '../result/result';
import { pool } from '../statistics/resultant';
import { type Group, groupOf } from '../statistics/tally';
import type { Pairing } from './pairing';

const MOST_EMPTY_NAMED = 4;

export interface Design {
  /** Empty unless there are several. */
  factors: Factor[];
  /** For each group, the index of its level of each factor. */
  levels: number[][];
  /** The names of the first few combinations of levels that have no group. */
  emptyCells: string[];
  /** With two factors and no empty cell, `cells[a][b]` is the group with those levels. */
  cells: number[][];
  splitPlot: SplitPlot | null;
  /** Why averaging the subjects cannot give the factors' effects. */
  uncomputed: Uncomputed | null;
}

/** One factor between subjects, and one of two levels within them, when subjects are averaged. */
export interface SplitPlot {
  within: number;
  /**
   * For each level of the factor between subjects: its subjects' turns, and their directions
   * halfway through the turn.
   */
  turns: Group[];
  midpoints: Group[];
}

/** `part` is its place in the groups' names. */
type PlacedFactor = Factor & { part: number };

/** A column that has one level left, after a filter, is no factor. */
function factorsOf({ samples: { groups, input }, isShared }: Pairing): PlacedFactor[] {
  const names = [...(input.angle.length > 1 ? [input.angle.join(' vs ')] : []), ...input.group];
  const factors = names.map((name, part) => {
    const levels = [...new Set(groups.flatMap((group) => group.levels?.[part] ?? []))].map(
      (level) => ({ name: level }),
    );
    return {
      name,
      part,
      levels: inReportOrder(levels).map((level) => level.name),
      within: isShared && variesWithinSubjects(groups, part),
    };
  });
  return factors.filter(({ levels }) => levels.length > 1);
}

/**
 * The same `turn` is allowed for in every group, so that it cannot make them differ. A subject with
 * one cell keeps its place.
 */
function midpointsOf({ directions, samples }: Pairing, [from, to]: number[], turn: number): Group {
  const [starts, ends] = [directions[from], directions[to]];
  const midpoints = Float64Array.from(new Set([...starts.keys(), ...ends.keys()]), (id) => {
    const [start, end] = [starts.get(id), ends.get(id)];
    if (start === undefined) return wrapPositive((end ?? 0) - turn / 2);
    return wrapPositive(
      start + (turn + (end === undefined ? 0 : wrapSigned(end - start - turn))) / 2,
    );
  });
  return groupOf(samples.groups[from].name, midpoints);
}

function splitPlotOf(
  pairing: Pairing,
  { factors, cells, emptyCells }: Design,
): SplitPlot | Uncomputed {
  if (pairing.samples.areResiduals) return 'covariates';
  if (factors.length > 2) return 'three-factors';
  if (emptyCells.length > 0) return 'empty-cell';
  const within = factors.findIndex((factor) => factor.within);
  if (factors[1 - within].within) return 'both-within';
  if (factors[within].levels.length > 2) return 'many-levels-within';
  const pairs = within === 1 ? cells : transpose<number>(cells);
  const turns = pairs.flatMap(([from, to]) => pairing.turns(from, to) ?? []);
  if (turns.length < pairs.length) return 'few-shared';
  const turn = wrapSigned(turns.map(({ resultant }) => resultant).reduce(pool).direction);
  return { within, turns, midpoints: pairs.map((pair) => midpointsOf(pairing, pair, turn)) };
}

/** The combinations are made one at a time, since there may be far more of them than groups. */
function* combinationsOf([first, ...others]: Factor[]): Generator<number[]> {
  if (!first) return yield [];
  for (const level of indices(first.levels.length))
    for (const rest of combinationsOf(others)) yield [level, ...rest];
}

function emptyCellsOf(factors: Factor[], groupsByLevels: Map<string, number>): string[] {
  const names: string[] = [];
  for (const levels of combinationsOf(factors)) {
    if (!groupsByLevels.has(levels.join()))
      names.push(levels.map((level, i) => factors[i].levels[level]).join(GROUP_JOINER));
    if (names.length === MOST_EMPTY_NAMED) break;
  }
  return names;
}

export function designOf(pairing: Pairing): Design {
  const found = factorsOf(pairing);
  const placed = found.length > 1 ? found : [];
  const factors = placed.map(({ name, levels, within }) => ({ name, levels, within }));
  const levels = pairing.samples.groups.map((group) =>
    placed.map((factor) => factor.levels.indexOf(group.levels?.[factor.part] ?? '')),
  );
  const byLevels = new Map(levels.map((own, j) => [own.join(), j]));
  const emptyCells = emptyCellsOf(factors, byLevels);
  const cells =
    factors.length === 2 && emptyCells.length === 0
      ? factors[0].levels.map((_, a) =>
          factors[1].levels.map((_, b) => byLevels.get(`${a},${b}`) ?? 0),
        )
      : [];
  const design = { factors, levels, emptyCells, cells, splitPlot: null, uncomputed: null };
  if (pairing.engine.modelsSubjects || !factors.some(({ within }) => within)) return design;
  const plot = splitPlotOf(pairing, design);
  return typeof plot === 'string'
    ? { ...design, uncomputed: plot }
    : { ...design, splitPlot: plot };
}
