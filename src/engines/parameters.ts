// Each parameter's draws, with what is computed from them alone.
import { diagnose, type Diagnostics } from '../draws/diagnostics';
import { around, circularMean } from '../draws/summaries';
import { concatenate } from '../numerics/arrays';
import { toSpan } from '../numerics/circle';
import type { Engine } from './engine';
import type { Model } from './model';
import type { Draws } from './sampling';

export interface Parameter {
  kind: 'kappa' | 'mu' | 'slope' | 'variation';
  /** Null for the common κ. For a slope or a variation, its place among those. */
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
  /** Only the mixed model has any. */
  variation: Parameter[];
}

export const allOf = (parameters: Parameters): Parameter[] => [
  ...parameters.kappa,
  ...parameters.variation,
  ...parameters.slopes,
  ...parameters.mu,
];

/** False if the model's `posteriors` hold only at the slopes' peak, or only for the subjects' means. */
export const hasExactPosterior = ({ slopes, variation }: Parameters): boolean =>
  slopes.length + variation.length === 0;

export const spreadName = (covariate: string): string => `sd[slope[${covariate}]]`;

type NamedDraws = Pick<Parameter, 'name' | 'chains'>;

const scaled = (chains: Float64Array[], factor: number): Float64Array[] =>
  chains.map((chain) => chain.map((draw) => factor * draw));

/** The draws beside the means and κ, in the data's unit. A slope is 2β/sd, the turn for one unit. */
export function furtherDraws(
  { slopes, random }: Draws,
  { covariates, samples: { input } }: Engine,
): Record<'slopes' | 'variation', NamedDraws[]> {
  const perBeta = covariates.map(({ sd }) => toSpan(2 / sd, input));
  const levels = (['subjects', 'cells', 'rows'] as const).flatMap((level) => {
    const chains = random?.[level];
    return chains ? { name: `sd[${level}]`, chains: scaled(chains, toSpan(1, input)) } : [];
  });
  const spreads = (random?.ownSlopes ?? []).flatMap((own, k) =>
    own ? { name: spreadName(covariates[k].name), chains: scaled(own.spread, perBeta[k]) } : [],
  );
  return {
    slopes: slopes.map((chains, k) => ({
      name: `slope[${covariates[k].name}]`,
      chains: scaled(chains, perBeta[k]),
    })),
    variation: random
      ? [...levels, { name: 'repeatability', chains: random.repeatability }, ...spreads]
      : [],
  };
}

/** `onStep` is called after each parameter with the share that is done. */
export function parametersOf(
  engine: Engine,
  model: Model,
  draws: Draws,
  onStep?: (share: number) => void,
): Parameters {
  const { groups } = engine.samples;
  const { slopes, variation } = furtherDraws(draws, engine);
  let done = 0;
  const diagnosed = (parameter: Omit<Parameter, 'diagnostics'>): Parameter => {
    const diagnostics = diagnose(parameter.chains);
    onStep?.(++done / (draws.kappa.length + variation.length + slopes.length + groups.length));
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
    variation: variation.map((each, i) =>
      diagnosed({ kind: 'variation', group: i, ...each, shift: 0 }),
    ),
    slopes: slopes.map((each, k) => diagnosed({ kind: 'slope', group: k, ...each, shift: 0 })),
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
