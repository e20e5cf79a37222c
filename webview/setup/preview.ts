// The chosen angles on a circle, coloured by the chosen groups.
import type { GroupCard } from '../../src/input/setup/setup';
import { type Child, h } from '../dom';
import type { AngleStep } from './angle-step';
import { previewCircle, sharesOf, swatch } from './pictures';

const MOST_IN_LEGEND = 6;

const inOrder = (a: number[], b: number[]): number =>
  a.map((place, i) => place - b[i]).find(Boolean) ?? 0;

/** The preview is drawn from the file as it is, so it says what it cannot show. */
export function previewOf(angles: AngleStep, factors: GroupCard[], isFiltered: boolean): Child[] {
  const { card, columns, reading, origin } = angles;
  // A dot's cell is its column, and then its level of each factor.
  const placed = sharesOf(card, reading.scaling, origin).flatMap((shares, column) =>
    shares.flatMap((share, row) => {
      const cell = [column, ...factors.map(({ levelOfRow }) => levelOfRow[row])];
      return share === null || cell.includes(-1) ? [] : { share, cell };
    }),
  );
  const cells = [...new Map(placed.map(({ cell }) => [String(cell), cell])).values()].sort(inOrder);
  const groups = new Map(cells.map((cell, group) => [String(cell), group]));
  const dots = placed.map(({ share, cell }) => ({ share, group: groups.get(String(cell)) ?? 0 }));
  // A card knows only its first few names.
  const legend = cells
    .flatMap(([column, ...levels], group) => {
      const ofFactors = levels.map((level, i) => factors[i].levels[level]);
      const names = [...(columns.length > 1 ? [columns[column]] : []), ...ofFactors];
      return names.length && names.every(Boolean) ? { group, name: names.join(' / ') } : [];
    })
    .slice(0, MOST_IN_LEGEND);
  return [
    previewCircle(dots, card, reading),
    h(
      'figcaption',
      {},
      ...legend.map(({ name, group }) => h('span', {}, swatch(group), name)),
      cells.length > Math.max(1, legend.length) && '…',
    ),
    angles.asksForSun && h('small', {}, 'This preview does not know the sun’s times yet.'),
    isFiltered && h('small', {}, 'The preview and the counts include the rows that you leave out.'),
  ];
}
