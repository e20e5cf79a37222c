// The plan of one fit: what the design and the user's choices decide before anything is tested.
import type { Analysis } from '../analysis/analysis';
import type { Model } from '../engines/model';
import type { Settings } from '../options/options';
import { kappaSubject, type Plan } from '../result/plan';

function dependenceOf({ engine, samples, pairing }: Analysis): Plan['dependence'] {
  if (engine.traits.randomTerms.length > 0) return 'modelled';
  if (samples.input.subjects) return pairing.isShared ? 'paired' : 'averaged';
  return samples.groups.some(({ series }) => series) ? 'series' : 'independent';
}

/** `model` is the one that the user's options gave. */
export function planFor(analysis: Analysis, settings: Settings, model: Model): Plan {
  const { name: engine, randomTerms } = analysis.engine.traits;
  const dependence = dependenceOf(analysis);
  const rejection =
    model.separate && settings.kappa === 'auto' && analysis.assumptions().unequalKappa;
  return {
    engine,
    dependence,
    kappaOf: kappaSubject(dependence, analysis.samples.input),
    randomTerms,
    reasons: {
      engine: analysis.dataset.mixedBecause ?? null,
      kappa: rejection ? { method: rejection.method, p: rejection.p } : null,
    },
  };
}
