// The blocks of a report as elements.
import { groupStyle } from '../src/figures/figure';
import type { Block, TableBlock } from '../src/report/document';
import { h, type Child } from './dom';
import { figureView, swatch } from './figure-view';
import { keep, state } from './host';
import { pairButtons } from './pair-matrix';

/** Stays as the user left it. `content` is made when it is first opened. */
export function folded(key: string, title: string, content: () => Child[]): HTMLDetailsElement {
  const details = h('details', {}, h('summary', {}, title)) as HTMLDetailsElement;
  const fillOnce = (): void => {
    if (details.open && details.childElementCount === 1) details.append(h('div', {}, ...content()));
  };
  details.open = state.unfolded.includes(key);
  fillOnce();
  details.addEventListener('toggle', () => {
    fillOnce();
    if (details.open !== state.unfolded.includes(key))
      keep({
        unfolded: details.open
          ? [...state.unfolded, key]
          : state.unfolded.filter((other) => other !== key),
      });
  });
  return details;
}

export function tableView({
  title,
  columns,
  groups,
  pairsOf,
  rows,
}: Omit<TableBlock, 'kind' | 'rows'> & { rows: Child[][] }): HTMLElement {
  const align = (i: number): string => (columns[i].isText ? 'text' : 'number');
  const head = columns.map(({ title: name, help }, i) =>
    h('th', { scope: 'col', class: align(i), title: help }, name),
  );
  const body = rows.map((cells, row) =>
    h(
      'tr',
      { 'data-picks': groups?.[row]?.toString() },
      ...cells.map((cell, i) => {
        const group = i === 0 ? groups?.[row] : undefined;
        return h(
          'td',
          { class: align(i), title: columns[i].help },
          group !== undefined && swatch(groupStyle(group, 'points')),
          cell,
        );
      }),
    ),
  );
  return h(
    'div',
    {
      class: pairsOf ? 'table matrix' : 'table',
      tabindex: '0',
      role: 'group',
      'aria-label': title,
    },
    h(
      'table',
      {},
      h('caption', {}, pairsOf ? `${title}: choose one to draw it` : title),
      h('thead', {}, h('tr', {}, ...head)),
      h('tbody', {}, ...body),
    ),
  );
}

export function blockView(block: Block): HTMLElement {
  switch (block.kind) {
    case 'lead':
      return h('p', { class: 'lead' }, block.text);
    case 'paragraph':
      return h('p', {}, block.text);
    case 'code':
      return h('pre', {}, block.text);
    case 'list':
      return h('ul', {}, ...block.items.map((item) => h('li', {}, item)));
    case 'table':
      return tableView(
        block.pairsOf ? { ...block, rows: pairButtons(block, block.pairsOf) } : block,
      );
    case 'figure':
      return figureView(block.figure);
    case 'folded':
      return folded(block.title, block.title, () => block.blocks.map(blockView));
  }
}
