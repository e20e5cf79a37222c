// Which code page a file that is not Unicode is in. A few words cannot tell single-byte pages
// apart, so only East Asian ones are sought.
import type { Source } from '../source';
import { FALLBACK_ENCODING } from './encoding';

const SAMPLE_BYTES = 50_000;
const CONFIDENT = 50;
/** chardet's names, and the decoder's. */
const MULTIBYTE: Record<string, string | undefined> = {
  Shift_JIS: 'shift_jis',
  'EUC-JP': 'euc-jp',
  GB18030: 'gb18030',
  Big5: 'big5',
  'EUC-KR': 'euc-kr',
};

/**
 * chardet goes by the commonest characters of prose, which a few names may lack. These are the byte
 * pairs of everyday ones.
 */
const EVERYDAY: [encoding: string, pair: RegExp][] = [
  ['gb18030', /[\xb0-\xd7][\xa1-\xfe]|[\xa1\xa3][\xa1-\xfe]/g],
  ['big5', /[\xa1-\xc6][\x40-\x7e\xa1-\xfe]/g],
  ['shift_jis', /[\x81-\x83\x88-\x9f][\x40-\x7e\x80-\xfc]/g],
];

/** Whole lines that are not plain ASCII, with a character for each byte. */
async function foreignLines(source: Source): Promise<string> {
  let sample = '';
  let rest = '';
  for await (const chunk of source.chunks()) {
    const lines = (rest + Buffer.from(chunk).toString('latin1')).split(/[\r\n]/);
    rest = (lines.pop() ?? '').slice(-SAMPLE_BYTES);
    sample += lines.map((line) => (/[\x80-\xff]/.test(line) ? `${line}\n` : '')).join('');
    if (sample.length > SAMPLE_BYTES) return sample;
  }
  return sample + rest;
}

/**
 * East Asian words are runs of such characters. Accented letters among Latin ones decode too, but
 * singly.
 */
function readsAsWords(bytes: Buffer, encoding: string): boolean {
  const text = new TextDecoder(encoding).decode(bytes);
  return (
    !text.includes('\ufffd') &&
    /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}\u30a1-\u30fc]{2}/u.test(text)
  );
}

export async function guessCodePage(source: Source): Promise<string> {
  const sample = await foreignLines(source);
  if (!/[\x81-\xfe][\x40-\xfe][\x81-\xfe]/.test(sample)) return FALLBACK_ENCODING;
  const bytes = Buffer.from(sample, 'latin1');
  const recognised = (await import('chardet'))
    .analyse(bytes)
    .flatMap(({ name, confidence }) => (confidence >= CONFIDENT && MULTIBYTE[name]) || []);
  const everyday = EVERYDAY.filter(([, pair]) => !/[\x80-\xff]/.test(sample.replace(pair, ''))).map(
    ([encoding]) => encoding,
  );
  const isAtOdds = (encoding: string): boolean =>
    EVERYDAY.some(([name]) => name === encoding) && !everyday.includes(encoding);
  return (
    [...recognised.filter((encoding) => !isAtOdds(encoding)), ...everyday, ...recognised].find(
      (encoding) => readsAsWords(bytes, encoding),
    ) ?? FALLBACK_ENCODING
  );
}
