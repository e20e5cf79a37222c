// The dials of a figure in rows, each under its letter, its label and its n.
import { greatest, max } from 'd3-array';
import { indices } from '../../numerics/arrays';
import { inTwoLines, shortNames } from '../../text/short-names';
import type { CircularFigure } from '../figure';
import type { Palette } from '../palette';
import { dialMarkup } from './dial';
import { geometryOf } from './dial-geometry';
import { label, labelStyle, moved, textWidth } from './markup';

const LINE = 14;
/** Of a tile's width. */
const GUTTER = 0.07;
/** Keeps the lowest label of one row from being read as the title of the next. */
const ROW_GAP = 10;
const ONE_ROW = 3;
const DIAL = { least: 135, most: 260, alone: 420 };
/** Its title, its count and the label at its top. */
const LINES_AROUND_A_DIAL = 3.5;
const LETTER_ROOM = 16;

export interface Drawn {
  markup: string;
  width: number;
  height: number;
}

const letterOf = (i: number): string =>
  (i < 26 ? '' : letterOf(Math.floor(i / 26) - 1)) + String.fromCharCode(97 + (i % 26));

/**
 * Rows that are equally full, as far as can be. With little room, those whose dials are largest.
 */
function columnsFor(count: number, width: number, room: number): number {
  if (count <= ONE_ROW) return count;
  const evened = (most: number): number => Math.ceil(count / Math.ceil(count / most));
  if (room === Infinity) return evened(Math.max(2, Math.floor(width / DIAL.least)));
  const sizeWith = (columns: number): number =>
    Math.min(width / columns, room / Math.ceil(count / columns) - LINES_AROUND_A_DIAL * LINE);
  return evened(
    greatest(
      indices(count).map((i) => i + 1),
      sizeWith,
    ) ?? count,
  );
}

/** The lines of each: one, or two if any needs them. */
function titlesWithin(titles: string[], width: number): string[][] {
  if (titles.every((title) => textWidth(title) <= width)) return titles.map((title) => [title]);
  const perLetter = max(titles, (title) => textWidth(title) / title.length) ?? 1;
  const short = shortNames(titles, Math.max(6, Math.floor((1.6 * width) / perLetter)));
  return short.map((title) => (textWidth(title) <= width ? [title] : inTwoLines(title)));
}

/** For a figure whose width was not chosen. */
export const usualWidth = ({ dials: { length } }: CircularFigure): number =>
  length === 1 ? DIAL.alone : Math.min(3, length) * DIAL.most;

/** `room` is the height that it may take. */
export function dialGrid(
  figure: CircularFigure,
  palette: Palette,
  width: number,
  room = Infinity,
  interactive = false,
): Drawn {
  const { dials } = figure;
  const columns = columnsFor(dials.length, width, room);
  const rows = Math.ceil(dials.length / columns);
  const tile = width / columns;
  const gutter = columns > 1 ? GUTTER * tile : 0;
  const titles = titlesWithin(
    dials.map(({ title }) => title),
    tile - gutter,
  );
  const lines = max(titles, ({ length }) => length) ?? 1;
  const heading = dials.length > 1 ? LINE * (lines + 1) + 6 : 0;
  const gaps = ROW_GAP * (rows - 1);
  const geometry = geometryOf(
    figure,
    tile - gutter,
    Math.min((room - gaps) / rows - heading, 1.2 * tile),
  );
  const middle = gutter / 2 + geometry.centre[0];
  const tiles = dials.map((dial, i) => {
    const left = Math.max(
      4,
      middle - Math.max(geometry.ring, textWidth(dial.count) / 2 + LETTER_ROOM),
    );
    const base = heading - 4;
    const words = [
      ...titles[i].map((text, k, { length }) =>
        label([middle, base - LINE * (length - k)], text, labelStyle(palette)),
      ),
      label([left, base], letterOf(i), { 'font-weight': 'bold', 'text-anchor': 'start' }),
      label([middle, base], dial.count, { fill: palette.muted }),
    ];
    return moved(
      [(i % columns) * tile, Math.floor(i / columns) * (heading + geometry.height + ROW_GAP)],
      (heading ? words.join('') : '') +
        moved([gutter / 2, heading], dialMarkup(dial, figure, geometry, palette, interactive)),
    );
  });
  return { markup: tiles.join('\n'), width, height: rows * (heading + geometry.height) + gaps };
}
