// Each parameter's draws, with what is computed from them alone.
import type { Dataset } from '../data/dataset';
import { diagnose, type Diagnostics } from '../draws/diagnostics';
import { around, circularMean } from '../draws/summaries';
import { concatenate } from '../numerics/arrays';
import { isAdjusted } from './engines/covariates';
import type { Model } from './model';
import type { Draws } from './sampling';
import { slopeDraws } from './slopes';

export interface Parameter {
  kind: 'kappa' | 'mu' | 'slope';
  /** Null for the common κ. For a slope, its covariate's place. */
  group: number | null;
  name: string;
  /** For μ, radians around `shift`. */
  chains: Float64Array[];
  /** For μ, the circular mean of the draws, measured from the posterior direction. */
  shift: number;
  diagnostics: Diagnostics;
}

export interface Parameters {
  /** One for each posterior. */
  kappa: Parameter[];
  mu: Parameter[];
  slopes: Parameter[];
}

export const allOf = (parameters: Parameters): Parameter[] => [...parameters.kappa, ...parameters.slopes, ...parameters.mu];

/** `onStep` is called after each parameter with the share that is done. */
export function parametersOf(dataset: Dataset, model: Model, draws: Draws, onStep?: (share: number) => void): Parameters {
  const { groups, input } = dataset;
  const slopes = isAdjusted(dataset) ? slopeDraws(draws, dataset) : [];
  let done = 0;
  const diagnosed = (parameter: Omit<Parameter, 'diagnostics'>): Parameter => {
    const diagnostics = diagnose(parameter.chains);
    onStep?.(++done / (draws.kappa.length + slopes.length + groups.length));
    return { ...parameter, diagnostics };
  };
  return {
    kappa: draws.kappa.map((chains, j) =>
      diagnosed({ kind: 'kappa', group: model.separate ? j : null, name: model.separate ? `κ[${groups[j].name}]` : 'κ', chains, shift: 0 }),
    ),
    slopes: slopes.map((chains, k) => diagnosed({ kind: 'slope', group: k, name: `slope[${input.covariate[k]}]`, chains, shift: 0 })),
    mu: draws.offsets.map((chains, j) => {
      const shift = circularMean(concatenate(chains));
      return diagnosed({ kind: 'mu', group: j, name: `μ[${groups[j].name}]`, chains: chains.map((chain) => around(chain, shift)), shift });
    }),
  };
}
