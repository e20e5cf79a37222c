// The parts of a result that join a fit's estimates to its verdict.
import { effectEstimates } from '../analysis/designs/effects';
import { designOf } from '../analysis/designs/factors';
import { isAdjusted } from '../analysis/engines/covariates';
import { FIXED_RUN } from '../analysis/engines/regression';
import { kappaEstimate, undrawnKappa } from '../analysis/estimates';
import { flatModel, type Model } from '../analysis/model';
import type { Parameters } from '../analysis/parameters';
import { slopeEstimate } from '../analysis/slopes';
import type { Dataset } from '../data/dataset';
import { NO_DIAGNOSTICS } from '../draws/diagnostics';
import { summariseKappa } from '../draws/summaries';
import type { Evidence } from '../model/evidence';
import { sharedPosterior } from '../model/posterior';
import { concatenate } from '../numerics/arrays';
import type { Settings } from '../options/options';
import type { Effect, Result, Slope, Verdict } from '../result/result';
import { testVerdict } from '../verdict/rules';

const MOST_GROUPS_FOR_PARTITIONS = 8;
const PARTITIONS_LISTED = 10;

/** After `auto` has switched, the common model is still reported, though it was not sampled. */
export function commonKappa(
  dataset: Dataset,
  { model, parameters }: { model: Model; parameters: Parameters },
  settings: Settings,
): Result['kappa'] {
  if (!model.separate) return kappaEstimate(model.posteriors[0], parameters.kappa[0], settings);
  if (settings.kappa !== 'auto') return null;
  if (!isAdjusted(dataset)) return undrawnKappa(sharedPosterior(model.updated), settings.level);
  const [chains] = dataset.regression.draws(flatModel(model.updated, false), FIXED_RUN).kappa;
  return { ...summariseKappa(concatenate(chains), settings.level), ...NO_DIAGNOSTICS };
}

export function evidenceSummary(evidence: Evidence | null, { groups }: Dataset): Result['evidence'] {
  const partitions = evidence && groups.length <= MOST_GROUPS_FOR_PARTITIONS ? evidence.partitions().slice(0, PARTITIONS_LISTED) : [];
  return {
    log10BayesFactorDifferent: evidence?.log10Different() ?? null,
    partitions: partitions.map(({ sets, probability }) => ({ sets: sets.map((set) => set.map((j) => groups[j].name)), probability })),
  };
}

export function effectsOf(dataset: Dataset, model: Model, level: number, { grounds }: Verdict): Effect[] {
  if (!grounds.design) return [];
  const { factors, effects: tests } = grounds.design;
  const names = factors.map(({ name }) => name);
  return effectEstimates(dataset, designOf(dataset), model, level).map((estimate, i) => ({
    factors: i < names.length ? [names[i]] : names,
    verdict: testVerdict(tests.at(i) ?? null) ?? 'withheld',
    p: tests.at(i)?.p ?? null,
    ...estimate,
  }));
}

export function slopesOf(dataset: Dataset, { slopes }: Parameters, level: number, { grounds }: Verdict): Slope[] {
  return (isAdjusted(dataset) ? dataset.scalings : []).map(({ centre }, k) => ({
    covariate: dataset.input.covariate[k],
    centre,
    ...slopeEstimate(slopes[k].chains, level),
    ...slopes[k].diagnostics,
    verdict: testVerdict(grounds.slopes.at(k) ?? null) ?? 'withheld',
    p: grounds.slopes.at(k)?.p ?? null,
  }));
}
