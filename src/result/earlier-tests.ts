// Results that were stored without a plan do not name their tests' methods. The engine implies them.
import { MEANS_METHODS, type Plan } from './plan';
import type { MethodId, Result } from './result';

export function withMethods(result: Result, plan: Plan): Result {
  const { grounds } = result.verdict;
  const { design } = grounds;
  const named = <Part extends object | null>(method: MethodId, test: Part): Part =>
    test && { ...test, method };
  const ofMeans = MEANS_METHODS[plan.engine];
  const ofEffects = plan.engine === 'exact' ? 'welch-james' : 'posterior-contour';
  return {
    ...result,
    plan,
    asked: [],
    noticed: [],
    verdict: {
      ...result.verdict,
      grounds: {
        ...grounds,
        means: named(grounds.means?.df.length === 2 ? 'watson' : ofMeans, grounds.means),
        spread: named(result.input.summary ? 'equal-kappa' : 'brown-forsythe', grounds.spread),
        distributions: named('watson-u2', grounds.distributions),
        consistency: named('anova-type', grounds.consistency),
        design: design && {
          ...design,
          effects: design.effects.map((test) => named(ofEffects, test)),
        },
        slopes: grounds.slopes.map((test) => named(ofMeans, test)),
        contrasts: grounds.contrasts.map((pair) => named(ofMeans, pair)),
      },
    },
  };
}
