import { MANY_DIALS, type Figure } from '../figure';
import { PRINT } from '../palette';
import { dialMarkup, dialSize } from './dial';
import { legendMarkup } from './legend';
import { element, escapeXml, moved, svgRoot } from './markup';
import { plotMarkup } from './plot';

const PAGE_WIDTH = 760;

function tilesOf(figure: Figure): { tiles: string[]; columns: number; width: number; height: number } {
  if (figure.kind === 'circular') {
    const { length } = figure.dials;
    return {
      tiles: figure.dials.map((dial) => dialMarkup(dial, figure, PRINT)),
      columns: length === 4 ? 2 : Math.min(length, length > MANY_DIALS ? 5 : 3),
      ...dialSize(figure),
    };
  }
  const columns = Math.min(figure.columns, figure.plots.length);
  const width = columns === 1 ? 600 : PAGE_WIDTH / columns;
  return { tiles: figure.plots.map((plot) => plotMarkup(plot, width, figure.height, PRINT)), columns, width, height: figure.height };
}

/** A whole figure as a file, with its legend and its own background. */
export function figureSvg(figure: Figure): string {
  const { tiles, columns, width, height } = tilesOf(figure);
  const legend = legendMarkup(figure.legend, columns * width, PRINT);
  const foot = Math.ceil(tiles.length / columns) * height;
  const parts = [
    element('title', {}, escapeXml(figure.title)),
    element('desc', {}, escapeXml(figure.description)),
    element('rect', { width: '100%', height: '100%', fill: PRINT.background }),
    ...tiles.map((tile, i) => moved([(i % columns) * width, Math.floor(i / columns) * height], tile)),
    moved([0, foot], legend.markup),
  ];
  return `${svgRoot(columns * width, foot + legend.height, PRINT, parts.join('\n'))}\n`;
}
