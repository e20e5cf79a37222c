// The first tab: the circular plot, and beside it the estimates over a small trace of κ.
import type { Place } from '../src/extension/messages';
import type { Block } from '../src/report/document';
import { blockView } from './blocks';
import { plotElement } from './chart';
import { h, link } from './dom';
import { figureView } from './figure-view';
import { send } from './host';

const TRACE_HEIGHT = 76;
/** The means, and κ. */
const TABLES_ABOVE_TRACE = 2;

function smallTrace(diagnostics: Block[], reveal: (place: Place) => void): HTMLElement | false {
  const figure = diagnostics.find((block) => block.kind === 'figure')?.figure;
  if (figure?.kind !== 'xy') return false;
  const [{ x, y, series }] = figure.plots;
  const ends = [y.ticks[0], y.ticks[y.ticks.length - 1]].filter(Boolean);
  const plot = plotElement(
    { title: '', x: { ...x, title: '', ticks: [] }, y: { ...y, title: '', ticks: ends }, series },
    TRACE_HEIGHT,
  );
  const open = (): void => reveal({ section: 'diagnostics' });
  plot.addEventListener('click', open);
  return h(
    'div',
    { id: 'trace' },
    plot,
    link(`Trace of ${y.title}: see all the diagnostics`, open),
  );
}

function exportLinks(): HTMLElement {
  const exporting = (label: string, what: 'summary' | 'json' | 'draws'): HTMLElement =>
    link(label, () => send({ type: 'export', what }));
  return h(
    'p',
    { class: 'lines' },
    exporting('Copy summary', 'summary'),
    exporting('Save result as JSON', 'json'),
    exporting('Save draws as CSV', 'draws'),
  );
}

/** `room` is the height that is left for the plot. */
export function overview(
  estimates: Block[],
  diagnostics: Block[],
  room: number,
  reveal: (place: Place) => void,
): HTMLElement[] {
  const [first] = estimates;
  const tables = estimates.filter(({ kind }) => kind === 'table').map(blockView);
  const below = estimates.filter(
    (block) => block !== first && (block.kind === 'figure' || block.kind === 'folded'),
  );
  const beside = [
    ...tables.slice(0, TABLES_ABOVE_TRACE),
    smallTrace(diagnostics, reveal),
    ...tables.slice(TABLES_ABOVE_TRACE),
  ];
  return [
    h(
      'section',
      { id: 'estimates', 'aria-label': 'Estimates' },
      first.kind === 'figure' && figureView(first.figure, room),
      h('div', {}, ...beside, exportLinks()),
    ),
    ...below.map(blockView),
  ];
}
