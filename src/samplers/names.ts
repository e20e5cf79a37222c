export const SAMPLER_NAMES = ['exact', 'rejection', 'metropolis', 'gibbs'] as const;
export type SamplerName = (typeof SAMPLER_NAMES)[number];

export const SAMPLER_TITLES: Record<SamplerName, string> = {
  exact: 'Exact',
  rejection: 'Rejection',
  metropolis: 'Metropolis-Hastings',
  gibbs: 'Gibbs',
};
