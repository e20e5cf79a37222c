// Small builders that several figures share.
import { type Model, posteriorOf } from '../engines/model';
import { evenlySpaced, extent } from '../numerics/arrays';
import type { TabulatedLaw } from '../numerics/symmetric-law';
import type { Series, Style } from './figure';

const CURVE_POINTS = 121;
const BAR = 0.22;

export const GUIDE: Style = { kind: 'line', colour: 'muted', dash: 1, width: 1 };

export function curve(
  from: number,
  to: number,
  height: (x: number) => number,
  style: Style,
): Series {
  const x = evenlySpaced(from, to, CURVE_POINTS);
  return { ...style, x, y: x.map(height) };
}

/** Bars of equal width, side by side, as one outline. */
export function steps(from: number, width: number, heights: number[], style: Style): Series {
  return {
    ...style,
    x: heights.flatMap((_, i) => [from + i * width, from + (i + 1) * width]),
    y: heights.flatMap((height) => [height, height]),
  };
}

export const tallest = (series: Series[]): number =>
  Math.max(...series.map((each) => extent(each.y)[1]));

export function padded([min, max]: [number, number], share = 0.05): [number, number] {
  return [min - share * (max - min), max + share * (max - min)];
}

/**
 * An estimate and its interval on row `row` of a forest plot. The estimate is a bar, since a
 * group's marker stands for an observation.
 */
export const whisker = (
  row: number,
  lower: number,
  centre: number,
  upper: number,
  style: Style,
): Series[] => [
  { ...style, kind: 'line', width: 2, x: [lower, upper], y: [-row, -row] },
  { ...style, kind: 'line', width: 3, x: [centre, centre], y: [-row - BAR, -row + BAR] },
];

/**
 * The law of a new angle around its group's direction: the mean's error plus one von Mises
 * deviation.
 */
export const predictiveLaw = (model: Model, group: number): TabulatedLaw =>
  posteriorOf(model, group).differenceLaw(model.updated[group].length, 1);
