// The dials of a figure in rows, each under its letter, its label and its n.
import { greatest, max } from 'd3-array';
import { indices } from '../../numerics/arrays';
import { shortNames } from '../../text/short-names';
import type { CircularFigure } from '../figure';
import type { Palette } from '../palette';
import { dialMarkup } from './dial';
import { geometryOf } from './dial-geometry';
import { label, labelStyle, moved, textWidth } from './markup';

const HEADING = 34;
/** Of a tile's width. */
const GUTTER = 0.07;
const ONE_ROW = 3;
const DIAL = { least: 135, most: 260, alone: 420 };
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
    Math.min(width / columns, room / Math.ceil(count / columns) - HEADING);
  return evened(
    greatest(
      indices(count).map((i) => i + 1),
      sizeWith,
    ) ?? count,
  );
}

function labelsWithin(titles: string[], width: number): string[] {
  const widest = max(titles, textWidth) ?? 0;
  if (widest <= width) return titles;
  const perLetter = max(titles, (title) => textWidth(title) / title.length) ?? 1;
  return shortNames(titles, Math.max(6, Math.floor(width / perLetter)));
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
  const heading = dials.length > 1 ? HEADING : 0;
  const tile = width / columns;
  const gutter = columns > 1 ? GUTTER * tile : 0;
  const geometry = geometryOf(figure, tile - gutter, Math.min(room / rows - heading, 1.2 * tile));
  const titles = labelsWithin(
    dials.map(({ title }) => title),
    tile - 4,
  );
  const middle = gutter / 2 + geometry.centre[0];
  const tiles = dials.map((dial, i) => {
    const left = Math.max(
      4,
      middle - Math.max(geometry.ring, textWidth(dial.count) / 2 + LETTER_ROOM),
    );
    const reach = textWidth(titles[i]) / 2;
    const words = [
      label([Math.min(Math.max(middle, reach), tile - reach), 15], titles[i], labelStyle(palette)),
      label([left, 29], letterOf(i), { 'font-weight': 'bold', 'text-anchor': 'start' }),
      label([middle, 29], dial.count, { fill: palette.muted }),
    ];
    return moved(
      [(i % columns) * tile, Math.floor(i / columns) * (heading + geometry.height)],
      (heading ? words.join('') : '') +
        moved([gutter / 2, heading], dialMarkup(dial, figure, geometry, palette, interactive)),
    );
  });
  return { markup: tiles.join('\n'), width, height: rows * (heading + geometry.height) };
}
