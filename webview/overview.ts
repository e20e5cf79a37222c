// The first tab: the main figure, and beside or under it the rest of the answer, the estimates and
// a small trace of κ.
import type { Block } from '../src/document/document';
import type { FitView, Place } from '../src/extension/messages';
import { blockView } from './blocks';
import { plotElement } from './chart';
import { h, link } from './dom';
import { figureView, pageWidth } from './figure-view';

const TRACE_HEIGHT = 64;
/** The narrowest page that has room beside the figure, its share of that, and its most pixels. */
const FIGURE = { circle: [560, 0.42, 480], other: [820, 0.62, 760] };
const NARROWEST = { figure: 310, table: 480 };
const MOST_ROWS_BESIDE = 6;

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
  return h('div', { id: 'trace' }, plot, link(`Trace of ${y.title}`, open));
}

/** `height` is what is left of the screen for the figure. */
export function overview(
  { sections }: FitView,
  height: number,
  reveal: (place: Place) => void,
): HTMLElement[] {
  const [answer, estimates, diagnostics] = ['answer', 'estimates', 'diagnostics'].map(
    (wanted) => sections.find(({ id }) => id === wanted)?.blocks ?? [],
  );
  const figure = estimates[0].kind === 'figure' ? estimates[0].figure : null;
  const [table, ...rest] = estimates.slice(figure ? 1 : 0);
  const isCircle = figure?.kind === 'circular' && figure.dials.length === 1;
  const [needed, share, widest] = FIGURE[isCircle ? 'circle' : 'other'];
  const page = pageWidth();
  const width = Math.floor(
    page < needed ? page : Math.min(widest, Math.max(NARROWEST.figure, share * page)),
  );
  const picture = figure && figureView(figure, { width, height });
  picture?.style.setProperty('width', `${width}px`);
  const isBeside =
    page - width > NARROWEST.table &&
    table.kind === 'table' &&
    table.rows.length <= MOST_ROWS_BESIDE;
  const [main, trace] = [blockView(table), smallTrace(diagnostics, reveal)];
  const side = h(
    'div',
    {},
    h('div', { id: 'findings' }, ...answer.slice(1).map(blockView)),
    isBeside && main,
    trace,
  );
  return [
    h(
      'section',
      { id: 'estimates', 'aria-label': 'Estimates' },
      h('div', { class: 'top' }, picture, side),
      !isBeside && main,
      ...rest.map(blockView),
    ),
  ];
}
