import type { Prior } from '../result/result';
import { type Posterior, Posteriors } from '../statistics/posterior';
import type { Resultant } from '../statistics/resultant';

/** Data and prior put together. */
export interface Model {
  priors: Prior[];
  /** For each group: its prior as a sample, and that sample pooled with its data. */
  priorSamples: (Resultant | null)[];
  updated: Resultant[];
  separate: boolean;
  /** One for all the groups, or one for each. */
  posteriors: Posterior[];
}

export const posteriorOf = (model: Model, group: number): Posterior =>
  model.posteriors[model.separate ? group : 0];

/** With no prior. With `separate`, each group's angles must vary. */
export function modelWith(
  updated: Resultant[],
  separate: boolean,
  known = new Posteriors(),
): Model {
  const posteriors = separate
    ? updated.flatMap((group) => known.alone(group) ?? [])
    : [known.shared(updated)];
  return { priors: [], priorSamples: [], updated, separate, posteriors };
}
