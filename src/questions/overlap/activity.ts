// Each group's activity curve, and how much any two overlap. Its streams are fixed.
import { sort } from 'd3-array';
import type { Analysis } from '../../analysis/analysis';
import { anglesIn, type DataGroup, hasCurve, rowsOf } from '../../data/dataset';
import type { SampleGroup } from '../../design/samples';
import { indices, mean, sum } from '../../numerics/arrays';
import { Random } from '../../numerics/random';
import { onceFor, remembered } from '../../numerics/remember';
import { quantilesOf } from '../../numerics/sorting';
import type { Contrast } from '../../result/result';
import { downweighted } from '../../statistics/series';
import { watsonU2 } from '../../statistics/watson-u2';
import { Curves, type Estimator, estimatorFor, resampler, Smoother } from './activity-curve';
import { canResample, expandedTail, subjectResampler } from './subject-bootstrap';

const RESAMPLES = 1000;
/** Estimates have a fine grid. Resamples have the coarsest that their kernels allow. */
const CELLS = { estimate: 2048, least: 64, most: 1024 };
/** The cells that a kernel needs, for each root of its concentration. Resamples may be rougher. */
const CELLS_PER_ROOT = { estimate: 10, resample: 6, sharpestResample: 4.5 };
const MOST_IN_MATRIX = 60;

type PairOverlap = Pick<Contrast, 'overlap' | 'watsonU2'>;

export const NO_OVERLAP: PairOverlap = { overlap: null, watsonU2: null };

/** Keys a group's resamples by its data, so that the order of the groups changes no interval. */
function streamOf(groups: DataGroup[], j: number): string {
  const keys = groups.map(({ resultant }) => `${resultant.size} ${resultant.length.toFixed(4)}`);
  return `${keys[j]} ${keys.slice(0, j).filter((key) => key === keys[j]).length}`;
}

class Activity {
  /** The groups that have a curve: of very many, the largest. */
  readonly listed: number[];
  readonly curveOf: (j: number) => { curve: Curves; concentration: number };
  /** The resamples of a group serve all its pairs. */
  private readonly resamplesOf: (j: number, cells: number, byWholeSubjects: number) => Curves;
  readonly pair = remembered((a: number, b: number, level: number) => this.compare(a, b, level));

  constructor(private readonly groups: SampleGroup[]) {
    const all = indices(groups.length).filter((j) => hasCurve(groups[j]));
    this.listed = sort(sort(all, (j) => -anglesIn(groups[j])).slice(0, MOST_IN_MATRIX));
    const fine = new Smoother(CELLS.estimate, (CELLS.estimate / CELLS_PER_ROOT.estimate) ** 2);
    this.curveOf = remembered((j: number) => {
      const curve = new Curves(CELLS.estimate, 1);
      return { curve, concentration: fine.smooth(fine.binned(rowsOf(groups[j])), curve, 0) };
    });
    this.resamplesOf = remembered((j: number, cells: number, byWholeSubjects: number) => {
      const smoother = new Smoother(cells, (cells / CELLS_PER_ROOT.sharpestResample) ** 2);
      const resamples = new Curves(cells, RESAMPLES);
      const [own, stride] = [this.curveOf(j).curve.smoothed['Δ₄'], CELLS.estimate / cells];
      const shares = Float64Array.from({ length: cells }, (_, i) => stride * own[i * stride]);
      const resample = byWholeSubjects
        ? subjectResampler(groups, j, smoother)
        : resampler(shares, anglesIn(groups[j]), new Random('overlap', streamOf(groups, j)));
      for (let i = 0; i < RESAMPLES; i++) smoother.smooth(resample(), resamples, i);
      return resamples;
    });
  }

  estimatorOf(a: number, b: number): Estimator {
    return estimatorFor(anglesIn(this.groups[a]), anglesIn(this.groups[b]));
  }

  estimate(a: number, b: number): number {
    return this.curveOf(a).curve.overlapsWith(this.curveOf(b).curve, this.estimatorOf(a, b))[0];
  }

  /** A subject's rows are not independent, so its interval resamples the subjects, and U² has no p. */
  private compare(a: number, b: number, level: number): PairOverlap {
    const both = [this.groups[a], this.groups[b]];
    if (!both.every(hasCurve)) return NO_OVERLAP;
    const areIndependent = both.every((group) => anglesIn(group) === group.resultant.size);
    const inflation =
      sum(both.map(({ resultant, series }) => 1 / (series?.effective ?? resultant.size))) /
      sum(both.map(({ resultant }) => 1 / resultant.size));
    const estimate = this.estimate(a, b);
    const [lower = null, upper = null] = (
      areIndependent || both.every(canResample) ? this.errors(a, b, level, !areIndependent) : []
    ).map((error) => Math.max(0, Math.min(1, estimate + Math.sqrt(inflation) * error)));
    const rows = both.map((group) =>
      rowsOf(group.series ? downweighted(group, group.series.effective) : group),
    );
    const { statistic = 0, p = 1 } = watsonU2(rows) ?? {};
    return {
      overlap: { estimate, lower, upper },
      watsonU2: { statistic, p: areIndependent ? p : null },
    };
  }

  /** The resamples' percentiles, less their mean. None for curves too sharp for any grid. */
  private errors(a: number, b: number, level: number, byWholeSubjects: boolean): number[] {
    const needed =
      CELLS_PER_ROOT.resample *
      Math.sqrt(Math.max(this.curveOf(a).concentration, this.curveOf(b).concentration));
    if (needed > CELLS.most) return [];
    const cells = Math.max(CELLS.least, 2 ** Math.ceil(Math.log2(needed)));
    const [first, second] = [a, b].map((j) => this.resamplesOf(j, cells, Number(byWholeSubjects)));
    // A resample may draw none of a group's subjects, and then has no curve.
    const overlaps = first
      .overlapsWith(second, this.estimatorOf(a, b))
      .filter((overlap) => !Number.isNaN(overlap));
    const subjects = Math.min(this.groups[a].resultant.size, this.groups[b].resultant.size);
    const tail = byWholeSubjects ? expandedTail(level, subjects) : (1 - level) / 2;
    const centre = mean(overlaps);
    return quantilesOf(overlaps, tail, 1 - tail).map((end) => end - centre);
  }
}

export const activityOf = onceFor(({ engine }: Analysis) => new Activity(engine.asRead.groups));
