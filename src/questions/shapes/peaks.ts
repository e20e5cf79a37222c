// Each group's peaks with their intervals, and how matching peaks differ.
import { least } from 'd3-array';
import type { Analysis } from '../../analysis/analysis';
import type { GroupShape } from '../../analysis/checks/group-shapes';
import type { Pair } from '../../design/hypotheses';
import type { Arc } from '../../draws/summaries';
import type { Engine } from '../../engines/engine';
import { VERDICT_LEVEL } from '../../model/levels';
import { maximumLikelihood } from '../../model/shape-fit';
import type { Shape, ShapeName } from '../../model/shapes/shape';
import { mean, sum } from '../../numerics/arrays';
import { toDirection, wrapSigned } from '../../numerics/circle';
import { Random } from '../../numerics/random';
import { onceFor, remembered } from '../../numerics/remember';
import { quantilesOf } from '../../numerics/sorting';
import { normalQuantile, normalTail } from '../../numerics/special';
import { versine } from '../../numerics/symmetric-law';
import { spanEstimate } from '../../result/estimate';
import type { PeakDifference, PeakEstimate } from '../../result/result';
import { clusteredDraws, type PeakDraws, posteriorDraws, widened } from './mixture-posterior';

/** Fewer subjects say too little of how subjects vary. */
const FEWEST_SUBJECTS = 5;
const TAILS = [(1 - VERDICT_LEVEL) / 2, (1 + VERDICT_LEVEL) / 2] as const;
const NO_ENDS = { lower: null, upper: null };
const WHOLE = { mean: 1, lower: 1, upper: 1 };

/** Draws that were widened may pass the bounds of what they stand for. */
function summaryOf(draws: Float64Array, [floor, ceiling] = [-Infinity, Infinity]): Arc {
  const [lower, upper] = quantilesOf(draws, ...TAILS);
  return { mean: mean(draws), lower: Math.max(floor, lower), upper: Math.min(ceiling, upper) };
}

/** Just short of the whole circle, whose two ends would be one. */
const nearestHalfTurns = (draws: Float64Array): [number, number] => [
  mean(draws) - 3.14,
  mean(draws) + 3.14,
];

/** The draws of two groups may come from like streams, so each is paired with a distant one. */
function differenceOf(from: Float64Array, to: Float64Array): Arc & { p: number } {
  const { length } = from;
  const differences = from.map((value, i) => to[(i * 977 + (length >> 1)) % length] - value);
  const arc = summaryOf(differences);
  // The error is read from the end of the interval that faces zero, so the two agree.
  const reach = Math.abs(arc.mean - (arc.mean > 0 ? arc.lower : arc.upper));
  const z = (Math.abs(arc.mean) / reach) * normalQuantile(TAILS[1]);
  return { ...arc, p: Math.min(1, 2 * normalTail(z || 0)) };
}

export class Peaks {
  private readonly drawsOf = remembered((j: number) => this.drawsFor(j));

  constructor(
    private readonly engine: Engine,
    private readonly shapes: (GroupShape | null)[],
  ) {}

  /** `name` is the shape as the verdict has it. */
  of(j: number, name: ShapeName): PeakEstimate[] {
    const { samples } = this.engine;
    const { components = [], mixture } = this.shapes[j] ?? {};
    if (name === 'one-peak') return [this.onePeak(j)];
    const place = (angle: number): number => toDirection(angle, samples.input);
    const drawn = this.drawsOf(j)?.map(({ direction, kappa, share }): PeakEstimate => {
      const [arc, [lower, upper]] = [
        summaryOf(direction, nearestHalfTurns(direction)),
        quantilesOf(kappa, ...TAILS),
      ];
      return {
        direction: { mean: place(arc.mean), lower: place(arc.lower), upper: place(arc.upper) },
        kappa: { median: quantilesOf(kappa, 0.5, 0.5)[0], lower, upper },
        share: summaryOf(share, [0, 1]),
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
   * halfway to the other. The p-values are not yet adjusted.
   */
  differences([a, b]: Pair): PeakDifference[] | null {
    const [first, second] = [this.shapes[a], this.shapes[b]];
    if (!first || first.name !== second?.name || first.withinSubjects !== second.withinSubjects)
      return null;
    const [from, to] = [this.drawsOf(a), this.drawsOf(b)];
    if (!from || !to) return null;
    const apart = (k: number, l: number): number =>
      second.components[l].direction - first.components[k].direction;
    const orders = from.length > 1 ? [[0, 1], [1, 0]] : [[0]]; // prettier-ignore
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
      const wholeTurns = apart(k, l) - wrapSigned(apart(k, l));
      const { p, ...arc } = differenceOf(
        from[k].direction,
        to[l].direction.map((angle) => angle - wholeTurns),
      );
      return {
        from: k,
        to: l,
        direction: { ...spanEstimate(0, arc, input), p },
        share: differenceOf(from[k].share, to[l].share),
      };
    });
  }

  /** From the group's exact posterior alone, so that it agrees with the tables. */
  private onePeak(j: number): PeakEstimate {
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
    const reach = posterior.meanLaw(resultant.length).halfWidth(VERDICT_LEVEL);
    const { median, lower, upper } = posterior.kappaSummary(VERDICT_LEVEL);
    return {
      direction: { mean: place(0), lower: place(-reach), upper: place(reach) },
      kappa: { median, lower, upper },
      share: WHOLE,
    };
  }

  /** None with covariates, whose slopes are in doubt too, or with too few subjects. */
  private drawsFor(j: number): PeakDraws[] | null {
    const { samples } = this.engine;
    const shape = this.shapes[j];
    if (!shape?.mixture || samples.areResiduals) return null;
    const fitted = { ...shape.mixture, components: shape.components };
    const { resultant, subjects, series } = samples.groups[j];
    const random = new Random('peaks', resultant.size);
    if (shape.withinSubjects) {
      const rows = subjects?.means.flatMap((subject) => subject.rows ?? []) ?? [];
      return rows.length >= FEWEST_SUBJECTS && !series
        ? clusteredDraws(fitted, rows, random)
        : null;
    }
    const draws = posteriorDraws(fitted, random);
    return series
      ? draws.map((peak) => widened(peak, Math.sqrt(fitted.likelihood.size / series.effective)))
      : draws;
  }
}

export const peaksOf = onceFor(
  ({ engine, assumptions }: Analysis) => new Peaks(engine, assumptions().shapes),
);
