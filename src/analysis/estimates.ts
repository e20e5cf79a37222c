// With the exact sampler, estimates come from quadrature. With the others they come from the draws, as in the paper.
import { median } from 'd3-array';
import { anglesIn, type Dataset } from '../data/dataset';
import { NO_DIAGNOSTICS, type Diagnostics } from '../draws/diagnostics';
import { summariseAngles, summariseKappa, symmetricArc, type Arc } from '../draws/summaries';
import { circularSd, kappaEstimates, rayleighTest } from '../model/classical';
import { Evidence } from '../model/evidence';
import { posteriorAlone, type KappaSummary, type Posterior } from '../model/posterior';
import { hasDirection, type Resultant } from '../model/resultant';
import { concatenate } from '../numerics/arrays';
import { cycleOf, toDirection, toSpan, wrapPositive, wrapSigned, type Scale } from '../numerics/circle';
import type { Settings } from '../options/options';
import type { Estimate, GroupEstimates, GroupResult } from '../result/result';
import { isAdjusted } from './engines/covariates';
import { posteriorOf, type Model } from './model';
import type { Parameter, Parameters } from './parameters';
import type { Draws } from './sampling';

export const NO_ESTIMATE: Estimate = { mean: null, lower: null, upper: null };

export function kappaEstimate(
  posterior: Posterior,
  { chains, diagnostics }: Parameter,
  { sampler, level }: Settings,
): KappaSummary & Diagnostics {
  return { ...(sampler === 'exact' ? posterior.kappaSummary(level) : summariseKappa(concatenate(chains), level)), ...diagnostics };
}

/** For a posterior that was not sampled. */
export const undrawnKappa = (posterior: Posterior, level: number): KappaSummary & Diagnostics => ({
  ...posterior.kappaSummary(level),
  ...NO_DIAGNOSTICS,
});

function placed(arc: Arc, centre: number, scale: Scale): Estimate {
  const place = (offset: number): number => toDirection(centre + offset, scale);
  return { mean: place(arc.mean), lower: place(arc.lower), upper: place(arc.upper) };
}

/** A difference, from an arc around `centre`. The ends are not wrapped. */
export function spanEstimate(centre: number, arc: Arc, scale: Scale): Estimate {
  const mean = wrapSigned(centre + arc.mean);
  const end = (offset: number): number => toSpan(mean + offset, scale);
  return { mean: end(0), lower: end(Math.min(0, arc.lower - arc.mean)), upper: end(Math.max(0, arc.upper - arc.mean)) };
}

export function exactMean(model: Model, group: number, level: number, scale: Scale): Estimate {
  const { length, direction } = model.updated[group];
  if (!hasDirection(model.updated[group])) return NO_ESTIMATE;
  return placed(symmetricArc(posteriorOf(model, group).meanLaw(length).halfWidth(level)), direction, scale);
}

export function drawnMean(model: Model, { offsets }: Draws, group: number, level: number, scale: Scale): Estimate {
  const resultant = model.updated[group];
  return hasDirection(resultant) ? placed(summariseAngles(concatenate(offsets[group]), level), resultant.direction, scale) : NO_ESTIMATE;
}

/** A mean less an expected direction. As in a contrast, the ends are not wrapped. */
export function deviationOf({ mean, lower, upper }: Estimate, expected: number, scale: Scale): Estimate {
  if (mean === null || lower === null || upper === null) return NO_ESTIMATE;
  const cycle = cycleOf(scale);
  const deviation = wrapSigned(mean - expected, cycle);
  return { mean: deviation, lower: deviation - wrapPositive(mean - lower, cycle), upper: deviation + wrapPositive(upper - mean, cycle) };
}

export function muEstimate(
  model: Model,
  group: number,
  { chains, shift, diagnostics }: Parameter,
  { sampler, level }: Settings,
  scale: Scale,
): Estimate & Diagnostics {
  const resultant = model.updated[group];
  const inUnit = { ...diagnostics, mcse: diagnostics.mcse === null ? null : toSpan(diagnostics.mcse, scale) };
  if (sampler === 'exact' || !hasDirection(resultant)) return { ...exactMean(model, group, level, scale), ...inUnit };
  return { ...placed(summariseAngles(concatenate(chains), level), resultant.direction + shift, scale), ...inUnit };
}

function classicalOf(resultant: Resultant, scale: Scale): GroupResult['classical'] {
  const [sd, rayleigh, kappa] = [circularSd(resultant), rayleighTest(resultant), kappaEstimates(resultant)];
  return {
    circularSd: sd === null ? null : toSpan(sd, scale),
    rayleighZ: rayleigh.z,
    rayleighP: rayleigh.p,
    kappaMl: kappa?.ml ?? null,
    kappaCorrected: kappa?.corrected ?? null,
  };
}

/** What describes a sample describes it as it was read, before any covariate turns it. */
export function groupResults(dataset: Dataset, model: Model, parameters: Parameters, settings: Settings): GroupEstimates[] {
  const { groups, input } = isAdjusted(dataset) ? dataset.raw : dataset;
  const ownKappa = (j: number): GroupResult['kappa'] => {
    if (model.separate) return kappaEstimate(model.posteriors[j], parameters.kappa[j], settings);
    const alone = isAdjusted(dataset) ? null : posteriorAlone(model.updated[j]);
    return alone && undrawnKappa(alone, settings.level);
  };
  return groups.map(({ name, resultant, subjects }, j) => ({
    name,
    n: anglesIn(groups[j]),
    subjects: subjects?.means.length ?? null,
    consistency: median(subjects?.means.filter(({ size }) => size > 1) ?? [], (mean) => mean.consistency) ?? null,
    sampleMean: hasDirection(resultant) ? toDirection(resultant.direction, input) : null,
    meanResultantLength: resultant.length / resultant.size,
    mu: muEstimate(model, j, parameters.mu[j], settings, input),
    kappa: ownKappa(j),
    log10BayesFactorDirected: new Evidence([resultant]).log10Directed(),
    classical: classicalOf(resultant, input),
  }));
}
