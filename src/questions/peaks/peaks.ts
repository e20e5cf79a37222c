// Each group's peaks with their intervals, and how matching peaks differ.
import { least } from 'd3-array';
import type { Analysis } from '../../analysis/analysis';
import type { GroupShape } from '../../analysis/checks/group-shapes';
import type { Pair } from '../../design/pairing';
import type { Arc } from '../../draws/summaries';
import type { Engine } from '../../engines/engine';
import { concatenate, mean, sum } from '../../numerics/arrays';
import { toDirection, wrapSigned } from '../../numerics/circle';
import { Random } from '../../numerics/random';
import { onceFor, remembered } from '../../numerics/remember';
import { quantilesOf } from '../../numerics/sorting';
import { versine } from '../../numerics/symmetric-law';
import { spanEstimate } from '../../result/estimate';
import type { PeakDifference, PeakEstimate } from '../../result/result';
import { welchJames } from '../../statistics/mean-tests';
import { maximumLikelihood } from '../../statistics/shape-fit';
import type { Shape, ShapeName } from '../../statistics/shapes/shape';
import {
  clusteredDraws,
  type PeakDraws,
  peakVariances,
  posteriorDraws,
  widened,
} from './mixture-posterior';

/** Fewer subjects say too little of how subjects vary. */
const FEWEST_SUBJECTS = 5;
const NO_ENDS = { lower: null, upper: null };
const WHOLE = { mean: 1, lower: 1, upper: 1 };

/** A group's mixture, with what its intervals and tests need. */
interface Uncertainty {
  draws: PeakDraws[];
  variances: { direction: number; share: number }[];
  df: number;
}

const endsOf = (draws: Float64Array, level: number): [number, number] =>
  quantilesOf(draws, (1 - level) / 2, (1 + level) / 2);

/** Draws that were widened may pass the bounds of what they stand for. */
function summaryOf(
  draws: Float64Array,
  level: number,
  [floor, ceiling] = [-Infinity, Infinity],
): Arc {
  const [lower, upper] = endsOf(draws, level);
  return { mean: mean(draws), lower: Math.max(floor, lower), upper: Math.min(ceiling, upper) };
}

/** Just short of the whole circle, whose two ends would be one. */
const nearestHalfTurns = (draws: Float64Array): [number, number] => [
  mean(draws) - 3.14,
  mean(draws) + 3.14,
];

/**
 * Two groups may have drawn from the same stream, so each draw is paired with a distant one. That is
 * done both ways round, so that swapping the groups only changes the sign.
 */
function differenceOf(from: Float64Array, to: Float64Array, level: number): Arc {
  const distant = (i: number): number => (i * 977 + (from.length >> 1)) % from.length;
  const differences = [
    from.map((value, i) => to[distant(i)] - value),
    to.map((value, i) => value - from[distant(i)]),
  ];
  return summaryOf(concatenate(differences), level);
}

const logOdds = (share: number): number => Math.log(share / (1 - share));

class Peaks {
  private readonly uncertaintyOf = remembered((j: number) => this.uncertaintyFor(j));

  constructor(
    private readonly engine: Engine,
    private readonly shapes: (GroupShape | null)[],
  ) {}

  /** `name` is the shape as the verdict has it. */
  of(j: number, name: ShapeName, level: number): PeakEstimate[] {
    const { samples } = this.engine;
    const { components = [], mixture } = this.shapes[j] ?? {};
    if (name === 'one-peak') return [this.onePeak(j, level)];
    const place = (angle: number): number => toDirection(angle, samples.input);
    const drawn = this.uncertaintyOf(j)?.draws.map(({ direction, kappa, share }): PeakEstimate => {
      const [arc, [lower, upper]] = [
        summaryOf(direction, level, nearestHalfTurns(direction)),
        endsOf(kappa, level),
      ];
      return {
        direction: { mean: place(arc.mean), lower: place(arc.lower), upper: place(arc.upper) },
        kappa: { median: quantilesOf(kappa, 0.5, 0.5)[0], lower, upper },
        share: summaryOf(share, level, [0, 1]),
      };
    });
    const fitted = components.filter(({ kappa }) => mixture && kappa > 0);
    return (
      drawn ??
      fitted.map(({ direction, kappa, weight }) => ({
        direction: { mean: place(direction), ...NO_ENDS },
        kappa: { median: kappa, ...NO_ENDS },
        share: { mean: weight, ...NO_ENDS },
      }))
    );
  }

