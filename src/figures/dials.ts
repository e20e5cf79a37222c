// Samples of angles as the marks of dials: dots while they fit, and otherwise a rose.
import { group } from 'd3-array';
import type { PlacedRow } from '../data/dataset';
import type { Grid } from '../model/rounding';
import type { Tally } from '../model/tally';
import { indices, sum } from '../numerics/arrays';
import { TWO_PI } from '../numerics/circle';
import type { PlotOptions } from '../options/plot-options';
import { binOf, type Bins, binsFor, countInBins } from './bins';
import { type Dial, type DialGroup, MANY_DIALS } from './figure';

const TALLEST_STACK = { alone: 18, few: 12, many: 7 };
/** Leaves room for the labels inside the ring. */
const INNER_RADIUS = 0.76;
const DEGREE = TWO_PI / 360;

/** Angles are the model's, in radians. */
export interface Sample {
  /** The group whose colour and marker it bears. */
  index: number;
  title: string;
  count: string;
  tally: Tally | null;
  rows: PlacedRow[];
  /** Each subject's mean, to be drawn over its angles. */
  vectors: { angle: number; radius: number }[];
  curve: { angle: number; density: number }[];
  arrow: { angle: number; radius: number } | null;
  arcs: { from: number; length: number }[];
  posterior: { angle: number; height: number }[];
  critical: number | null;
  peaks: number[];
}

/** Axial data are doubled in the model, and so have two `ends`. */
export const bothEnds = (angle: number, ends: number): number[] =>
  indices(ends).map((end) => (angle + end * TWO_PI) / ends);

const binned = (samples: Sample[], bins: Bins): Map<number, number>[] =>
  samples.map(({ tally }) => (tally ? countInBins(tally, bins) : new Map<number, number>()));

const sizeOf = ({ tally }: Sample): number => (tally ? sum(tally.counts) : 1);

const dotsFor = (count: number, perDot: number): number => Math.ceil(count / perDot);

function stackHeight(counts: Map<number, number>[], perDot = 1): number {
  const totals = new Map<number, number>();
  for (const [bin, count] of counts.flatMap((each) => [...each]))
    totals.set(bin, (totals.get(bin) ?? 0) + dotsFor(count, perDot));
  return Math.max(0, ...totals.values());
}

/** `perDot` is 0 for a rose. */
function dialOf(samples: Sample[], ends: number, bins: Bins, perDot: number): Dial {
  const asDots = perDot > 0;
  const shown = (angle: number): number[] => bothEnds(angle, ends);
  const atBothEnds = <Mark extends { angle: number }>(marks: Mark[]): Mark[] =>
    indices(ends).flatMap((end) =>
      marks.map((mark) => ({ ...mark, angle: shown(mark.angle)[end] })),
    );
  const counts = binned(samples, bins);
  const densityOf = (count: number, sample: Sample): number =>
    count / (sizeOf(sample) * bins.width);
  const tallestCurve = Math.max(
    0,
    ...samples.flatMap(({ curve }) => curve.map(({ density }) => density)),
  );
  const tallestSector = asDots
    ? 0
    : Math.max(...samples.map((sample, lane) => densityOf(stackHeight([counts[lane]]), sample)));
  // Area follows probability, so a radius follows the root of the density. A curve far sharper than
  // the bins is cut off.
  const top = tallestSector
    ? Math.max(tallestSector, Math.min(tallestCurve, 3 * tallestSector))
    : tallestCurve;
  const radiusOf = (density: number): number =>
    INNER_RADIUS * Math.sqrt(Math.min(1, density / top));
  const stacked = new Map<number, number>();

  const marksOf = (sample: Sample, lane: number): DialGroup => {
    const { index, vectors, curve, arrow, arcs, posterior, critical, peaks } = sample;
    const rows = group(
      perDot === 1 ? sample.rows.flatMap((row) => new Array<PlacedRow>(row.count).fill(row)) : [],
      ({ angle }) => binOf(angle, bins),
    );
    const cells = [...counts[lane]].map(([bin, count]) => ({
      bin,
      count,
      centre: bins.origin + bin * bins.width,
    }));
    const dots = (asDots ? cells : []).flatMap(({ bin, count, centre }) => {
      const below = stacked.get(bin) ?? 0;
      stacked.set(bin, below + dotsFor(count, perDot));
      return indices(dotsFor(count, perDot)).flatMap((i) => {
        const row = rows.get(bin)?.[i];
        return shown(centre).map((angle) => ({
          angle,
          level: below + i,
          row: row && { line: row.line, file: row.file, text: row.text.slice(0, 40) },
        }));
      });
    });
    const sectors = (asDots ? [] : cells).flatMap(({ count, centre }) =>
      shown(centre - bins.width / 2).map((from) => ({
        from,
        to: from + bins.width / ends,
        radius: radiusOf(densityOf(count, sample)),
      })),
    );
    return {
      index,
      dots,
      sectors,
      vectors: atBothEnds(vectors),
      curve: atBothEnds(curve.map(({ angle, density }) => ({ angle, radius: radiusOf(density) }))),
      arrows: atBothEnds(arrow ? [arrow] : []),
      posteriors: posterior.length
        ? indices(ends).map((end) =>
            posterior.map((point) => ({ ...point, angle: shown(point.angle)[end] })),
          )
        : [],
      critical,
      peaks: peaks.flatMap(shown),
      arcs: arcs.flatMap((arc) =>
        shown(arc.from).map((from) => ({ from, to: from + arc.length / ends })),
      ),
    };
  };
  return { title: samples[0].title, count: samples[0].count, groups: samples.map(marksOf) };
}

export interface Dials {
  dials: Dial[];
  levels: number;
  /** The observations that a dot stands for, or 0 for roses. */
  perDot: number;
}

/** One dial for each set. */
export function dialsOf(
  sets: Sample[][],
  ends: number,
  grid: Grid,
  wanted: PlotOptions['plotData'] = 'auto',
): Dials {
  const alone = sets.length === 1;
  const dotBins = binsFor((alone ? 3 : 5) * DEGREE * ends, grid);
  const counts = sets.map((samples) => binned(samples, dotBins));
  const tallest = (perDot: number): number =>
    Math.max(...counts.map((each) => stackHeight(each, perDot)));
  const needed = Math.max(
    1,
    Math.ceil(
      tallest(1) / TALLEST_STACK[alone ? 'alone' : sets.length > MANY_DIALS ? 'many' : 'few'],
    ),
  );
  const perDot = wanted === 'rose' || (wanted === 'auto' && needed > 1) ? 0 : needed;
  const isLarge = sum(sets.flat().map(sizeOf)) > 500 * sets.flat().length;
  const bins = perDot ? dotBins : binsFor((isLarge ? 5 : 10) * DEGREE * ends, grid);
  return {
    dials: sets.map((samples) => dialOf(samples, ends, bins, perDot)),
    levels: perDot && tallest(perDot),
    perDot,
  };
}
