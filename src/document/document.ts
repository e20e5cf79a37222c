// What a report says, apart from how it is shown. The Markdown writer and the panel both render
// this.
import type { Figure } from '../figures/figure';

export interface Column {
  title: string;
  /** The statistic in plain words, for a tooltip. */
  help?: string;
  /** For each row, the number that the panel sorts it by. */
  keys?: (number | null)[];
  /** Names are set left, and numbers right. */
  isText?: boolean;
}

export interface TableBlock {
  kind: 'table';
  title: string;
  columns: Column[];
  rows: string[][];
  /** What a reader must know to read it. */
  note?: string;
  /** For each row, the group whose marker it bears. */
  groups?: number[];
  /** It is a matrix with a row and a column for each of these groups, and a cell opens its pair. */
  pairsOf?: number[];
}

/** Every string is plain text, which a renderer must escape. */
export type Block = { panelOnly?: boolean } & (
  | { kind: 'lead' | 'paragraph' | 'code'; text: string }
  | { kind: 'list'; items: string[] }
  | { kind: 'figure'; figure: Figure }
  | { kind: 'folded'; title: string; blocks: Block[] }
  | TableBlock
);

export interface Section {
  id: string;
  title: string;
  blocks: Block[];
}

export interface Document {
  title: string;
  sections: Section[];
  appendix?: Section[];
}

/** With more groups, a report gives only their estimates one by one. */
export const FEW_GROUPS = 12;
const MOST_ROWS_UNFOLDED = 16;

export const foldedIfLong = (table: TableBlock, title: string): Block =>
  table.rows.length > MOST_ROWS_UNFOLDED ? { kind: 'folded', title, blocks: [table] } : table;

/** Detail that a report would be too long with. */
export const forPanel = (blocks: Block[], panelOnly = true): Block[] =>
  blocks.map((block) => ({ ...block, panelOnly }));

export const paragraph = (text: string): Block => ({ kind: 'paragraph', text });
export const figureBlocks = (figures: Figure[]): Block[] =>
  figures.map((figure) => ({ kind: 'figure', figure }));

function figuresAmong(blocks: Block[]): Figure[] {
  return blocks.flatMap((block) =>
    block.kind === 'figure'
      ? [block.figure]
      : block.kind === 'folded'
        ? figuresAmong(block.blocks)
        : [],
  );
}

export const figuresIn = ({ sections, appendix = [] }: Omit<Document, 'title'>): Figure[] =>
  figuresAmong([...sections, ...appendix].flatMap((section) => section.blocks));
