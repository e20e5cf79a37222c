import { type XyFigure, type Figure, type LegendEntry, type Style } from '../src/figures/figure';
import { paletteFor, type Palette } from '../src/figures/palette';
import { dialGrid } from '../src/figures/svg/dial-grid';
import { svgRoot } from '../src/figures/svg/markup';
import { figureSvg, rasterOf } from '../src/figures/svg/figure-svg';
import { swatchSvg } from '../src/figures/svg/legend';
import { plotElement } from './chart';
import { h, link, svgElement } from './dom';
import { send } from './host';
import { palette } from './theme';

const USUAL_ROOM = 340;

export const swatch = (style: Style, colours: Palette = palette()): Element =>
  svgElement(swatchSvg(style, colours));

export const saveSvg = ({ id }: Figure): void => send({ type: 'saveFigure', id });

/** The same picture as the SVG file, whatever the theme. */
export async function savePng(figure: Figure): Promise<void> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([figureSvg(figure)], { type: 'image/svg+xml' }));
  await image.decode();
  const { pixels } = rasterOf(figure);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: pixels,
    height: Math.round((pixels * image.height) / image.width),
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  send({ type: 'saveFigure', id: figure.id, png: canvas.toDataURL('image/png').split(',')[1] });
}

const legendItem = (entry: LegendEntry, colours: Palette): HTMLElement =>
  h(
    'li',
    { 'data-picks': /^group-(\d+)$/.exec(entry.colour)?.[1] },
    swatch(entry, colours),
    entry.label,
  );

/** `room` is the width and height that one dial may take. */
export function figureView(figure: Figure, room: number = USUAL_ROOM): HTMLElement {
  const { id, title, description, legend } = figure;
  const colours = paletteFor(figure, palette());
  const drawn = figure.kind === 'circular' && dialGrid(figure, colours, room, room, true);
  const tiles = drawn
    ? [svgElement(svgRoot(drawn.width, drawn.height, colours, drawn.markup))]
    : (figure as XyFigure).plots.map((plot) => plotElement(plot, (figure as XyFigure).height));
  const layout = tiles.length === 1 ? 'single' : `columns-${(figure as XyFigure).columns}`;
  return h(
    'figure',
    { id: `figure-${id}`, class: figure.kind },
    h(
      'div',
      { class: `tiles ${layout}`, role: 'img', 'aria-label': `${title}. ${description}` },
      ...tiles,
    ),
    legend.length > 0 &&
      h('ul', { class: 'legend' }, ...legend.map((entry) => legendItem(entry, colours))),
    h(
      'figcaption',
      {},
      h('strong', {}, `${title}. `),
      `${description} `,
      link('Save SVG', () => saveSvg(figure), `Save SVG: ${title}`),
      ' · ',
      link('Save PNG', () => void savePng(figure), `Save PNG: ${title}`),
    ),
  );
}
