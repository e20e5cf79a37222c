import type { LegendEntry, Style } from '../figure';
import type { Palette } from '../palette';
import {
  drawn,
  element,
  escapeXml,
  labelStyle,
  moved,
  type Point,
  svgRoot,
  textWidth,
} from './markup';

const SWATCH = 30;
const ROW = 20;
const OUTLINES: Record<Exclude<Style['kind'], 'band'>, Point[]> = {
  rug: [[SWATCH / 2, 7]],
  points: [[SWATCH / 2, 7]],
  line: [
    [0, 7],
    [SWATCH, 7],
  ],
  area: [
    [7, 1],
    [23, 1],
    [23, 13],
    [7, 13],
  ],
};

/** Markers that have a dash stand for a group's lines too. */
const swatch = (style: Style, palette: Palette): string =>
  (style.kind === 'points' && style.dash !== undefined
    ? drawn(OUTLINES.line, { ...style, kind: 'line' }, palette)
    : '') +
  drawn(
    OUTLINES[style.kind === 'band' ? 'area' : style.kind],
    {
      ...style,
      opacity: style.kind === 'area' || style.kind === 'band' ? style.opacity : 1,
      width: style.kind === 'line' ? 2 : 4.5,
    },
    palette,
  );

export const swatchSvg = (style: Style, palette: Palette): string =>
  svgRoot(SWATCH, 14, palette, swatch(style, palette));

/** Centred rows that wrap at `width`. */
export function legendMarkup(
  entries: LegendEntry[],
  width: number,
  palette: Palette,
): { markup: string; height: number } {
  const rows: { markup: string; width: number }[] = [];
  for (const entry of entries) {
    const count = entry.count ? ` (${entry.count})` : '';
    const needed = SWATCH + textWidth(entry.label + count) + 12;
    const words = count
      ? element('tspan', labelStyle(palette), escapeXml(entry.label)) + escapeXml(count)
      : escapeXml(entry.label);
    if (rows.length === 0 || rows[rows.length - 1].width + needed > width)
      rows.push({ markup: '', width: 0 });
    const row = rows[rows.length - 1];
    row.markup += moved(
      [row.width, 0],
      swatch(entry, palette) + element('text', { x: SWATCH + 4, y: 11 }, words),
    );
    row.width += needed;
  }
  return {
    markup: rows
      .map((row, i) => moved([(width - row.width) / 2 + 4, ROW * i], row.markup))
      .join(''),
    height: rows.length ? ROW * rows.length + 6 : 0,
  };
}
