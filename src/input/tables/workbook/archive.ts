// The zip archive of an .xlsx workbook, checked and trimmed before the library opens it.
import { unzipSync, zipSync } from 'fflate';
import { sum } from '../../../numerics/arrays';
import { byHand, InputError } from '../../../options/problem';
import { checkSize, LIMITS } from '../../limits';

export const SAVE_AS_CSV = byHand('Save the sheet as CSV');
export const SAVE_AGAIN = byHand('Open it in its own program, and save the data as .xlsx or CSV');
const SMALL_WORKBOOK = 1_000_000;
const LARGE_SHEET = 4_000_000;

interface ArchivePart {
  name: string;
  originalSize: number;
}

const sizeOf = (parts: ArchivePart[]): number => sum(parts.map((part) => part.originalSize));

function partsOf(bytes: Uint8Array): ArchivePart[] {
  const parts: ArchivePart[] = [];
  try {
    unzipSync(bytes, { filter: (part) => (parts.push(part), false) });
  } catch {
    throw new InputError(
      'This binary file begins like an .xlsx workbook, but its list of parts cannot be read.',
      byHand('Copy or download it again'),
      SAVE_AGAIN,
    );
  }
  if (!parts.some(({ name }) => /^\/?(xl[/\\]|content\.xml$)/i.test(name)))
    throw new InputError(
      'This binary file is a zip archive, but not an .xlsx workbook.',
      byHand('Unpack it'),
      SAVE_AGAIN,
    );
  checkSize(sizeOf(parts), LIMITS.unpackedWorkbookBytes, 'Unpacked, the workbook', SAVE_AS_CSV);
  return parts;
}

/**
 * A sheet may be formatted to its millionth row, and the library would make an object of every
 * empty cell. Null unless most of it is such rows. Tags are sought by their ends, since they may
 * have a prefix.
 */
function withoutEmptyEnd(sheet: Uint8Array): Uint8Array | null {
  const xml = Buffer.from(sheet.buffer, sheet.byteOffset, sheet.length);
  const end = xml.lastIndexOf('<', xml.lastIndexOf('sheetData>'));
  const lastContent = Math.max(...['v>', 'is>', 'f>'].map((tag) => xml.lastIndexOf(tag, end)));
  const cut = xml.indexOf('row>', lastContent) + 'row>'.length;
  return lastContent > 0 && cut > lastContent && end - cut > xml.length / 4
    ? Buffer.concat([xml.subarray(0, cut), xml.subarray(end)])
    : null;
}

function trimmed(bytes: Uint8Array, parts: ArchivePart[]): Uint8Array {
  const shorter: Record<string, Uint8Array> = {};
  try {
    for (const { name, originalSize } of parts) {
      if (originalSize < LARGE_SHEET || !/worksheets[/\\][^/\\]*\.xml$/i.test(name)) continue;
      const sheet = withoutEmptyEnd(
        unzipSync(bytes, { filter: (part) => part.name === name })[name],
      );
      if (sheet) shorter[name] = sheet;
    }
    if (Object.keys(shorter).length === 0) return bytes;
    const others = unzipSync(bytes, { filter: ({ name }) => !(name in shorter) });
    return zipSync({ ...others, ...shorter }, { level: 0 });
  } catch {
    // The library says what is wrong with a damaged part.
    return bytes;
  }
}

/**
 * `withStyles` says whether they can be read at a fair price. With no part for them, the library
 * throws and catches an error for every cell.
 */
export function checkedArchive(bytes: Uint8Array): { bytes: Uint8Array; withStyles: boolean } {
  const parts = partsOf(bytes);
  const hasStyles = parts.some(({ name }) => /styles\.(xml|bin)$/i.test(name));
  return { bytes: trimmed(bytes, parts), withStyles: hasStyles || sizeOf(parts) < SMALL_WORKBOOK };
}
