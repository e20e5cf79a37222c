import { greatest, least } from 'd3-array';
import type { Model } from '../../engines/model';
import { allOf, hasExactPosterior, type Parameters } from '../../engines/parameters';
import { concatenate, mean } from '../../numerics/arrays';
import type { Settings } from '../../options/options';

export const MOST_RHAT = 1.01;
export const LEAST_ESS = 400;
export const MOST_STANDARD_ERRORS = 5;

/** `name` is the parameter that shows it most. */
export type ChainFault = { name: string } & (
  { kind: 'stuck' | 'astray' } | { kind: 'unmixed'; rhat: number } | { kind: 'sparse'; ess: number }
);

/** The exact sampler's estimates do not come from its draws, so it has nothing to converge. */
export function chainFaults(
  parameters: Parameters,
  model: Model,
  { sampler }: Settings,
): ChainFault[] {
  if (sampler === 'exact') return [];
  const all = allOf(parameters).map(({ name, diagnostics: { ess, essTail, rhat } }) => ({
    name,
    rhat: rhat ?? Infinity,
    ess: Math.min(ess ?? 0, essTail ?? 0),
  }));
  const [unmixed, sparse] = [
    greatest(all, (each) => each.rhat) ?? all[0],
    least(all, (each) => each.ess) ?? all[0],
  ];
  if (unmixed.rhat === Infinity) return [{ kind: 'stuck', name: unmixed.name }];
  const astray = parameters.kappa.find(
    ({ chains, diagnostics: { mcse } }, j) =>
      hasExactPosterior(parameters) &&
      mcse !== null &&
      Math.abs(mean(concatenate(chains)) - model.posteriors[j].kappaMean) >
        MOST_STANDARD_ERRORS * mcse,
  );
  const faults: ChainFault[] = [];
  if (unmixed.rhat > MOST_RHAT)
    faults.push({ kind: 'unmixed', name: unmixed.name, rhat: unmixed.rhat });
  if (sparse.ess < LEAST_ESS) faults.push({ kind: 'sparse', name: sparse.name, ess: sparse.ess });
  if (astray) faults.push({ kind: 'astray', name: astray.name });
  return faults;
}
