// What two group columns make of the groups.
import { GROUP_JOINER, variesWithinSubjects } from '../data/dataset';
import { inReportOrder } from '../input/report-order';
import { pool } from '../model/resultant';
import { type Group, groupOf } from '../model/tally';
import { indices } from '../numerics/arrays';
import { wrapPositive, wrapSigned } from '../numerics/circle';
import type { Factor, Uncomputed } from '../result/result';
import type { Pairing } from './pairing';

const MOST_EMPTY_NAMED = 4;

/** `cells[a][b]` is the group with level a of the first factor and level b of the second. */
export type Design =
  | { kind: 'one-way'; factors: Factor[]; uncomputed: Uncomputed | null; emptyCells?: string[] }
  | { kind: 'crossed'; factors: Factor[]; cells: number[][] }
  | MixedDesign;

/** One factor between subjects, and one of two levels within them. */
export interface MixedDesign {
  kind: 'mixed';
  factors: Factor[];
  cells: number[][];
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

function mixedDesign(pairing: Pairing, factors: Factor[], cells: number[][]): Design {
  const within = factors.findIndex((factor) => factor.within);
  const between = factors[1 - within];
  if (between.within || factors[within].levels.length > 2)
    return {
      kind: 'one-way',
      factors,
      uncomputed: between.within ? 'both-within' : 'many-levels-within',
    };
  const pairs = indices(between.levels.length).map((level) =>
    [0, 1].map((step) => (within === 1 ? cells[level][step] : cells[step][level])),
  );
  const turns = pairs.flatMap(([from, to]) => pairing.turns(from, to) ?? []);
  if (turns.length < pairs.length) return { kind: 'one-way', factors, uncomputed: 'few-shared' };
  const turn = wrapSigned(turns.map(({ resultant }) => resultant).reduce(pool).direction);
  return {
    kind: 'mixed',
    factors,
    cells,
    within,
    turns,
    midpoints: pairs.map((pair) => midpointsOf(pairing, pair, turn)),
  };
}

export function designOf(pairing: Pairing): Design {
  const placed = factorsOf(pairing);
  const factors = placed.map(({ name, levels, within }) => ({ name, levels, within }));
  if (factors.length < 2) return { kind: 'one-way', factors: [], uncomputed: null };
  if (pairing.samples.areResiduals) return { kind: 'one-way', factors, uncomputed: 'covariates' };
  if (factors.length > 2) return { kind: 'one-way', factors, uncomputed: 'three-factors' };
  const [first, second] = placed;
  const byLevels = new Map(
    pairing.samples.groups.map(({ levels = [] }, j) => [
      `${levels[first.part]}\0${levels[second.part]}`,
      j,
    ]),
  );
  const cells = first.levels.map((a) => second.levels.map((b) => byLevels.get(`${a}\0${b}`) ?? -1));
  const empty = first.levels.flatMap((a, row) =>
    second.levels.filter((_, column) => cells[row][column] < 0).map((b) => a + GROUP_JOINER + b),
  );
  if (empty.length > 0)
    return {
      kind: 'one-way',
      factors,
      uncomputed: 'empty-cell',
      emptyCells: empty.slice(0, MOST_EMPTY_NAMED),
    };
  return factors.some(({ within }) => within)
    ? mixedDesign(pairing, factors, cells)
    : { kind: 'crossed', factors, cells };
}
