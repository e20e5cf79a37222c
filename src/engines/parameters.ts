// Each parameter's draws, with what is computed from them alone.
import type { Model } from '../design/model';
import { diagnose, type Diagnostics } from '../draws/diagnostics';
import { around, circularMean } from '../draws/summaries';
import { concatenate } from '../numerics/arrays';
import { toSpan } from '../numerics/circle';
import type { Engine } from './engine';
import type { Draws } from './sampling';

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

export const allOf = (parameters: Parameters): Parameter[] => [
  ...parameters.kappa,
  ...parameters.slopes,
  ...parameters.mu,
];

/** 2β/sd: the turn for one unit of each covariate, at its mean. */
export const slopeDraws = ({ slopes }: Draws, { covariates, samples }: Engine): Float64Array[][] =>
  slopes.map((chains, k) => {
    const perBeta = toSpan(2 / covariates[k].sd, samples.input);
    return chains.map((chain) => chain.map((beta) => perBeta * beta));
  });

/** `onStep` is called after each parameter with the share that is done. */
export function parametersOf(
  engine: Engine,
  model: Model,
  draws: Draws,
  onStep?: (share: number) => void,
): Parameters {
  const { groups, input } = engine.samples;
  const slopes = slopeDraws(draws, engine);
  let done = 0;
  const diagnosed = (parameter: Omit<Parameter, 'diagnostics'>): Parameter => {
    const diagnostics = diagnose(parameter.chains);
    onStep?.(++done / (draws.kappa.length + slopes.length + groups.length));
    return { ...parameter, diagnostics };
  };
  return {
    kappa: draws.kappa.map((chains, j) =>
      diagnosed({
        kind: 'kappa',
        group: model.separate ? j : null,
        name: model.separate ? `κ[${groups[j].name}]` : 'κ',
        chains,
        shift: 0,
      }),
    ),
    slopes: slopes.map((chains, k) =>
      diagnosed({
        kind: 'slope',
        group: k,
        name: `slope[${input.covariate[k]}]`,
        chains,
        shift: 0,
      }),
    ),
    mu: draws.offsets.map((chains, j) => {
      const shift = circularMean(concatenate(chains));
      return diagnosed({
        kind: 'mu',
        group: j,
        name: `μ[${groups[j].name}]`,
        chains: chains.map((chain) => around(chain, shift)),
        shift,
      });
    }),
  };
}
