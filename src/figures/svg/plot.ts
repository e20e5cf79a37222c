import type { Axis, Plot } from '../figure';
import type { Palette } from '../palette';
import { drawn, label, rule, textWidth, type Point } from './markup';

const placeOn =
  ({ min, max }: Axis, from: number, to: number) =>
  (value: number): number =>
    from + (to - from) * Math.min(1, Math.max(0, (value - min) / (max - min)));

/** An x–y plot for a file. In the panel, Chart.js draws the same series. */
export function plotMarkup(plot: Plot, width: number, height: number, palette: Palette): string {
  const left =
    14 +
    (plot.y.title ? 18 : 0) +
    Math.max(0, ...plot.y.ticks.map((tick) => textWidth(tick.label)));
  const [right, top, bottom] = [width - 22, plot.title ? 28 : 12, height - 44];
  const x = placeOn(plot.x, left, right);
  const y = placeOn(plot.y, bottom, top);
  const series = plot.series.map((each) => {
    const points = each.x.map((value, i): Point => [x(value), y(each.y[i])]);
    const floor: Point[] =
      each.kind === 'area'
        ? [
            [points[points.length - 1][0], bottom],
            [points[0][0], bottom],
          ]
        : [];
    return drawn([...points, ...floor], each, palette);
  });
  return [
    ...plot.y.ticks.map(
      ({ value, label: text }) =>
        rule(
          [
            [left, y(value)],
            [right, y(value)],
          ],
          palette.grid,
        ) + label([left - 6, y(value) + 4], text, { 'text-anchor': 'end' }),
    ),
    ...plot.x.ticks.map(
      ({ value, label: text }) =>
        rule(
          [
            [x(value), bottom],
            [x(value), bottom + 4],
          ],
          palette.muted,
        ) + label([x(value), bottom + 17], text),
    ),
    ...series,
    rule(
      [
        [left, top],
        [left, bottom],
        [right, bottom],
      ],
      palette.muted,
    ),
    label([(left + right) / 2, height - 10], plot.x.title),
    plot.y.title &&
      label([0, 0], plot.y.title, {
        transform: `translate(16 ${Math.round((top + bottom) / 2)}) rotate(-90)`,
      }),
    plot.title && label([(left + right) / 2, 18], plot.title, { 'font-weight': 'bold' }),
  ].join('');
}
