// Estimates with intervals, in the data's unit.
import type { Arc } from '../draws/summaries';
import {
  cycleOf,
  type Scale,
  toDirection,
  toSpan,
  wrapPositive,
  wrapSigned,
} from '../numerics/circle';
import type { Estimate } from './result';

export const NO_ESTIMATE: Estimate = { mean: null, lower: null, upper: null };

/** The estimate alone, without the fields beside it. */
export const intervalOf = ({ mean, lower, upper }: Estimate = NO_ESTIMATE): Estimate => ({
  mean,
  lower,
  upper,
});

/** A direction, from an arc around `centre`. Both are in radians. */
export function directionEstimate(centre: number, arc: Arc, scale: Scale): Estimate {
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

export const reversed = <Difference extends Estimate>(difference: Difference): Difference => ({
  ...difference,
  mean: -(difference.mean ?? 0),
  lower: -(difference.upper ?? 0),
  upper: -(difference.lower ?? 0),
});

export const excludesZero = ({ lower, upper }: Estimate): boolean =>
  lower !== null && upper !== null && (lower > 0 || upper < 0);

/** The largest difference, either way, that an interval allows. */
export const reachOf = ({ lower, upper }: Estimate): number =>
  Math.max(-(lower ?? -Infinity), upper ?? Infinity);

/** The size of a difference in half-widths of its interval. It ranks the clearest first. */
export function clarityOf({ mean, lower, upper }: Estimate): number {
  return mean === null || lower === null || upper === null
    ? 0
    : Math.abs(mean) / Math.max(Number.MIN_VALUE, (upper - lower) / 2);
}
