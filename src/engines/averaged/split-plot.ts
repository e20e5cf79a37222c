// One factor between subjects and one of two levels within them.
import { transpose } from 'd3-array';
import type { Design } from '../../design/factors';
import { holdNoCourse } from '../../design/own-course';
import type { Pairing } from '../../design/pairing';
import type { Samples } from '../../design/samples';
import { averageTurn, betweenGroups, type Term } from '../../design/terms';
import { wrapPositive, wrapSigned } from '../../numerics/circle';
import type { Uncomputed } from '../../result/result';
import { pool } from '../../statistics/resultant';
import { type Group, groupOf } from '../../statistics/tally';
import type { EffectComparison, Peaked } from '../comparisons';
import { termComparison } from '../crossed-effects';
import { ExactEngine } from '../exact/engine';
import { type FlatFit, flatFitOf } from '../flat-fit';

export interface SplitPlot {
  within: number;
  /**
   * For each level of the factor between subjects: its subjects' turns, and their directions
   * halfway through the turn.
   */
  turns: Group[];
  midpoints: Group[];
  /** False if, at some such level, the subjects' own rows have no direction. */
  haveCourses: boolean;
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

/** The split plot, or the reason why the design is none. */
export function splitPlotOf(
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
  return {
    within,
    turns,
    midpoints: pairs.map((pair) => midpointsOf(pairing, pair, turn)),
    haveCourses: !pairs.some((pair) => holdNoCourse(pairing.samples, pair)),
  };
}

/** As in a paired contrast, turns and midpoints take no prior, and each group has its own κ. */
export function splitPlotEffects(
  samples: Samples,
  plot: SplitPlot,
  peaks: Peaked,
): EffectComparison[] {
  const [turns, midpoints] = [plot.turns, plot.midpoints].map((groups) =>
    flatFitOf(new ExactEngine(samples.derived(groups)), true),
  );
  const subjectsHaveMeans =
    plot.haveCourses && !samples.withheld && !peaks.some((shape) => shape?.withinSubjects);
  const haveMeans = ({ tests }: FlatFit): boolean[] =>
    tests.orientations.map(({ oriented }) => subjectsHaveMeans && oriented === 'yes');
  function effectIn(flat: FlatFit, term: Term): EffectComparison {
    const effect = termComparison(term, flat, haveMeans(flat).every(Boolean));
    return { ...effect, estimate: (_, level) => effect.estimate(flat.fitted, level) };
  }
  const { length } = plot.turns;
  const mainEffects = [
    effectIn(midpoints, betweenGroups(length)),
    effectIn(turns, averageTurn(length)),
  ];
  const steps = haveMeans(turns).map((hasMean, j) =>
    hasMean ? plot.turns[j].resultant.direction : null,
  );
  return [
    ...(plot.within === 1 ? mainEffects : mainEffects.reverse()),
    { ...effectIn(turns, betweenGroups(length)), acting: plot.within, steps },
  ];
}
