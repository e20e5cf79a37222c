// Each group's activity curve, and how much any two overlap. Its streams are fixed.
import { sort } from 'd3-array';
import type { Analysis } from '../../analysis/analysis';
import { anglesIn, type DataGroup, hasCurve, rowsOf } from '../../data/dataset';
import type { SampleGroup } from '../../design/samples';
import { indices, mean, sum } from '../../numerics/arrays';
import { TWO_PI } from '../../numerics/circle';
import { Random } from '../../numerics/random';
import { onceFor, remembered } from '../../numerics/remember';
import { quantilesOf } from '../../numerics/sorting';
import type { Bounded, Contrast } from '../../result/result';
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
/** A curve's peaks are its highest local maxima, each at least this share of the highest. */
const PEAKS = { most: 3, leastHeight: 0.5 };

type PairOverlap = Pick<Contrast, 'overlap' | 'watsonU2'>;

export const NO_OVERLAP: PairOverlap = { overlap: null, watsonU2: null };

/** True unless some subject has several rows. */
const hasOwnRows = (group: DataGroup): boolean => anglesIn(group) === group.resultant.size;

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

  /** The smoothing of the curves that are drawn together. For a pair, their shared area is then the overlap. */
  smoothingFor(shown: number[]): Estimator {
    return shown.length === 2 ? this.estimatorOf(shown[0], shown[1]) : 'Δ₄';
  }

  /** The local maxima of a group's curve, in radians, the highest first. */
  maximaOf(j: number): { angle: number; height: number }[] {
    const curve = this.curveOf(j).curve.smoothed[this.smoothingFor(this.listed)];
    const { length } = curve;
    const tops = indices(length).filter(
      (i) => curve[i] > curve[(i + length - 1) % length] && curve[i] >= curve[(i + 1) % length],
    );
    return sort(tops, (i) => -curve[i]).map((i) => ({
      angle: (TWO_PI * i) / length,
      height: curve[i],
    }));
  }

  peaksOf(j: number): number[] {
    const maxima = this.maximaOf(j).slice(0, PEAKS.most);
    return maxima
      .filter(({ height }) => height >= PEAKS.leastHeight * maxima[0].height)
      .map(({ angle }) => angle);
  }

  /** The share of the cycle that is active, if all are active at the peak (Rowcliffe et al. 2014). */
  levelOf(j: number, level: number): Bounded {
    return this.withInterval([j], level, ([curves]) => curves.activityLevels());
  }

  /** A subject's rows are not independent, so U² has no p. */
  private compare(a: number, b: number, level: number): PairOverlap {
    const both = [this.groups[a], this.groups[b]];
    if (!both.every(hasCurve)) return NO_OVERLAP;
    const rows = both.map((group) =>
      rowsOf(group.series ? downweighted(group, group.series.effective) : group),
    );
    const { statistic = 0, p = 1 } = watsonU2(rows) ?? {};
    const overlap = this.withInterval([a, b], level, ([first, second]) =>
      first.overlapsWith(second, this.estimatorOf(a, b)),
    );
    return { overlap, watsonU2: { statistic, p: both.every(hasOwnRows) ? p : null } };
  }

  /**
   * A share that is computed from some groups' curves. Its interval is that of the resamples, moved
   * so that their mean is the estimate. Curves that are too sharp for any grid have none.
   */
  private withInterval(
    among: number[],
    level: number,
    shareOf: (curves: Curves[]) => Float64Array,
  ): Bounded {
    const groups = among.map((j) => this.groups[j]);
    const [estimate] = shareOf(among.map((j) => this.curveOf(j).curve));
    const byWholeSubjects = !groups.every(hasOwnRows);
    const needed =
      CELLS_PER_ROOT.resample *
      Math.sqrt(Math.max(...among.map((j) => this.curveOf(j).concentration)));
    if (needed > CELLS.most || (byWholeSubjects && !groups.every(canResample)))
      return { estimate, lower: null, upper: null };
    const cells = Math.max(CELLS.least, 2 ** Math.ceil(Math.log2(needed)));
    // A resample may draw none of a group's subjects, and then has no curve.
    const shares = shareOf(
      among.map((j) => this.resamplesOf(j, cells, Number(byWholeSubjects))),
    ).filter((share) => !Number.isNaN(share));
    const sizes = groups.map(({ resultant }) => resultant.size);
    const tail = byWholeSubjects ? expandedTail(level, Math.min(...sizes)) : (1 - level) / 2;
    const inflation =
      sum(groups.map(({ series }, i) => 1 / (series?.effective ?? sizes[i]))) /
      sum(sizes.map((size) => 1 / size));
    const [lower, upper] = quantilesOf(shares, tail, 1 - tail).map((end) =>
      Math.max(0, Math.min(1, estimate + Math.sqrt(inflation) * (end - mean(shares)))),
    );
    return { estimate, lower, upper };
  }
}

export const activityOf = onceFor(({ engine }: Analysis) => new Activity(engine.asRead.groups));
