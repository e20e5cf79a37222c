// Has a group two peaks? Only if a mixture explains it clearly better than one peak does, and the
// data thin out between them.
import { greatest, least } from 'd3-array';
import { evenlySpaced, sum } from '../../numerics/arrays';
import { TWO_PI, wrapSigned } from '../../numerics/circle';
import { circularSd } from '../classical';
import { type Resultant, resultantOf } from '../resultant';
import { maximumLikelihood } from '../shape-fit';
import { coarsened, type Group, type Tally } from '../tally';
import {
  type Component,
  fitMixture,
  logLikelihoodOf,
  type Mixture,
  mixtureDensity,
} from './mixture';

const CELLS = 100;
/** Each start gets this many rounds, and only the best goes on. */
const TRIAL_ROUNDS = 8;
const FEWEST_IN_PEAK = 5;
export const FEWEST_FOR_PEAKS = 2 * FEWEST_IN_PEAK;
const LEAST_WEIGHT = 0.1;
/** Gains in BIC: strong evidence against one peak, and some against one peak among outliers. */
const LEAST_GAIN = { overPeak: 6, overOutliers: 2 };
/**
 * A trough holds at most this share of what each peak does, and falls short by this many standard
 * errors.
 */
const TROUGH = { share: 0.7, standardErrors: 1.645 };
/** How many times tighter than the whole group a peak may be. */
const MOST_SHARPENING = 1000;

function bestMixture(tally: Tally, resultant: Resultant, mostKappa: number): Mixture {
  const { direction } = resultant;
  const reach = Math.min(circularSd(resultant) ?? Math.PI, Math.PI / 2);
  const axis =
    resultantOf(
      tally.angles.map((angle) => 2 * angle),
      tally.counts,
    ).direction / 2;
  const starts = [
    [direction - reach, direction + reach],
    [direction, direction + 2 * reach],
    [direction, direction - 2 * reach],
    [axis, axis + Math.PI],
  ];
  const fits = starts.map((pair) =>
    fitMixture(
      tally,
      pair.map((centre) => ({
        weight: 0.5,
        direction: centre,
        kappa: Math.min(mostKappa, 4 / reach ** 2),
      })),
      [mostKappa, mostKappa],
      TRIAL_ROUNDS,
    ),
  );
  const best = greatest(fits, (fit) => fit.logLikelihood) ?? fits[0];
  return fitMixture(tally, best.components, [mostKappa, mostKappa]);
}

/**
 * Each angle is spread evenly over its rounding cell, so that the gaps between readings are no
 * trough.
 */
function countNear({ angles, counts }: Tally, centre: number, reach: number, step: number): number {
  const shareInside = (distance: number): number =>
    step
      ? Math.max(0, Math.min(1, (2 * reach) / step, 0.5 + (reach - distance) / step))
      : Number(distance <= reach);
  return sum(
    angles.map((angle, i) => counts[i] * shareInside(Math.abs(wrapSigned(angle - centre)))),
  );
}

/**
 * Judged on the angles themselves, because a mixture also dips in the middle of a flat top, and can
 * pass over a third peak.
 */
function showsJustThese(tally: Tally, components: Component[], step: number): boolean {
  const [from, to] = components.map((component) => component.direction);
  const shortWay = wrapSigned(to - from);
  const longWay = shortWay - Math.sign(shortWay) * TWO_PI;
  const countAt = (centre: number): number =>
    countNear(tally, centre, Math.abs(shortWay) / 4.5, step);
  const lowerPeak = Math.min(countAt(from), countAt(to));
  const density = mixtureDensity(components);
  const isTrough = (way: number): boolean => {
    const trough = countAt(
      least(evenlySpaced(from + 0.3 * way, from + 0.7 * way, 21), density) ?? from,
    );
    return (
      trough <= TROUGH.share * lowerPeak &&
      lowerPeak - trough > TROUGH.standardErrors * Math.sqrt(lowerPeak + trough)
    );
  };
  const farSide = evenlySpaced(from + 0.45 * longWay, from + 0.55 * longWay, 3);
  return (
    isTrough(shortWay) &&
    isTrough(longWay) &&
    farSide.every((centre) => countAt(centre) <= TROUGH.share * lowerPeak)
  );
}

/**
 * The two components, the heavier first, or null. The bar rises with the number of groups that are
 * `searched`.
 */
export function findTwoPeaks(
  { tally: whole, resultant }: Group,
  step: number,
  searched = 1,
): Component[] | null {
  const { size, gap } = resultant;
  if (!whole || size < FEWEST_FOR_PEAKS || gap === 0) return null;
  const tally = coarsened(whole, CELLS);
  const mostKappa = Math.min((MOST_SHARPENING * size) / gap, 12 / step ** 2);
  const mixture = bestMixture(tally, resultant, mostKappa);
  const components = mixture.components.toSorted((a, b) => b.weight - a.weight);
  if (
    components[1].weight < Math.max(LEAST_WEIGHT, (FEWEST_IN_PEAK - 0.5) / size) ||
    !showsJustThese(whole, components, step)
  )
    return null;

  const onePeak = logLikelihoodOf(tally, { weight: 1, ...maximumLikelihood(resultant) });
  const amongOutliers = fitMixture(
    tally,
    [components[0], { ...components[1], kappa: 0 }],
    [mostKappa, 0],
  ).logLikelihood;
  const gainOver = (logLikelihood: number, addedParameters: number): number =>
    2 * (mixture.logLikelihood - logLikelihood) - addedParameters * Math.log(size);
  return gainOver(onePeak, 3) > LEAST_GAIN.overPeak + 2 * Math.log(searched) &&
    gainOver(amongOutliers, 2) > LEAST_GAIN.overOutliers
    ? components
    : null;
}
