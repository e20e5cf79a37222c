import {
  type Block,
  type Document,
  headingOf,
  type Section,
  type TableBlock,
} from '../document/document';
import { escapeXml } from '../figures/svg/markup';

/** Escapes only what could become markup, so that the source stays readable in a terminal. */
function escapeMarkdown(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .replace(
      /[\\`*|~$]|<(?!\s)|&(?=#?\w+;)|(?<![\p{L}\d])_|_(?![\p{L}\d])|(?<=\])[([:]|:(?=\/\/|\w+:)|(?<=www)\.|@|#(?=\s*$|#)/giu,
      '\\$&',
    )
    .replace(/^\s*([#>+=[-])/, '\\$1')
    .replace(/^(\s*\d+)([.)])(?=\s|$)/, '$1\\$2');
}

const cellText = (text: string): string => escapeMarkdown(text).replace(/^\\([>+=-])/, '$1');
const linkTo = (name: string): string =>
  encodeURIComponent(name).replace(
    /[()'!*]/g,
    (character) => `%${character.charCodeAt(0).toString(16)}`,
  );

function tableText({ title, columns, rows, note = '' }: TableBlock): string {
  const cells = [columns.map(headingOf), ...rows].map((row) => row.map(cellText));
  const widths = columns.map((_, i) =>
    cells.reduce((widest, row) => Math.max(widest, Math.min(40, row[i].length)), 3),
  );
  const line = (row: string[]): string =>
    `| ${row.map((cell, i) => (columns[i].isText ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(' | ')} |`;
  const rule = columns.map((column, i) =>
    column.isText ? '-'.repeat(widths[i]) : `${'-'.repeat(widths[i] - 1)}:`,
  );
  return [
    `**${escapeMarkdown(title)}**`,
    [cells[0], rule, ...cells.slice(1)].map(line).join('\n'),
    escapeMarkdown(note),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function blockText(block: Block, figureFolder: string): string {
  switch (block.kind) {
    case 'lead':
      return `**${escapeMarkdown(block.text)}**`;
    case 'paragraph':
      return escapeMarkdown(block.text);
    case 'list':
      return block.items.map((item) => `- ${escapeMarkdown(item)}`).join('\n');
    case 'table':
      return tableText(block);
    case 'code': {
      const fence = '`'.repeat(
        Math.max(2, ...(block.text.match(/`+/g) ?? []).map((run) => run.length)) + 1,
      );
      return `${fence}sh\n${block.text}\n${fence}`;
    }
    case 'figure': {
      const { id, title, description } = block.figure;
      const alternative = escapeMarkdown(title).replace(/\\.|[[\]]/g, (found) =>
        found.length === 1 ? `\\${found}` : found,
      );
      return `![${alternative}](${linkTo(figureFolder)}/${id}.svg)\n\n*${escapeMarkdown(title)}.* ${escapeMarkdown(description)}`;
    }
    case 'folded':
      return [
        `<details><summary>${escapeXml(block.title)}</summary>`,
        ...block.blocks.map((inner) => blockText(inner, figureFolder)),
        '</details>',
      ].join('\n\n');
  }
}

/** Figures are linked as files in `figureFolder`, because GitHub strips inline ones. */
export function markdownOf(
  { title, sections, appendix = [] }: Document,
  figureFolder = '.',
): string {
  const textOf = (some: Section[], marks: string): string[] =>
    some.flatMap((section) => [
      `${marks} ${escapeMarkdown(section.title)}`,
      ...section.blocks.map((block) => blockText(block, figureFolder)),
    ]);
  const parts = [
    `# ${escapeMarkdown(title)}`,
    ...textOf(sections, '##'),
    ...(appendix.length ? ['## Appendix', ...textOf(appendix, '###')] : []),
  ];
  return `${parts.join('\n\n')}\n`;
}
