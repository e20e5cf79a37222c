// Options as the words of a command.

/** Options to set, as typed. Null puts one back to its default. */
export type Patch = Record<string, string | number | boolean | string[] | null>;

export const flagOf = (name: string): string =>
  `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** PowerShell ends a single-quoted string at a curly quote too. */
const APOSTROPHES = /(['‘’‚‛]+)/;

/** They would break a line, drive a terminal, or reorder the text around them. */
const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/u;

/** As bash and zsh spell such characters. PowerShell has no spelling in common with them. */
function escapedWord(text: string): string {
  const escaped = (character: string): string =>
    Array.from(
      new TextEncoder().encode(character),
      (byte) => `\\x${byte.toString(16).padStart(2, '0')}`,
    ).join('');
  return `$'${text.replace(new RegExp(`${CONTROLS.source}|${APOSTROPHES.source}|\\\\`, 'gu'), escaped)}'`;
}

/**
 * Each piece is quoted in the way that POSIX shells and PowerShell read alike. An unquoted comma
 * would make a list in PowerShell.
 */
function quotedPieces(text: string): string[] {
  if (/^[\p{L}\p{N}_.:/+-]+$/u.test(text)) return [text];
  if (CONTROLS.test(text)) return [escapedWord(text)];
  if (!APOSTROPHES.test(text)) return [`'${text}'`];
  if (!/[$`"“”„\\!]/.test(text)) return [`"${text}"`];
  return text
    .split(APOSTROPHES)
    .flatMap((piece, i) => (piece === '' ? [] : i % 2 ? `"${piece}"` : `'${piece}'`));
}

/** PowerShell joins quoted pieces only in a word that starts with no quote. */
export function fileWord(name: string): string {
  const pieces = quotedPieces(name);
  return (pieces.length > 1 || name.startsWith('-') ? './' : '') + pieces.join('');
}

export function flagWords(name: string, value: unknown): string[] {
  if (typeof value === 'boolean') return [flagOf(value ? name : `no-${name}`)];
  const text = String(value);
  const pieces = quotedPieces(text);
  // Windows PowerShell drops an empty word.
  const isJoined = pieces.length > 1 || text === '' || text.startsWith('-');
  return [`${flagOf(name)}${isJoined ? '=' : ' '}${pieces.join('')}`];
}

/**
 * The flags for whatever a patch sets. An empty list is the option's negative, as in --no-group.
 */
export function patchWords(patch: Patch): string[] {
  return Object.entries(patch).flatMap(([name, value]) => {
    if (!Array.isArray(value)) return value === null ? [] : flagWords(name, value);
    return value.length ? value.flatMap((item) => flagWords(name, item)) : [flagOf(`no-${name}`)];
  });
}
