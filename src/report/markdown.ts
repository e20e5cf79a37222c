import { escapeXml } from '../figures/svg/markup';
import { orderWithFlags } from '../options/problem';
import type { Block, Document, TableBlock } from './document';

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

function tableText({ title, columns, rows }: TableBlock): string {
  const cells = [columns.map((column) => column.title), ...rows].map((row) => row.map(cellText));
  const widths = columns.map((_, i) =>
    cells.reduce((widest, row) => Math.max(widest, Math.min(40, row[i].length)), 3),
  );
  const line = (row: string[]): string =>
    `| ${row.map((cell, i) => (columns[i].isText ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(' | ')} |`;
  const rule = columns.map((column, i) =>
    column.isText ? '-'.repeat(widths[i]) : `${'-'.repeat(widths[i] - 1)}:`,
  );
  const notes = columns.flatMap((column) =>
    column.help ? [`*${escapeMarkdown(column.title)}*: ${escapeMarkdown(column.help)}`] : [],
  );
  return [
    `**${escapeMarkdown(title)}**`,
    [cells[0], rule, ...cells.slice(1)].map(line).join('\n'),
    notes.join(' '),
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
    case 'offer':
      return escapeMarkdown(`${orderWithFlags(block.remedy)}.`);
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
export function markdownOf({ title, sections }: Document, figureFolder = '.'): string {
  const body = sections.flatMap((section) => [
    `## ${escapeMarkdown(section.title)}`,
    ...section.blocks.map((block) => blockText(block, figureFolder)),
  ]);
  return `${[`# ${escapeMarkdown(title)}`, ...body].join('\n\n')}\n`;
}
