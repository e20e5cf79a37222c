import { InputError } from '../../../options/problem';
import { withCommas } from '../../../text/phrases';
import { LIMITS } from '../../limits';
import type { Source } from '../source';
import { headIsFull, type Row, type RowVisitor, type Table } from '../table';
import { decoderFor } from './encoding';

/** Turns lines into rows. It may hold a line back until a quoted cell ends. */
export interface LineReader {
  read(text: string, line: number): void;
  /**
   * A quicker way through a block of lines. It returns the number of the last, or null to be given
   * them one by one.
   */
  readBlock?(block: string, firstLine: number): number | null;
  end?(): void;
}

/**
 * Blocks of whole lines, each ended by a line feed. They are split as an editor splits them, so
 * that their numbers match. `linesRead` counts those of the blocks so far.
 */
async function* blocksOf(
  source: Source,
  encoding: string,
  linesRead: () => number,
  onProgress?: (share: number) => void,
): AsyncGenerator<string> {
  const decode = decoderFor(encoding);
  let rest = '';
  let afterReturn = false;
  let bytes = 0;
  for await (const chunk of source.chunks()) {
    const decoded = decode(chunk);
    const text: string = afterReturn && decoded.startsWith('\n') ? decoded.slice(1) : decoded;
    afterReturn = text.endsWith('\r');
    const lines = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
    const [firstEnd, end] = [lines.indexOf('\n') + 1, lines.lastIndexOf('\n') + 1];
    if (rest.length + (firstEnd ? firstEnd - 1 : lines.length) > LIMITS.lineLength) {
      throw new InputError(
        `Line ${linesRead() + 1} is longer than the limit of ${withCommas(LIMITS.lineLength)} characters. Save the data with one observation on each line.`,
      );
    }
    onProgress?.((bytes += chunk.length) / source.size);
    // Joining makes one flat string, which is read faster than a pair.
    if (end) yield [rest, lines.slice(0, end)].join('');
    rest = end ? lines.slice(end) : rest + lines;
  }
  yield `${rest.replace('\x1a', '')}\n`; // the end-of-file mark of old Windows programs
}

const linesIn = (block: string): string[] => block.slice(0, -1).split('\n');

export async function firstLines(
  source: Source,
  encoding: string,
  count: number,
): Promise<string[]> {
  const found: string[] = [];
  let read = 0;
  for await (const block of blocksOf(source, encoding, () => read)) {
    const lines = linesIn(block);
    read += lines.length;
    for (const line of lines) if (line.trim() !== '' && found.push(line) === count) return found;
  }
  return found;
}

/** A table that is read from its source again on each scan, and never held whole. */
export async function streamedTable(
  source: Source,
  encoding: string,
  readerFor: (visit: RowVisitor) => LineReader,
): Promise<Table> {
  async function stream(
    visit: RowVisitor,
    enough: () => boolean,
    onProgress?: (share: number) => void,
  ): Promise<boolean> {
    const reader = readerFor(visit);
    let line = 0;
    for await (const block of blocksOf(source, encoding, () => line, onProgress)) {
      const last = reader.readBlock?.(block, line + 1) ?? null;
      if (last === null) for (const text of linesIn(block)) reader.read(text, ++line);
      else line = last;
      if (enough()) return false;
    }
    reader.end?.();
    return true;
  }

  const head: Row[] = [];
  let cellsHeld = 0;
  const keep: RowVisitor = (cells, line) => {
    head.push({ cells, line });
    cellsHeld += cells.length;
  };
  const complete = await stream(keep, () => headIsFull(head.length, cellsHeld));
  return {
    head,
    complete,
    async scan(visit, onProgress, enough = () => false): Promise<void> {
      if (complete) head.forEach((row) => visit(row.cells, row.line));
      else await stream(visit, enough, onProgress);
    },
  };
}
