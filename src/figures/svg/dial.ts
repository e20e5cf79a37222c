// One circle: rose, density and arrows inside the ring; the means' intervals and then stacked dots
// outside it.
import { lineText } from '../../data/file-line';
import { shortName } from '../../text/short-names';
import {
  type CircularFigure,
  CRITICAL_STYLE,
  type Dial,
  type DialGroup,
  EXPECTED_STYLE,
  groupStyle,
  type Style,
} from '../figure';
import { colourOf, dashOf, type Palette } from '../palette';
import { type Geometry, geometryOf, needsLane, RING_GAP } from './dial-geometry';
import {
  drawn,
  element,
  escapeXml,
  label,
  marker,
  markers,
  moved,
  pathThrough,
  type Point,
  rule,
  svgRoot,
  textWidth,
} from './markup';

const TITLE_HEIGHT = 18;
/** A smaller dial has room for only four labels, or two. */
const SIZE_FOR = { allLabels: 300, fourLabels: 200 };

interface Drawing extends Geometry {
  palette: Palette;
  /** Several groups share the dial, so their lines have dashes. */
  overlaid: boolean;
  /** In a page, a dot names its row. */
  interactive: boolean;
}

export const dialHeight = (figure: CircularFigure, size: number): number =>
  size + (figure.dials.length > 1 ? TITLE_HEIGHT : 0);

const lineOf = ({ index }: DialGroup, { overlaid }: Drawing, width: number): Style => ({
  ...groupStyle(index, 'line'),
  dash: overlaid ? index : 0,
  width,
});

function arrow(group: DialGroup, drawing: Drawing, angle: number, length: number): string {
  const { at, palette } = drawing;
  const head = Math.min(10, length);
  const spread = Math.atan2(0.42 * head, length - head);
  const barb = Math.hypot(0.42 * head, length - head);
  return (
    drawn([[0, 0], at(angle, length - head)], lineOf(group, drawing, 2.2), palette) +
    drawn(
      [at(angle, length), at(angle + spread, barb), at(angle - spread, barb)],
      { ...groupStyle(group.index, 'area'), opacity: 1 },
      palette,
    )
  );
}

/** It ends in a short bar, since a marker would pass for an observation. */
function subjectVector(group: DialGroup, drawing: Drawing, angle: number, length: number): string {
  const { at, palette } = drawing;
  const reach = Math.atan2(3, length);
  return (
    drawn([[0, 0], at(angle, length)], { ...lineOf(group, drawing, 1), opacity: 0.6 }, palette) +
    drawn(
      [at(angle - reach, length), at(angle + reach, length)],
      { ...groupStyle(group.index, 'line'), width: 1.8 },
      palette,
    )
  );
}

function sectors(group: DialGroup, drawing: Drawing): string[] {
  const { ring, along, palette, overlaid } = drawing;
  const fill = colourOf(`group-${group.index}`, palette);
  const edge = overlaid
    ? { stroke: fill, 'stroke-dasharray': dashOf(lineOf(group, drawing, 1)).join(' ') || undefined }
    : { stroke: palette.background };
  return group.sectors.map(({ from, to, radius }) =>
    element('path', {
      d: `${pathThrough([[0, 0], ...along(from, to, radius * ring)])}Z`,
      fill,
      'fill-opacity': group.vectors.length || overlaid ? 0.2 : 0.35,
      ...edge,
      'stroke-width': 0.6,
    }),
  );
}

function interior(group: DialGroup, drawing: Drawing): string {
  const { at, along, ring, palette } = drawing;
  const colour = drawing.overlaid ? groupStyle(group.index, 'line').colour : CRITICAL_STYLE.colour;
  return [
    ...sectors(group, drawing),
    ...group.vectors.map(({ angle, radius }) =>
      subjectVector(group, drawing, angle, radius * ring),
    ),
    group.critical === null
      ? ''
      : drawn(along(0, 2 * Math.PI, group.critical * ring), { ...CRITICAL_STYLE, colour }, palette),
    drawn(
      group.curve.map(({ angle, radius }) => at(angle, radius * ring)),
      lineOf(group, drawing, 1.3),
      palette,
    ),
  ].join('');
}

