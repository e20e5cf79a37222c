import { isUtf8 } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import { byChoosing, InputError } from '../../../options/problem';
import { quoted } from '../../../text/phrases';
import type { Source } from '../source';

export const FALLBACK_ENCODING = 'windows-1252';
/** Bytes 0x80 to 0x9f of that code page, which some releases of Node decode as Latin-1 controls. */
const WINDOWS_PUNCTUATION = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** UTF-16 without a byte-order mark shows in the zero halves of its digits and delimiters. */
function wideEncoding(start: Buffer): string | null {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  for (let i = 0; i < start.length; i++) if (start[i] === 0) zeros[i % 2]++;
  if (Math.max(...zeros) < start.length / 5) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

async function isAllUtf8(source: Source): Promise<boolean> {
  let carried: Uint8Array = new Uint8Array();
  for await (const chunk of source.chunks()) {
    const bytes = carried.length ? Buffer.concat([carried, chunk]) : chunk;
    let end = bytes.length;
    while (end > 0 && end > bytes.length - 3 && (bytes[end - 1] & 0xc0) === 0x80) end--;
    end = bytes[end - 1] >= 0xc0 ? end - 1 : bytes.length; // the last character may go on in the next chunk
    if (!isUtf8(bytes.subarray(0, end))) return false;
    carried = Uint8Array.from(bytes.subarray(end));
  }
  return isUtf8(carried);
}

/** Null when the bytes are no form of Unicode. */
export async function detectEncoding(source: Source, start: Buffer): Promise<string | null> {
  return wideEncoding(start) ?? ((await isAllUtf8(source)) ? 'utf-8' : null);
}

/**
 * A file that was pasted together may be partly UTF-8. Those sequences spell nothing in this code
 * page, so they are read as UTF-8.
 */
function decodeWestern(chunk: Uint8Array): string {
  return Buffer.from(chunk)
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .replace(/[\xc2\xc3][\x80-\xbf]|\xe2[\x80\x88][\x80-\xbf]|[\x80-\x9f]/g, (bytes) =>
      bytes.length > 1
        ? Buffer.from(bytes, 'latin1').toString()
        : WINDOWS_PUNCTUATION[bytes.charCodeAt(0) - 0x80],
    );
}

/** Several times as fast as a TextDecoder. */
function utf8Decoder(): (chunk: Uint8Array) => string {
  const decoder = new StringDecoder('utf8');
  let chunks = 0;
  return (chunk) =>
    chunks++ === 0 ? decoder.write(chunk).replace(/^\ufeff/, '') : decoder.write(chunk);
}

/** Decodes a stream chunk by chunk, and drops a byte-order mark. */
export function decoderFor(encoding: string): (chunk: Uint8Array) => string {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(
      encoding
        .replace(
          /^utf-?(8|16)-?(le|be|sig)?$/i,
          (_, bits: string, end = '') => `utf-${bits}${bits === '8' ? '' : end}`,
        )
        .replace(/^cp-?(125\d|874|949)$/i, 'windows-$1')
        .replace(/^cp-?932$/i, 'shift_jis')
        .replace(/^cp-?936$/i, 'gbk')
        .replace(/^cp-?950$/i, 'big5'),
    );
  } catch {
    throw new InputError(
      `The encoding ${quoted(encoding)} is not known. Some that are: utf-8, utf-16le, windows-1250 and shift_jis.`,
      byChoosing('Name another', 'encoding'),
    );
  }
  if (decoder.encoding === 'utf-8') return utf8Decoder();
  return decoder.encoding === FALLBACK_ENCODING
    ? decodeWestern
    : (chunk) => decoder.decode(chunk, { stream: true });
}
