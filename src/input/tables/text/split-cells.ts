import type { RowVisitor } from '../table';

/**
 * Stand-ins for a delimiter: any run of blanks, and a run of two or more, which lets names hold
 * single spaces.
 */
export const SPACES = ' ';
export const WIDE_SPACES = '  ';

export const isSpaced = (delimiter: string): boolean =>
  delimiter === SPACES || delimiter === WIDE_SPACES;

/** R's \" never ends a word, unless it is the only other quote, as in "C:\data\". */
const QUOTED_WORD = String.raw`"(?:(?:\\"|""|(?!\\")[^"])*|[^"]*\\)"(?=\s|$)`;
/** A timestamp, or a time with am or pm, stays one cell. */
const TIME_WORDS = String.raw`(?:\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4} )?\d{1,2}:[\d:.]+(?: [AaPp][Mm])?(?=\s|$)`;
const WORD_PATTERNS: Record<string, RegExp> = {
  [SPACES]: new RegExp(String.raw`${QUOTED_WORD}|${TIME_WORDS}|\S+`, 'g'),
  [WIDE_SPACES]: new RegExp(String.raw`${QUOTED_WORD}|\S+(?: \S+)*`, 'g'),
};

const LINE_FEED = '\n'.charCodeAt(0);

type Escapes = 'doubling' | 'backslash';

export interface Word {
  text: string;
  /** Where its middle stands in the line. */
  centre: number;
}

/** Both CSV's doubled quote and R's backslash escape a quote. */
const unescaped = (inner: string): string => inner.replace(/""|\\"/g, '"');

export function wordsIn(line: string, delimiter: string): Word[] {
  return Array.from(line.matchAll(WORD_PATTERNS[delimiter]), ({ 0: word, index }) => ({
    text:
      word.length > 1 && word.startsWith('"') && word.endsWith('"')
        ? unescaped(word.slice(1, -1))
        : word,
    centre: index + word.length / 2,
  }));
}

/**
 * Whether a word opens a quotation that the line does not close. A ditto mark or an inch sign opens
 * none.
 */
export const endsInQuote = (line: string): boolean =>
  line.includes('"') &&
  /(^|\s)"(?=[^\s"])(?:\\"|""|[^"])*$/.test(
    line.replace(new RegExp(`(?<=^|\\s)${QUOTED_WORD}`, 'g'), ''),
  );

function afterSpaces(line: string, from: number): number {
  let at = from;
  while (line[at] === ' ') at++;
  return at;
}

/** The quote that ends a cell is the one before a delimiter or the line's end. */
function closingQuote(line: string, opening: number, delimiter: string, escapes: Escapes): number {
  for (let at = line.indexOf('"', opening + 1); at >= 0; at = line.indexOf('"', at + 1)) {
    if (escapes === 'backslash' && line[at - 1] === '\\') continue;
    const next = afterSpaces(line, at + 1);
    if (next === line.length || line.startsWith(delimiter, next)) return at;
    if (line[at + 1] === '"') at++;
  }
  return -1;
}

/**
 * Splits a block of whole lines that has no quotation mark, in one look at each character. Returns
 * the number of its last line.
 */
export function splitUnquoted(
  block: string,
  delimiter: string,
  firstLine: number,
  visit: RowVisitor,
): number {
  const mark = delimiter.charCodeAt(0);
  let line = firstLine;
  let cells: string[] = [];
  let count = 0;
  for (let at = 0, from = 0; at < block.length; at++) {
    const code = block.charCodeAt(at);
    if (code !== mark && code !== LINE_FEED) continue;
    cells[count++] = block.slice(from, at);
    from = at + 1;
    if (code !== LINE_FEED) continue;
    if (count < cells.length) cells.length = count;
    if (count > 1 || cells[0] !== '') visit(cells, line);
    cells = new Array<string>(count);
    count = 0;
    line++;
  }
  return line - 1;
}

/**
 * Null when a quoted cell goes on past the end of the line. A backslash before a quote is R's
 * escape or just a backslash, whichever gives the row the `width` of the others.
 */
export function splitCells(line: string, delimiter: string, width?: number): string[] | null {
  const plain = splitWith(line, delimiter, 'doubling');
  if (!line.includes('\\"')) return plain;
  const escaped = splitWith(line, delimiter, 'backslash');
  const isWellFormed = plain?.every(
    (cell) => !cell.includes('"') || line.includes(`"${cell.replaceAll('"', '""')}"`),
  );
  const readings = isWellFormed ? [plain, escaped] : [escaped, plain];
  return readings.find((cells) => cells?.length === width) ?? readings[0];
}

function splitWith(line: string, delimiter: string, escapes: Escapes): string[] | null {
  const cells: string[] = [];
  for (let from = 0; ;) {
    let end: number;
    const start = afterSpaces(line, from);
    if (line[start] === '"') {
      const closing = closingQuote(line, start, delimiter, escapes);
      if (closing < 0) return null;
      cells.push(
        line.slice(start + 1, closing).replaceAll(escapes === 'doubling' ? '""' : '\\"', '"'),
      );
      end = line.indexOf(delimiter, closing);
    } else {
      end = line.indexOf(delimiter, from);
      cells.push(end < 0 ? line.slice(from) : line.slice(from, end));
    }
    if (end < 0) return cells;
    from = end + delimiter.length;
  }
}