/** The interval is an arc, and the posterior stands on it. */
function meanMarks(group: DialGroup, drawing: Drawing, lane: number): string[] {
  const { at, along, ring, palette } = drawing;
  const base = ring + RING_GAP + drawing.lane * lane;
  const arcStyle = {
    ...lineOf(group, drawing, 2.6),
    ...(palette.blackAndWhite ? {} : { dash: 0 }),
  };
  const posteriors = group.posteriors.map((points) => {
    const top = points.map(({ angle, height }) => at(angle, base + height * (drawing.lane - 2)));
    const floor = along(points[0].angle, points[points.length - 1].angle, base).reverse();
    return (
      drawn([...top, ...floor], { ...groupStyle(group.index, 'area'), opacity: 0.3 }, palette) +
      drawn(top, lineOf(group, drawing, 0.8), palette)
    );
  });
  return [
    ...posteriors,
    ...group.arcs.map(({ from, to }) => drawn(along(from, to, base), arcStyle, palette)),
  ];
}

function dots(group: DialGroup, { at, dotsFrom, dotStep, palette, interactive }: Drawing): string {
  const style = {
    ...groupStyle(group.index, 'points'),
    opacity: group.vectors.length ? 0.35 : 0.9,
  };
  const marks = group.dots.map(({ angle, level, row }) => {
    const [place, radius] = [at(angle, dotsFrom + level * dotStep), Math.max(1.8, 0.42 * dotStep)];
    if (!interactive || !row) return marker(place, style, radius);
    return marker(
      place,
      style,
      radius,
      { 'data-line': row.line, 'data-file': row.file },
      element('title', {}, escapeXml(`${lineText(row).replace('l', 'L')}: ${row.text}`)),
    );
  });
  return markers(marks, style, palette);
}

function marks(group: DialGroup, drawing: Drawing, lane: number): string {
  const { at, ring, palette } = drawing;
  return [
    ...group.arrows.map(({ angle, radius }) => arrow(group, drawing, angle, radius * ring)),
    ...group.peaks.map((angle) =>
      drawn([[0, 0], at(angle, ring + RING_GAP)], lineOf(group, drawing, 2), palette),
    ),
    ...meanMarks(group, drawing, lane),
    dots(group, drawing),
  ].join('');
}

function scale({ ticks }: CircularFigure, { at, ring, size, palette }: Drawing): string {
  const labels =
    size >= SIZE_FOR.allLabels || ticks.length % 4 !== 0
      ? ticks.length
      : size >= SIZE_FOR.fourLabels
        ? 4
        : 2;
  const drawnTicks = ticks.map(({ value, label: text }, i) => {
    const mark = rule([at(value, ring), at(value, ring - 5)], palette.muted);
    if (i % (ticks.length / labels) !== 0) return mark;
    const [dx, dy] = at(value, 1);
    const place: Point = [dx * (ring - 8 - textWidth(text) / 2), dy * (ring - 15) + 4];
    return (
      mark +
      label(place, text, {
        fill: palette.background,
        stroke: palette.background,
        'stroke-width': 3,
        'aria-hidden': 'true',
      }) +
      label(place, text, { fill: palette.muted })
    );
  });
  return element('circle', { r: ring, fill: 'none', stroke: palette.muted }) + drawnTicks.join('');
}

function titleFor({ title, count }: Dial, width: number): string {
  const whole = count ? `${title} (${count})` : title;
  // Bold type is wider.
  const room = width / 1.1;
  return textWidth(whole) <= room
    ? whole
    : shortName(title, Math.floor((title.length * room) / textWidth(title)));
}

export function dialMarkup(
  dial: Dial,
  figure: CircularFigure,
  palette: Palette,
  size: number,
  interactive = false,
): string {
  const drawing = {
    ...geometryOf(figure, size),
    palette,
    overlaid: dial.groups.length > 1,
    interactive,
  };
  const laned = dial.groups.filter(needsLane);
  const ofGroup = ({ index }: DialGroup, content: string): string =>
    interactive ? element('g', { 'data-group': index }, content) : content;
  const layers = [
    ...dial.groups.map((group) => ofGroup(group, interior(group, drawing))),
    ...figure.expected.map((angle) =>
      drawn([[0, 0], drawing.at(angle, size / 2 - 2)], EXPECTED_STYLE, palette),
    ),
    scale(figure, drawing),
    ...dial.groups.map((group) => ofGroup(group, marks(group, drawing, laned.indexOf(group)))),
    element('circle', { r: 2, fill: palette.muted }),
  ];
  const height = dialHeight(figure, size);
  return (
    (height > size ? label([size / 2, 15], titleFor(dial, size), { 'font-weight': 'bold' }) : '') +
    moved([size / 2, height - size / 2], layers.join(''))
  );
}

/** For a page, which lays the dials out itself. */
export const dialSvg = (
  dial: Dial,
  figure: CircularFigure,
  palette: Palette,
  size: number,
): string =>
  svgRoot(size, dialHeight(figure, size), palette, dialMarkup(dial, figure, palette, size, true));
