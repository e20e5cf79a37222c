// The shape of one group's angles, chosen by BIC. A simpler shape is left only for a clear gain.
import { greatest } from 'd3-array';
import { logI0Scaled } from '../../numerics/bessel';
import { TWO_PI } from '../../numerics/circle';
import type { Resultant } from '../resultant';
import { maximumLikelihood } from '../shape-fit';
import type { Group, Tally } from '../tally';
import { type Background, testBackground } from './background';
import { Candidates } from './candidates';
import type { BinnedLikelihood, Component, Mixture } from './mixture';
import { dipsBetween, modesOf } from './troughs';

export type ShapeName = 'even' | 'one-peak' | 'peak-and-background' | 'two-peaks' | 'irregular';

export interface Shape {
  name: ShapeName;
  /** Of the likeliest mixture, if one was needed. Those of an irregular shape only trace it. */
  components: Component[];
  /** For a peak over a background or two peaks, what their intervals rest on. */
  mixture: { likelihood: BinnedLikelihood; mostKappa: number } | null;
  /** The directions of its peaks, if it has several. */
  modes: number[];
  /** For a peak over a background, the check that the background is even. */
  background?: Background;
}

const FEWEST_IN_PEAK = 5;
export const FEWEST_FOR_SHAPE_NAME = 2 * FEWEST_IN_PEAK;
const LEAST_WEIGHT = 0.1;
/** In BIC, this is strong evidence. */
const CLEAR_GAIN = 6;
/**
 * With many angles any flaw gives a clear gain. It matters only if the log likelihood of each angle
 * gains this much.
 */
const GAIN_FOR_EACH = { background: 0.01, irregular: 0.06 };
/** A peak that has more of its angles than this at one value is a heap of readings. */
const MOST_AT_ONE_VALUE = 0.5;
const AS_TIGHT = 10;

/** Even, or one peak, by the sums alone. */
export function simpleShape(resultant: Resultant): Shape {
  const { size, gap } = resultant;
  const { kappa } = maximumLikelihood(resultant);
  const gain = gap === 0 ? Infinity : -kappa * gap - size * logI0Scaled(kappa);
  return {
    name: gain > Math.log(size) ? 'one-peak' : 'even',
    components: [],
    mixture: null,
    modes: [],
  };
}

interface Scored extends Mixture {
  /** BIC with its sign turned, so that more is better. */
  score: number;
}

/** `step` is that of any rounding. The bar rises with the number of groups that are `searched`. */
export function findShape(tally: Tally, resultant: Resultant, step: number, searched = 1): Shape {
  const { size, gap } = resultant;
  if (gap === 0) return simpleShape(resultant);
  const candidates = new Candidates(tally, resultant, step);
  const { likelihood, mostKappa, isCoarse } = candidates;
  const scored = (mixture: Mixture, parameters: number): Scored => ({
    ...mixture,
    score: 2 * mixture.logLikelihood - parameters * Math.log(size),
  });
  const beats = (richer: Scored, simpler: Scored, gainForEach = 0): boolean =>
    richer.score - simpler.score > CLEAR_GAIN + 2 * Math.log(searched) &&
    richer.logLikelihood - simpler.logLikelihood >= gainForEach * size;
  const hasEnough = ({ weight }: Component): boolean => weight * size >= FEWEST_IN_PEAK - 0.5;
  const isHeavy = (each: Component): boolean =>
    each.kappa > 0 && each.weight >= LEAST_WEIGHT && hasEnough(each);
  const arePeaks = (components: Component[]): boolean => {
    const widest = Math.min(...components.map(({ kappa }) => kappa));
    // Rounding excuses a peak at one value if it is coarse, or if the other peak is as tight.
    const isExcused = ({ kappa }: Component): boolean =>
      isCoarse || (step > 0 && kappa < AS_TIGHT * widest);
    const heaping = likelihood.heaping(components);
    return components.every(
      (each, k) =>
        each.kappa === 0 || (isHeavy(each) && (heaping[k] <= MOST_AT_ONE_VALUE || isExcused(each))),
    );
  };

  const even = scored({ components: [], logLikelihood: -size * Math.log(TWO_PI) }, 0);
  const one = scored(candidates.onePeak(), 2);
  const simple = one.score > even.score ? one : even;
  const background = scored(candidates.overBackground(), 3);
  const two = scored(candidates.two(), 5);
  const hasBackground =
    arePeaks(background.components) && beats(background, simple, GAIN_FOR_EACH.background);
  const hasTwo =
    beats(two, one) &&
    two.score > background.score &&
    arePeaks(two.components) &&
    modesOf(tally, two.components, step).length === 2;
  const best = hasTwo ? two : hasBackground ? background : simple;

  const three = scored(candidates.three(two), 8);
  // A peak on a few angles gains by luck alone.
  const richer = [three, two, background].filter(
    (other) =>
      other.components.every((each) => each.kappa === 0 || hasEnough(each)) &&
      beats(other, best, GAIN_FOR_EACH.irregular),
  );
  if (richer.length > 0) {
    const [{ components }] = richer.toSorted((a, b) => b.score - a.score);
    return {
      name: 'irregular',
      components,
      mixture: null,
      modes: modesOf(tally, components.filter(isHeavy), step),
    };
  }
  if (best === simple) return simpleShape(resultant);
  const { components } = best;
  return {
    name: hasTwo ? 'two-peaks' : 'peak-and-background',
    components,
    mixture: { likelihood, mostKappa },
    modes: hasTwo ? components.map(({ direction }) => direction) : [],
    ...(!hasTwo && { background: testBackground(tally, components, step) }),
  };
}

/** Fine enough that binning changes no estimate visibly. */
const FINE_CELLS = 1000;

/**
 * The given mixture, whether or not it is the best. Null if the angles do not vary, or if its two
 * peaks have no trough between them or too few angles.
 */
export function fitMixture(
  { tally, resultant }: Group,
  step: number,
  name: 'two-peaks' | 'peak-and-background',
): Omit<Shape, 'modes'> | null {
  if (!tally || resultant.gap === 0) return null;
  const candidates = new Candidates(tally, resultant, step, FINE_CELLS);
  const { likelihood, mostKappa } = candidates;
  // The likelihood may have one maximum with a large background, and a higher one with none.
  const starts =
    name === 'two-peaks'
      ? [candidates.two().components]
      : [candidates.overBackground().components, candidates.overFaintBackground()];
  const fits = starts.map((start) => likelihood.polished(start, mostKappa));
  const [first, second] = (greatest(fits, (fit) => fit.logLikelihood) ?? fits[0]).components;
  const isLocated = ({ weight }: Component): boolean =>
    weight * resultant.size >= FEWEST_IN_PEAK - 0.5;
  if (name === 'two-peaks' && !(isLocated(second) && dipsBetween([first, second]))) return null;
  // An empty background keeps half an angle, so that its share has a standard error.
  const rest = Math.max(second.weight, 0.5 / resultant.size);
  const components = [
    { ...first, weight: 1 - rest },
    { ...second, weight: rest },
  ];
  const background = name === 'two-peaks' ? undefined : testBackground(tally, components, step);
  return { name, components, mixture: { likelihood, mostKappa }, background };
}
