// The blocks of a report as elements.
import type { Block } from '../src/document/document';
import { h } from './dom';
import { figureView } from './figure-view';
import { folded } from './folded';
import { pairMatrix } from './pair-matrix';
import { tableView } from './table-view';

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
      return block.pairsOf ? pairMatrix(block, block.pairsOf) : tableView(block, block);
    case 'figure':
      return figureView(block.figure);
    case 'folded':
      return folded(block.title, block.title, () => block.blocks.map(blockView));
  }
}
