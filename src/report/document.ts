// What a report says, apart from how it is shown. The Markdown writer and the panel both render
// this.
import type { Figure } from '../figures/figure';
import type { Remedy } from '../options/problem';

export interface Column {
  title: string;
  /**
   * The statistic in plain words: a tooltip in the panel, and a note under the table in a report.
   */
  help?: string;
  /** Names are set left, and numbers right. */
  isText?: boolean;
}

export interface TableBlock {
  kind: 'table';
  title: string;
  columns: Column[];
  rows: string[][];
  /** For each row, the group whose marker it bears. */
  groups?: number[];
  /** It is a matrix with a row and a column for each of these groups, and a cell opens its pair. */
  pairsOf?: string[];
}

/** Every string is plain text, which a renderer must escape. */
export type Block =
  | { kind: 'lead' | 'paragraph' | 'code'; text: string }
  | { kind: 'list'; items: string[] }
  | { kind: 'offer'; remedy: Remedy }
  | { kind: 'figure'; figure: Figure }
  | { kind: 'folded'; title: string; blocks: Block[] }
  | TableBlock;

export interface Section {
  id: string;
  title: string;
  blocks: Block[];
}

export interface Document {
  title: string;
  sections: Section[];
}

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

export const figuresIn = (document: Document): Figure[] =>
  figuresAmong(document.sections.flatMap((section) => section.blocks));
