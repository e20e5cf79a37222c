export const SAMPLER_NAMES = ['exact', 'rejection', 'metropolis', 'gibbs'] as const;
export type SamplerName = (typeof SAMPLER_NAMES)[number];

/** The slice sampler belongs to the mixed model, and users cannot choose it. */
export type RunName = SamplerName | 'slice';

export const SAMPLER_TITLES: Record<RunName, string> = {
  exact: 'Exact',
  rejection: 'Rejection',
  metropolis: 'Metropolis-Hastings',
  gibbs: 'Gibbs',
  slice: 'Slice',
};
