import { MANY_DIALS, type CircularFigure, type Figure } from '../figure';
import { paletteFor, PRINT } from '../palette';
import { dialHeight, dialMarkup } from './dial';
import { usualSize } from './dial-geometry';
import { legendMarkup } from './legend';
import { element, escapeXml, FONT_SIZE, moved, svgRoot } from './markup';
import { plotMarkup } from './plot';

const PAGE_WIDTH = 760;
const MM_PER_INCH = 25.4;
/** On paper, the type is 8 points. */
const UNITS_PER_MM = FONT_SIZE / ((8 / 72) * MM_PER_INCH);
const SMALLEST_DIAL = 165;

interface Grid {
  columns: number;
  /** Of one tile. */
  width: number;
  height: number;
}

function dialGrid(figure: CircularFigure): Grid {
  const { dials, millimetres } = figure;
  const usualColumns =
    dials.length === 4 ? 2 : Math.min(dials.length, dials.length > MANY_DIALS ? 5 : 3);
  if (millimetres === null)
    return {
      columns: usualColumns,
      width: usualSize(figure),
      height: dialHeight(figure, usualSize(figure)),
    };
  const whole = millimetres * UNITS_PER_MM;
  const rows = Math.ceil(dials.length / Math.max(1, Math.floor(whole / SMALLEST_DIAL)));
  const columns = Math.ceil(dials.length / rows);
  return { columns, width: whole / columns, height: dialHeight(figure, whole / columns) };
}

function gridOf(figure: Figure): Grid {
  if (figure.kind === 'circular') return dialGrid(figure);
  const columns = Math.min(figure.columns, figure.plots.length);
  return { columns, width: columns === 1 ? 600 : PAGE_WIDTH / columns, height: figure.height };
}

/** The pixels across a PNG, and its dots to the inch. Journals ask for 600 for line drawings. */
export function rasterOf(figure: Figure): { pixels: number; dpi: number } {
  const { columns, width } = gridOf(figure);
  const millimetres = figure.kind === 'circular' ? figure.millimetres : null;
  const [inches, dpi] =
    millimetres === null ? [(columns * width) / 96, 300] : [millimetres / MM_PER_INCH, 600];
  return { pixels: Math.round(inches * dpi), dpi };
}

/** A whole figure as a file, with its legend and its own background. */
export function figureSvg(figure: Figure): string {
  const palette = paletteFor(figure, PRINT);
  const { columns, width, height } = gridOf(figure);
  const tiles =
    figure.kind === 'circular'
      ? figure.dials.map((dial) => dialMarkup(dial, figure, palette, width))
      : figure.plots.map((plot) => plotMarkup(plot, width, height, palette));
  const legend = legendMarkup(figure.legend, columns * width, palette);
  const foot = Math.ceil(tiles.length / columns) * height;
  const parts = [
    element('title', {}, escapeXml(figure.title)),
    element('desc', {}, escapeXml(figure.description)),
    element('rect', { width: '100%', height: '100%', fill: palette.background }),
    ...tiles.map((tile, i) =>
      moved([(i % columns) * width, Math.floor(i / columns) * height], tile),
    ),
    moved([0, foot], legend.markup),
  ];
  return `${svgRoot(columns * width, foot + legend.height, palette, parts.join('\n'), figure.kind === 'circular' ? figure.millimetres : null)}\n`;
}
