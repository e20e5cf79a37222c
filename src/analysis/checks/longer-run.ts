// How long a sampler that has not converged would have to run.
import { type Model, posteriorOf } from '../../engines/model';
import {
  allOf,
  hasExactPosterior,
  type Parameter,
  type Parameters,
} from '../../engines/parameters';
import { concatenate, mean, variance } from '../../numerics/arrays';
import { wrapSigned } from '../../numerics/circle';
import { FIT_OPTIONS, type Settings, settingsOf } from '../../options/options';
import { LEAST_ESS } from './convergence';

/** The tails and R-hat need more effective draws than the bulk. */
const AIMED_ESS = 5 * LEAST_ESS;
/** About an hour's work. */
export const MOST_WORTHWHILE = 3e9;

export interface LongerRun {
  chains: number;
  draws: number;
  thin: number;
  /** Over all the chains, with burn-in. Infinite for a chain that never moves. */
  iterations: number;
  hopeless: boolean;
}

/** `model` is null if there is no exact posterior, and the draws must then serve. */
function exactVariance({ kind, group, chains }: Parameter, model: Model | null): number {
  if (!model) return variance(concatenate(chains));
  const posterior = posteriorOf(model, group ?? 0);
  return kind === 'kappa'
    ? posterior.kappaSd ** 2
    : (posterior.meanLaw(model.updated[group ?? 0].length).halfWidth(0.95) / 1.96) ** 2;
}

/**
 * The kept draws that one independent draw is worth. The ESS of chains that have not mixed says too
 * little, so their steps are also measured against the exact posterior: a walk with steps of mean
 * square s² takes 4σ²/s² of them to forget a law of variance σ².
 */
function drawsPerEffective(parameter: Parameter, model: Model | null): number {
  const { kind, chains, diagnostics } = parameter;
  const meanSquareStep = (chain: Float64Array): number =>
    mean(
      chain
        .subarray(1)
        .map((draw, i) => (kind === 'mu' ? wrapSigned(draw - chain[i]) : draw - chain[i]) ** 2),
    );
  const bySteps = (4 * exactVariance(parameter, model)) / mean(chains.map(meanSquareStep)) - 1;
  const ess = Math.min(diagnostics.ess ?? Infinity, diagnostics.essTail ?? Infinity);
  return Math.max(1, bySteps || 1, (chains.length * chains[0].length) / ess);
}

/** The next of 1, 2, 3, 5, 10, 20 and so on. */
function roundedUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, value)));
  return ([1, 2, 3, 5].find((step) => step * power >= value) ?? 10) * power;
}

export function longerRun(parameters: Parameters, model: Model, settings: Settings): LongerRun {
  const usual = settingsOf({});
  const [chains, draws] = [
    Math.max(settings.chains, usual.chains),
    Math.max(settings.draws, usual.draws),
  ];
  const slowest = Math.max(
    ...allOf(parameters).map((parameter) =>
      drawsPerEffective(parameter, hasExactPosterior(parameters) ? model : null),
    ),
  );
  const isLonger = chains * draws > settings.chains * settings.draws;
  const thin = roundedUp(
    settings.thin * Math.max(isLonger ? 1 : 2, (slowest * AIMED_ESS) / (chains * draws)),
  );
  const { burnIn } = settingsOf({ sampler: settings.sampler, thin });
  const iterations = model.posteriors.length * chains * (burnIn + draws * thin);
  return {
    chains,
    draws,
    thin,
    iterations,
    hopeless: !(iterations <= MOST_WORTHWHILE && thin <= (FIT_OPTIONS.thin.max ?? Infinity)),
  };
}
