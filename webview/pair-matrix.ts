// A matrix of pairs, whose cells open their pair.
import type { TableBlock } from '../src/report/document';
import { h } from './dom';
import { send } from './host';

const MOVES: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
/** Of the accent colour, at an overlap of 1. Text must stay readable over it. */
const DEEPEST_TINT = 45;

/** The pair that was last opened, which keeps the focus through the refit. */
let opened: { id: string; refocus: boolean } | null = null;

/** For each row of the table, the buttons that take the place of its numbers. */
export function pairButtons({ rows }: TableBlock, groups: number[]): (string | HTMLElement)[][] {
  const idOf = (row: number, column: number): string => `pair-${row}-${column}`;
  const buttonFor = (text: string, row: number, column: number): HTMLElement => {
    const [id, pair] = [idOf(row, column), [groups[column], groups[row]]];
    const label = `${pair.join(' and ')}: ${text}`;
    const button = h(
      'button',
      { type: 'button', id, class: 'pair', title: label, 'aria-label': label, tabindex: '-1' },
      text,
    );
    button.style.setProperty('--tint', `${DEEPEST_TINT * Number(text)}%`);
    button.addEventListener('click', () => {
      opened = { id, refocus: true };
      send({ type: 'openPair', pair });
    });
    button.addEventListener('keydown', (event) => {
      const move = MOVES[event.key];
      if (!move) return;
      event.preventDefault();
      document.getElementById(idOf(row + move[0], column + move[1]))?.focus();
    });
    return button;
  };
  const cells = rows.map(([name, ...texts], row) => [
    name,
    ...texts.map((text, column) => text && buttonFor(text, row, column)),
  ]);
  const buttons = cells.flat().filter((cell) => typeof cell !== 'string');
  // The matrix is one stop of the Tab key.
  const current = buttons.find(({ id }) => id === opened?.id) ?? buttons[0];
  current.tabIndex = 0;
  if (opened?.refocus)
    requestAnimationFrame(() => {
      current.focus({ preventScroll: true });
      document.getElementById('figure-activity')?.scrollIntoView({ block: 'nearest' });
    });
  if (opened) opened.refocus = false;
  return cells;
}
