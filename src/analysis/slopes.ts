// Slopes in the user's own terms, and the settings that a fit with covariates can have.
import { concatenate, mean } from '../numerics/arrays';
import { toSpan } from '../numerics/circle';
import { quantileOfSorted, sortWithOrder } from '../numerics/sorting';
import { settingsOf, type Choices, type Settings } from '../options/options';
import { bySetting, InputError } from '../options/problem';
import type { Estimate } from '../result/result';
import { SAMPLER_TITLES } from '../samplers/names';
import type { Adjusted } from './engines/covariates';
import { SLOPES_BURN_IN } from './engines/regression';
import type { Draws } from './sampling';

/** 2β/sd: the turn for one unit of the covariate, at its mean. */
export const slopeDraws = ({ slopes = [] }: Draws, { scalings, input }: Adjusted): Float64Array[][] =>
  slopes.map((chains, k) => {
    const perBeta = toSpan(2 / scalings[k].sd, input);
    return chains.map((chain) => chain.map((beta) => perBeta * beta));
  });

export function slopeEstimate(chains: Float64Array[], level: number): Estimate {
  const all = concatenate(chains);
  const { values } = sortWithOrder(all);
  const [lower, upper] = [1 - level, 1 + level].map((twice) => quantileOfSorted(values, twice / 2));
  return { mean: mean(all), lower, upper };
}

export function settingsWithCovariates(choices: Choices): Settings {
  const { sampler = 'rejection', prior = [] } = choices;
  const dropCovariates = bySetting('Fit no covariates', { covariate: null });
  if (sampler === 'exact' || sampler === 'gibbs')
    throw new InputError(
      `The ${SAMPLER_TITLES[sampler]} sampler cannot fit a covariate.`,
      bySetting('Use the rejection sampler', { sampler: 'rejection' }),
      dropCovariates,
    );
  if (prior.length > 0)
    throw new InputError('A prior cannot be combined with a covariate.', bySetting('Remove the prior', { prior: null }), dropCovariates);
  return settingsOf({
    ...(sampler === 'rejection' && choices.kappaStart === undefined ? { burnIn: SLOPES_BURN_IN } : {}),
    ...choices,
    sampler,
  });
}
