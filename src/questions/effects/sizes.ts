// The size of each factor's effect, and of their interaction.
import { transpose } from 'd3-array';
import type { Analysis } from '../../analysis/analysis';
import type { MixedDesign } from '../../analysis/factors';
import type { Model } from '../../design/model';
import { symmetricArc } from '../../draws/summaries';
import type { FixedRun } from '../../engines/flat-fit';
import { drawFrom } from '../../engines/sampling';
import { hasDirection, resultantOf } from '../../model/resultant';
import type { Group } from '../../model/tally';
import { type Scale, wrapSigned } from '../../numerics/circle';
import { quantilesOf } from '../../numerics/sorting';
import { settingsOf } from '../../options/options';
import { NO_ESTIMATE, spanEstimate } from '../../result/estimate';
import type { Estimate } from '../../result/result';

/**
 * An effect has no closed form. Exact draws from a fixed stream put the ends of a 95% interval
 * within about 1% of its width.
 */
const EFFECT_RUN = { chains: 1, draws: 10_000 };

type Formula = (means: ArrayLike<number>) => number;

function estimator(
  model: Model,
  level: number,
  scale: Scale,
  run: FixedRun,
): (formula: Formula) => Estimate {
  if (!model.updated.every(hasDirection)) return () => NO_ESTIMATE;
  const directions = model.updated.map(({ direction }) => direction);
  let offsets: Float64Array[] | undefined;
  return (formula) => {
    const drawn = (offsets ??= drawFrom(model, settingsOf({ ...EFFECT_RUN, ...run })).offsets.map(
      ([chain]) => chain,
    ));
    const centre = formula(directions);
    const distances = drawn[0].map((_, i) =>
      Math.abs(
        wrapSigned(formula(directions.map((direction, j) => direction + drawn[j][i])) - centre),
      ),
    );
    return spanEstimate(centre, symmetricArc(quantilesOf(distances, level, level)[0]), scale);
  };
}

const meanOnCircle = (angles: number[]): number => resultantOf(Float64Array.from(angles)).direction;

function crossedEffects(cells: number[][], estimate: (formula: Formula) => Estimate): Estimate[] {
  const step = (means: ArrayLike<number>, [from, to]: number[]): number => means[to] - means[from];
  const mainEffect = (pairs: number[][]): Estimate =>
    pairs[0].length === 2
      ? estimate((means) => meanOnCircle(pairs.map((pair) => step(means, pair))))
      : NO_ESTIMATE;
  const isTwoByTwo = cells.length === 2 && cells[0].length === 2;
  return [
    mainEffect(transpose<number>(cells)),
    mainEffect(cells),
    isTwoByTwo ? estimate((means) => step(means, cells[1]) - step(means, cells[0])) : NO_ESTIMATE,
  ];
}

/**
 * Each level of the factor between subjects has its own κ, and there is no prior, as in a paired
 * contrast.
 */
function mixedEffects(
  { samples, fixedRun }: Analysis,
  { within, turns, midpoints }: MixedDesign,
  level: number,
): Estimate[] {
  const [ofTurns, ofMidpoints] = [turns, midpoints].map((groups: Group[]) =>
    estimator(
      samples.flatModel(
        groups.map((group) => samples.withSomeSpread(group)),
        true,
      ),
      level,
      samples.input,
      fixedRun,
    ),
  );
  const difference = (estimate: typeof ofTurns): Estimate =>
    turns.length === 2 ? estimate((means) => means[1] - means[0]) : NO_ESTIMATE;
  const mainEffects = [
    difference(ofMidpoints),
    ofTurns((means) => meanOnCircle(Array.from(means))),
  ];
  return [...(within === 1 ? mainEffects : mainEffects.reverse()), difference(ofTurns)];
}

/**
 * The first factor, the second, and their interaction. An effect has an estimate if its factors
 * have two levels.
 */
export function effectEstimates(analysis: Analysis, model: Model, level: number): Estimate[] {
  const { samples, design, fixedRun } = analysis;
  if (design.kind === 'one-way') return [];
  return design.kind === 'mixed'
    ? mixedEffects(analysis, design, level)
    : crossedEffects(design.cells, estimator(model, level, samples.input, fixedRun));
}
