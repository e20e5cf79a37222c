// With the exact sampler, estimates come from quadrature. With the others they come from the draws,
// as in the paper.
import { type Model, posteriorOf } from '../design/model';
import type { Diagnostics } from '../draws/diagnostics';
import { type Arc, summariseAngles, summariseKappa, symmetricArc } from '../draws/summaries';
import type { KappaSummary, Posterior } from '../model/posterior';
import { hasDirection } from '../model/resultant';
import { concatenate, mean } from '../numerics/arrays';
import {
  cycleOf,
  type Scale,
  toDirection,
  toSpan,
  wrapPositive,
  wrapSigned,
} from '../numerics/circle';
import { quantileOfSorted, sortWithOrder } from '../numerics/sorting';
import type { Settings } from '../options/options';
import type { Estimate } from '../result/result';
import type { Parameter } from './parameters';
import type { Draws } from './sampling';

export const NO_ESTIMATE: Estimate = { mean: null, lower: null, upper: null };

export function kappaEstimate(
  posterior: Posterior,
  { chains, diagnostics }: Parameter,
  { sampler, level }: Settings,
): KappaSummary & Diagnostics {
  return {
    ...(sampler === 'exact'
      ? posterior.kappaSummary(level)
      : summariseKappa(concatenate(chains), level)),
    ...diagnostics,
  };
}

function placed(arc: Arc, centre: number, scale: Scale): Estimate {
  const place = (offset: number): number => toDirection(centre + offset, scale);
  return { mean: place(arc.mean), lower: place(arc.lower), upper: place(arc.upper) };
}

/** A difference, from an arc around `centre`. The ends are not wrapped. */
export function spanEstimate(centre: number, arc: Arc, scale: Scale): Estimate {
  const mean = wrapSigned(centre + arc.mean);
  const end = (offset: number): number => toSpan(mean + offset, scale);
  return {
    mean: end(0),
    lower: end(Math.min(0, arc.lower - arc.mean)),
    upper: end(Math.max(0, arc.upper - arc.mean)),
  };
}

export function exactMean(model: Model, group: number, level: number, scale: Scale): Estimate {
  const { length, direction } = model.updated[group];
  if (!hasDirection(model.updated[group])) return NO_ESTIMATE;
  return placed(
    symmetricArc(posteriorOf(model, group).meanLaw(length).halfWidth(level)),
    direction,
    scale,
  );
}

export function drawnMean(
  model: Model,
  { offsets }: Draws,
  group: number,
  level: number,
  scale: Scale,
): Estimate {
  const resultant = model.updated[group];
  return hasDirection(resultant)
    ? placed(summariseAngles(concatenate(offsets[group]), level), resultant.direction, scale)
    : NO_ESTIMATE;
}

/** A mean less an expected direction. As in a contrast, the ends are not wrapped. */
export function deviationOf(
  { mean, lower, upper }: Estimate,
  expected: number,
  scale: Scale,
): Estimate {
  if (mean === null || lower === null || upper === null) return NO_ESTIMATE;
  const cycle = cycleOf(scale);
  const deviation = wrapSigned(mean - expected, cycle);
  return {
    mean: deviation,
    lower: deviation - wrapPositive(mean - lower, cycle),
    upper: deviation + wrapPositive(upper - mean, cycle),
  };
}

export function muEstimate(
  model: Model,
  group: number,
  { chains, shift, diagnostics }: Parameter,
  { sampler, level }: Settings,
  scale: Scale,
): Estimate & Diagnostics {
  const resultant = model.updated[group];
  const inUnit = {
    ...diagnostics,
    mcse: diagnostics.mcse === null ? null : toSpan(diagnostics.mcse, scale),
  };
  if (sampler === 'exact' || !hasDirection(resultant))
    return { ...exactMean(model, group, level, scale), ...inUnit };
  return {
    ...placed(summariseAngles(concatenate(chains), level), resultant.direction + shift, scale),
    ...inUnit,
  };
}

export function slopeEstimate(chains: Float64Array[], level: number): Estimate {
  const all = concatenate(chains);
  const { values } = sortWithOrder(all);
  const [lower, upper] = [1 - level, 1 + level].map((twice) => quantileOfSorted(values, twice / 2));
  return { mean: mean(all), lower, upper };
}
