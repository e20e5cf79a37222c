// SVG as text. Every attribute and label is escaped here.
import type { Style } from '../figure';
import { colourOf, dashOf, markerOf, opacityOf, POINT_RADIUS, widthOf, type Marker, type Palette } from '../palette';

export type Point = [x: number, y: number];
type Attributes = Record<string, string | number | undefined>;

const FONT_SIZE = 12;

export function escapeXml(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const rounded = (value: number): string => String(Math.round(value * 100) / 100);

/** `content` is markup. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${typeof value === 'number' ? rounded(value) : escapeXml(value)}"`],
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

export const label = ([x, y]: Point, text: string, attributes: Attributes = {}): string =>
  element('text', { x, y, 'text-anchor': 'middle', ...attributes }, escapeXml(text));

export const pathThrough = (points: Point[]): string => points.map(([x, y], i) => `${i ? 'L' : 'M'}${rounded(x)} ${rounded(y)}`).join('');

export const rule = (points: Point[], stroke: string, width = 1): string =>
  element('path', { d: pathThrough(points), fill: 'none', stroke, 'stroke-width': width });

/** There are no font metrics without a page, so this is a generous guess. */
export const textWidth = (text: string): number =>
  [...text].reduce((width, character) => width + FONT_SIZE * (character > '\u2e80' ? 1 : /[A-Zmw]/.test(character) ? 0.72 : 0.55), 0);

const CORNERS: Record<Exclude<Marker, 'circle'>, Point[]> = {
  triangle: [
    [0, -1.25],
    [1.15, 0.85],
    [-1.15, 0.85],
  ],
  square: [
    [-0.88, -0.88],
    [0.88, -0.88],
    [0.88, 0.88],
    [-0.88, 0.88],
  ],
  diamond: [
    [0, -1.25],
    [1.25, 0],
    [0, 1.25],
    [-1.25, 0],
  ],
  wedge: [
    [0, 1.25],
    [1.15, -0.85],
    [-1.15, -0.85],
  ],
};

/** Points in a style: a line through them, the area that they enclose, or a marker at each. */
export function drawn(points: Point[], style: Style, palette: Palette, radius: number = style.width ?? POINT_RADIUS): string {
  const colour = colourOf(style.colour, palette);
  const opacity = opacityOf(style) < 1 ? opacityOf(style) : undefined;
  if (points.length === 0) return '';
  if (style.kind === 'area') return element('path', { d: `${pathThrough(points)}Z`, fill: colour, opacity });
  if (style.kind === 'line') {
    const dashes = dashOf(style).join(' ') || undefined;
    return element('path', {
      d: pathThrough(points),
      fill: 'none',
      stroke: colour,
      'stroke-width': widthOf(style),
      'stroke-dasharray': dashes,
      'stroke-linejoin': 'round',
      opacity,
    });
  }
  const marker = markerOf(style);
  const marks = points.map(([x, y]) =>
    marker === 'circle'
      ? element('circle', { cx: x, cy: y, r: radius })
      : element('path', { d: `${pathThrough(CORNERS[marker].map(([dx, dy]) => [x + radius * dx, y + radius * dy]))}Z` }),
  );
  return element('g', { fill: colour, opacity }, marks.join(''));
}

export const moved = ([x, y]: Point, content: string): string =>
  element('g', { transform: `translate(${rounded(x)} ${rounded(y)})` }, content);

export function svgRoot(width: number, height: number, palette: Palette, content: string): string {
  const size = { width, height, viewBox: `0 0 ${rounded(width)} ${rounded(height)}` };
  return element(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', ...size, 'font-family': palette.font, 'font-size': FONT_SIZE, fill: palette.ink },
    content,
  );
}