  /**
   * Two peaks are matched in the way that moves them least, and not at all if one would move
   * halfway to the other. The p-values are from Wald tests, and are not yet adjusted.
   */
  differences([a, b]: Pair, level: number): PeakDifference[] | null {
    const [first, second] = [this.shapes[a], this.shapes[b]];
    if (!first || first.name !== second?.name || first.withinSubjects !== second.withinSubjects)
      return null;
    const [from, to] = [this.uncertaintyOf(a), this.uncertaintyOf(b)];
    if (!from || !to) return null;
    const apart = (k: number, l: number): number =>
      second.components[l].direction - first.components[k].direction;
    const orders = from.draws.length > 1 ? [[0, 1], [1, 0]] : [[0]]; // prettier-ignore
    const order = least(orders, (each) => sum(each.map((l, k) => versine(apart(k, l))))) ?? [];
    const halfGap = ({ modes }: Shape): number =>
      modes.length ? Math.abs(wrapSigned(modes[1] - modes[0])) / 2 : Math.PI;
    if (
      order.some(
        (l, k) => Math.abs(wrapSigned(apart(k, l))) > Math.min(halfGap(first), halfGap(second)),
      )
    )
      return null;
    const { input } = this.engine.samples;
    return order.map((l, k) => {
      const shift = wrapSigned(apart(k, l));
      const waldP = (aspect: 'direction' | 'share', difference: number): number =>
        welchJames(
          [
            { direction: 0, variance: from.variances[k][aspect], df: from.df },
            { direction: difference, variance: to.variances[l][aspect], df: to.df },
          ],
          [[-1, 1]],
        ).p;
      const unwrapped = to.draws[l].direction.map((angle) => angle - apart(k, l) + shift);
      const [directionP, shareP] = [
        waldP('direction', shift),
        waldP('share', logOdds(second.components[l].weight) - logOdds(first.components[k].weight)),
      ];
      return {
        from: k,
        to: l,
        direction: {
          ...spanEstimate(0, differenceOf(from.draws[k].direction, unwrapped, level), input),
          p: directionP,
          unadjustedP: directionP,
        },
        share: {
          ...differenceOf(from.draws[k].share, to.draws[l].share, level),
          p: shareP,
          unadjustedP: shareP,
        },
      };
    });
  }

  /** From the group's exact posterior alone, so that it agrees with the tables. */
  private onePeak(j: number, level: number): PeakEstimate {
    const { samples } = this.engine;
    const resultant = samples.withSomeSpread(samples.effective[j]);
    const posterior = this.engine.alone(resultant);
    const place = (offset: number): number =>
      toDirection(resultant.direction + offset, samples.input);
    if (!posterior)
      return {
        direction: { mean: place(0), ...NO_ENDS },
        kappa: { median: maximumLikelihood(resultant).kappa, ...NO_ENDS },
        share: WHOLE,
      };
    const reach = posterior.meanLaw(resultant.length).halfWidth(level);
    const { median, lower, upper } = posterior.kappaSummary(level);
    return {
      direction: { mean: place(0), lower: place(-reach), upper: place(reach) },
      kappa: { median, lower, upper },
      share: WHOLE,
    };
  }

  /** None with covariates, whose slopes are in doubt too, or with too few subjects. */
  private uncertaintyFor(j: number): Uncertainty | null {
    const { samples } = this.engine;
    const shape = this.shapes[j];
    if (!shape?.mixture || samples.areResiduals) return null;
    const mixture = { ...shape.mixture, components: shape.components };
    const { resultant, subjects, series } = samples.groups[j];
    const random = new Random('peaks', resultant.size);
    if (shape.withinSubjects) {
      const rows = subjects?.means.flatMap((subject) => subject.rows ?? []) ?? [];
      if (rows.length < FEWEST_SUBJECTS) return null;
      const draws = clusteredDraws(mixture, rows, random);
      return { draws, variances: peakVariances(mixture, rows), df: rows.length - 1 };
    }
    const inflation = series ? mixture.likelihood.size / series.effective : 1;
    return {
      draws: posteriorDraws(mixture, random).map((peak) => widened(peak, Math.sqrt(inflation))),
      variances: peakVariances(mixture, null).map(({ direction, share }) => ({
        direction: inflation * direction,
        share: inflation * share,
      })),
      df: Infinity,
    };
  }
}

export const peaksOf = onceFor(
  ({ engine, assumptions }: Analysis) => new Peaks(engine, assumptions().shapes),
);
