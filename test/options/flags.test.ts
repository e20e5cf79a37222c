import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileWord, patchWords } from '../../src/options/flags';

const [SINGLE, DOUBLE] = [`'‘’‚‛`, '"“”„'];
const IN_SINGLE = `[${SINGLE}](?:[^${SINGLE}]|[${SINGLE}]{2})*[${SINGLE}]`;
const IN_DOUBLE = `[${DOUBLE}][^${DOUBLE}$\`]*[${DOUBLE}](?![${DOUBLE}])`;
const BARE = String.raw`[\p{L}\p{N}_.:/+=-]`;

/**
 * The part of PowerShell's argument mode, after its about_Parsing and about_Quoting_Rules, in which
 * a word is only text. Anything else throws.
 */
function powerShellWords(line) {
  const word = new RegExp(
    `(${IN_SINGLE}|${IN_DOUBLE}|${BARE}(?:${BARE}|${IN_SINGLE}|${IN_DOUBLE})*)(?: |$)`,
    'guy',
  );
  const words = [...line.matchAll(word)].map((match) => match[1]);
  expect(words.join(' ')).toBe(line);
  const unquoted = (piece) =>
    SINGLE.includes(piece[0])
      ? piece.slice(1, -1).replace(new RegExp(`[${SINGLE}]([${SINGLE}])`, 'g'), '$1')
      : piece.slice(1, -1);
  return words
    .map((each) => each.replace(new RegExp(`${IN_SINGLE}|${IN_DOUBLE}`, 'gu'), unquoted))
    .filter((each) => each !== '');
}

const posixWords = (line) =>
  execFileSync('sh', ['-c', `printf '%s\\0' ${line}`], { encoding: 'utf8' })
    .split('\0')
    .slice(0, -1);

const texts = fc
  .array(fc.constantFrom(...`a 0 , > = - $x ' ’ " ” \` \\ ! ; # @ ( * é`.split(' '), ' '), {
    maxLength: 6,
  })
  .map((parts) => parts.join(''));

test.each([
  ['a POSIX shell', posixWords],
  ['PowerShell’s rules', powerShellWords],
])('any file and value come through %s as they went in', (_, wordsOf) => {
  fc.assert(
    fc.property(texts, texts, (stem, value) => {
      const [file, ...flag] = wordsOf(
        [fileWord(`${stem}.csv`), ...patchWords({ where: [value] })].join(' '),
      );
      expect(file.replace(/^\.\//, '')).toBe(`${stem}.csv`);
      expect(file[0]).not.toBe('-');
      expect(flag.join('=')).toBe(`--where=${value}`);
    }),
    {
      seed: 1,
      numRuns: 300,
      examples: [
        ['a', '0,1,2'],
        ['a', 'speed>0'],
      ],
    },
  );
});

test('the usual values stay easy to read', () => {
  expect(
    patchWords({ prior: ['0,1,2'], where: ['speed>0'], group: ["Cook's"], level: 0.9 }).join(' '),
  ).toBe(`--prior '0,1,2' --where 'speed>0' --group "Cook's" --level 0.9`);
});

test.each(['a\nb.csv', "it's \\ \x1b[2J.csv", 'é\t1\u202evsc.csv'])(
  'the control characters of %j are spelled out, and bash reads them back',
  (name) => {
    const line = [fileWord(name), ...patchWords({ sheet: name })].join(' ');
    expect(line).not.toMatch(/[\p{Cc}\p{Cf}]/u);
    const words = execFileSync('bash', ['-c', `printf '%s\\0' ${line}`], { encoding: 'utf8' });
    expect(words.split('\0')).toEqual([name, '--sheet', name, '']);
  },
);
