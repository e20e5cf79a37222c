import type { Figure, XyFigure } from '../figure';
import { type Palette, paletteFor, PRINT } from '../palette';
import { dialGrid, type Drawn, usualWidth } from './dial-grid';
import { legendMarkup } from './legend';
import { element, escapeXml, FONT_SIZE, moved, svgRoot } from './markup';
import { plotMarkup } from './plot';

const PLOTS_WIDTH = { one: 600, several: 760 };
const MM_PER_INCH = 25.4;
/** On paper, the type is 8 points. */
const UNITS_PER_MM = FONT_SIZE / ((8 / 72) * MM_PER_INCH);

function widthOf(figure: Figure): number {
  if (figure.paper?.millimetres) return figure.paper.millimetres * UNITS_PER_MM;
  if (figure.kind === 'circular') return usualWidth(figure);
  return Math.min(figure.columns, figure.plots.length) === 1
    ? PLOTS_WIDTH.one
    : PLOTS_WIDTH.several;
}

function plotGrid(
  { plots, columns: most, height: usual, paper }: XyFigure,
  palette: Palette,
  width: number,
): Drawn {
  const columns = Math.min(most, plots.length);
  const height = paper ? Math.min(usual, 0.7 * width) : usual;
  const tiles = plots.map((plot, i) =>
    moved(
      [((i % columns) * width) / columns, Math.floor(i / columns) * height],
      plotMarkup(plot, width / columns, height, palette),
    ),
  );
  return { markup: tiles.join('\n'), width, height: Math.ceil(plots.length / columns) * height };
}

/** The pixels across a PNG, and its dots to the inch. Journals ask for 600 for line drawings. */
export function rasterOf(figure: Figure): { pixels: number; dpi: number } {
  const millimetres = figure.paper?.millimetres;
  const [inches, dpi] = millimetres
    ? [millimetres / MM_PER_INCH, 600]
    : [widthOf(figure) / 96, 300];
  return { pixels: Math.round(inches * dpi), dpi };
}

/** A whole figure as a file, with its legend and its own background. */
export function figureSvg(figure: Figure): string {
  const palette = paletteFor(figure, PRINT);
  const { markup, width, height } =
    figure.kind === 'circular'
      ? dialGrid(figure, palette, widthOf(figure))
      : plotGrid(figure, palette, widthOf(figure));
  const legend = legendMarkup(figure.legend, width, palette);
  const parts = [
    element('title', {}, escapeXml(figure.title)),
    element('desc', {}, escapeXml(figure.description)),
    element('rect', { width: '100%', height: '100%', fill: palette.background }),
    markup,
    moved([0, height + 4], legend.markup),
  ];
  return `${svgRoot(width, height + 4 + legend.height, palette, parts.join('\n'), figure.paper?.millimetres)}\n`;
}
