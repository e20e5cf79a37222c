// Runs the mixed model's chains, and gathers their draws.
import { circularMean } from '../../draws/summaries';
import { concatenate, indices } from '../../numerics/arrays';
import { wrapSigned } from '../../numerics/circle';
import { Random } from '../../numerics/random';
import type { Settings } from '../../options/options';
import { Slice } from '../../samplers/slice';
import type { OnProgress } from '../engine';
import type { Draws } from '../sampling';
import type { Layout } from './cells';
import { movesOfLevels } from './moves';
import { movesOfNestedEffects } from './nested-moves';
import { movesOfSlopes } from './slope-moves';
import { type Concentration, startingState, type State } from './state';

export type Schedule = Pick<Settings, 'chains' | 'draws' | 'thin' | 'burnIn' | 'seed'>;

/** Of each subject's own slope, over all the chains. */
const MOST_OWN_DRAWS = 1000;
const ITERATIONS_PER_REPORT = 32;

/** Calls `keep` with the state at each kept iteration. */
function runChain(
  layout: Layout,
  separate: boolean,
  { draws, thin, burnIn }: Schedule,
  random: Random,
  keep: (state: State, draw: number) => void,
  onProgress: OnProgress,
): void {
  const state = startingState(layout, separate, random);
  const links = layout.groupOrder.map((j) => layout.blocks[j]);
  const moves = [
    ...movesOfLevels(state, links, random),
    ...movesOfNestedEffects(state, random),
    ...movesOfSlopes(state),
  ];
  const slices = moves.map(({ widest }) => new Slice(widest));
  const iterations = burnIn + draws * thin;
  for (let done = 1; done <= iterations; done++) {
    for (let i = 0; i < moves.length; i++) {
      moves[i].begin();
      slices[i].sample(moves[i].moveBy, random, done <= burnIn);
      moves[i].end?.();
    }
    if (done > burnIn && (done - burnIn) % thin === 0) keep(state, (done - burnIn) / thin - 1);
    if (done % ITERATIONS_PER_REPORT === 0) onProgress(done / iterations);
  }
}

/**
 * The subjects', cells' and rows' variances. The cells' includes the responses to factors. With
 * separate concentrations, they are averaged over the groups.
 */
function variancesOf({ groups, responses, cellLevel }: State): [number, number, number] {
  const average = (of: (group: State['groups'][number]) => Concentration): number =>
    groups.reduce((total, group) => total + of(group).variance, 0) / groups.length;
  return [
    average(({ cells }) => cells[0].subject.spread),
    responses.reduce((total, [{ spread }]) => total + spread.variance, cellLevel?.variance ?? 0),
    average(({ rows }) => rows),
  ];
}

/**
 * Each group's posterior direction. If the subjects point every way, only the differences within a
 * block are known, so those are averaged.
 */
function directionsOf(means: Float64Array[][], blocks: number[]): number[] {
  const columns = means.map(concatenate);
  return blocks.map(
    (first, j) =>
      circularMean(columns[first]) +
      circularMean(columns[j].map((angle, i) => wrapSigned(angle - columns[first][i]))),
  );
}

/** The draws' offsets are measured from `directions`. */
export function drawMixed(
  layout: Layout,
  separate: boolean,
  schedule: Schedule,
  onProgress?: OnProgress,
): { directions: number[]; draws: Draws } {
  const { chains, draws, seed } = schedule;
  const { groupOrder, hasOwnSlopes, blocks } = layout;
  const columns = (count: number): Float64Array[][] =>
    indices(count).map(() => indices(chains).map(() => new Float64Array(draws)));
  const [means, kappa] = [columns(groupOrder.length), columns(separate ? groupOrder.length : 1)];
  const [slopes, spreads] = [columns(hasOwnSlopes.length), columns(hasOwnSlopes.length)];
  const [subjects, cells, rows, repeatability] = columns(4);
  const stride = Math.ceil((chains * draws) / MOST_OWN_DRAWS);
  const own = hasOwnSlopes.map((isOwn) =>
    isOwn ? layout.subjects.map(() => new Float64Array(Math.ceil((chains * draws) / stride))) : [],
  );
  for (const chain of indices(chains)) {
    const keep = (state: State, draw: number): void => {
      state.groups.forEach((group, place) => {
        means[groupOrder[place]][chain][draw] = wrapSigned(group.mean.angle);
        kappa[separate ? groupOrder[place] : 0][chain][draw] = group.rows.kappa;
      });
      const variances = variancesOf(state);
      [subjects, cells, rows].forEach((level, i) => (level[chain][draw] = Math.sqrt(variances[i])));
      repeatability[chain][draw] = variances[0] / (variances[0] + variances[1] + variances[2]);
      const at = (chain * draws + draw) / stride;
      state.betas.forEach((beta, k) => {
        slopes[k][chain][draw] = beta;
        spreads[k][chain][draw] = state.spreads[k];
        if (Number.isInteger(at))
          own[k].forEach((column, i) => (column[at] = state.subjects[i].slopes[k]));
      });
    };
    runChain(layout, separate, schedule, new Random(seed, 'mixed', chain), keep, (share) =>
      onProgress?.((chain + share) / chains),
    );
  }
  const directions = directionsOf(means, blocks);
  const ownSlopes = hasOwnSlopes.map((isOwn, k) =>
    isOwn
      ? {
          spread: spreads[k],
          bySubject: new Map(layout.subjects.map((name, i) => [name, own[k][i]])),
        }
      : null,
  );
  return {
    directions,
    draws: {
      kappa,
      offsets: means.map((byChain, j) =>
        byChain.map((chain) => chain.map((angle) => wrapSigned(angle - directions[j]))),
      ),
      slopes,
      random: {
        subjects,
        cells: layout.hasCellLevel || layout.responses.length > 0 ? cells : null,
        rows,
        repeatability,
        ownSlopes,
      },
      blocks,
      acceptance: null,
      largestTerm: null,
    },
  };
}
