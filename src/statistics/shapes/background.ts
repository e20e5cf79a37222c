// Are the angles outside a peak spread as evenly as its background supposes?
import { indices, sum } from '../../numerics/arrays';
import { TWO_PI, wrapPositive } from '../../numerics/circle';
import { vonMisesLaw } from '../../numerics/symmetric-law';
import { kuiperTest } from '../classical';
import { FEWEST_TO_JUDGE } from '../levels';
import { spreadOverCells } from '../rounding';
import { groupOf, type Tally } from '../tally';
import { type Component, heightOf } from './mixture';

export interface Background {
  /** The number of angles where the background is denser than the peak. Null if it nowhere is. */
  outside: number | null;
  /** That those angles follow the mixture. Null if they are too few to test. */
  p: number | null;
}

/** Kuiper's test of the angles outside the peak, each placed by the mixture's probability up to it. */
export function testBackground(tally: Tally, [peak, even]: Component[], step: number): Background {
  const edgeCosine = 1 - Math.log(heightOf(peak) / heightOf(even)) / peak.kappa;
  if (!(edgeCosine > -1)) return { outside: null, p: null };
  const edge = Math.acos(Math.min(1, edgeCosine));
  const law = vonMisesLaw(peak.kappa);
  const massTo = (offset: number): number =>
    peak.weight * (law.massTo(offset) - law.massTo(edge)) +
    (even.weight * (offset - edge)) / TWO_PI;
  // Gaps between rounded readings are no unevenness.
  const { angles, counts } = step ? spreadOverCells(tally, step) : tally;
  const offsets = angles.map((angle) => wrapPositive(angle - peak.direction));
  const kept = indices(angles.length).filter(
    (i) => offsets[i] > edge && offsets[i] < TWO_PI - edge,
  );
  const weights = Float64Array.from(kept, (i) => counts[i]);
  const outside = sum(weights);
  if (Math.round(outside) < FEWEST_TO_JUDGE) return { outside, p: null };
  const whole = massTo(TWO_PI - edge);
  const places = Float64Array.from(kept, (i) => (TWO_PI * massTo(offsets[i])) / whole);
  const placed = groupOf('', places, weights).tally;
  return { outside, p: placed && kuiperTest(placed, 0).p };
}
