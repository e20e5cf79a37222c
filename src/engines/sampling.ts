import { indices, mean } from '../numerics/arrays';
import { cycleOf, type Scale, TWO_PI } from '../numerics/circle';
import { Random } from '../numerics/random';
import type { Settings } from '../options/options';
import { byChoosing, InputError } from '../options/problem';
import { runChain, spreadStart } from '../samplers/run-chain';
import { withCommas } from '../text/phrases';
import type { Model } from './model';

const MOST_VALUES = 1e8;
const MOST_ITERATIONS = 1e11;

/** The draws that only the mixed model has, by chain. Standard deviations are in radians. */
interface RandomEffects {
  subjects: Float64Array[];
  /** Null if the model has no such level. */
  cells: Float64Array[] | null;
  rows: Float64Array[];
  repeatability: Float64Array[];
  /** For each covariate: τ, and some draws of each subject's β. Null if the subjects share one. */
  ownSlopes: ({ spread: Float64Array[]; bySubject: Map<string, Float64Array> } | null)[];
}

export interface Draws {
  /** By posterior, then by chain. */
  kappa: Float64Array[][];
  /** By group, then by chain: radians from the group's posterior direction. */
  offsets: Float64Array[][];
  /** By covariate, then by chain: β. */
  slopes: Float64Array[][];
  random?: RandomEffects;
  /** For each group, the first of those that the model links it to by shared subjects. */
  blocks?: number[];
  acceptance: number | null;
  largestTerm: number | null;
}

export function refuseExcess(
  model: Model,
  { chains, draws, thin, burnIn }: Settings,
  slopes = 0,
): void {
  const values = chains * draws * (model.updated.length + model.posteriors.length + slopes);
  if (values > MOST_VALUES)
    throw new InputError(
      `That would keep ${withCommas(values)} numbers, above the limit of ${withCommas(MOST_VALUES)}.`,
      byChoosing('Keep fewer draws', 'draws'),
      byChoosing('Run fewer chains', 'chains'),
      byChoosing('Thin the run instead', 'thin'),
    );
  if (chains * (burnIn + draws * thin) > MOST_ITERATIONS)
    throw new InputError(
      `That is more than ${withCommas(MOST_ITERATIONS)} iterations.`,
      byChoosing('Keep fewer draws', 'draws'),
      byChoosing('Thin less', 'thin'),
      byChoosing('Shorten the burn-in', 'burnIn'),
    );
}

export function drawFrom(
  model: Model,
  settings: Settings,
  onProgress?: (share: number) => void,
): Draws {
  refuseExcess(model, settings);
  const { chains, seed, sampler } = settings;
  const runs = model.posteriors.map((posterior, part) =>
    indices(chains).map((chain) => {
      const start = {
        kappa: settings.kappaStart ?? spreadStart(posterior, chain, chains),
        w: settings.gibbsWStart,
        terms: settings.gibbsTerms,
      };
      const report =
        onProgress &&
        ((share: number): void =>
          onProgress((part * chains + chain + share) / (model.posteriors.length * chains)));
      return runChain(posterior, settings, start, new Random(seed, part, chain), report);
    }),
  );
  const all = runs.flat();
  return {
    kappa: runs.map((part) => part.map((run) => run.kappa)),
    offsets: runs.flatMap((part) =>
      part[0].offsets.map((_, j) => part.map((run) => run.offsets[j])),
    ),
    slopes: [],
    acceptance: sampler === 'exact' ? null : mean(all.map((run) => run.acceptance ?? 0)),
    largestTerm:
      sampler === 'gibbs' && settings.gibbsTerms !== undefined
        ? all.reduce((most, run) => Math.max(most, run.largestTerm), 0)
        : null,
  };
}

/** Turns offsets into directions in the data's unit, in place. */
export function offsetsToDirections(
  offsets: Float64Array,
  direction: number,
  scale: Scale,
): Float64Array {
  const cycle = cycleOf(scale);
  const { signed } = scale;
  for (let i = 0; i < offsets.length; i++) {
    const turns = (direction + offsets[i]) * (1 / TWO_PI);
    const value = cycle * (turns - (signed ? Math.ceil(turns - 0.5) : Math.floor(turns)));
    offsets[i] = value < cycle ? value : 0;
  }
  return offsets;
}
