// The command that reproduces a result.
import type { InputSummary } from '../input/dataset';
import { flagOf, type OptionSpec } from './option-spec';
import { OPTIONS, type Choices } from './options';

/** For POSIX shells: inside single quotes nothing is special. */
const shellWord = (text: string): string => (/^[\p{L}\p{N}_.,:/+-]+$/u.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`);

function flagWords(name: string, value: unknown): string[] {
  if (typeof value === 'boolean') return value ? [flagOf(name)] : [];
  const text = String(value);
  return [`${flagOf(name)}${text.startsWith('-') ? '=' : ' '}${shellWord(text)}`];
}

/** The flags for every value that is not the default. */
export function flagsFor(specs: Record<string, OptionSpec>, values: object): string[] {
  return Object.entries(specs).flatMap(([name, spec]) => {
    const value: unknown = values[name as keyof typeof values];
    if (value === undefined || (spec.default !== undefined && String(value) === String(spec.default))) return [];
    return spec.many === 'repeated' ? (value as unknown[]).flatMap((item) => flagWords(name, item)) : flagWords(name, value);
  });
}

/** What was detected is spelled out, so that the command does not depend on later guessing. */
export function commandFor(verb: string, input: InputSummary, choices: Choices): string | null {
  if (input.file === null) return null;
  const pinned: Choices = {
    ...choices,
    sheet: input.sheet ?? undefined,
    angle: input.summary ? undefined : input.angle,
    group: input.group,
    unit: input.unit ?? undefined,
  };
  const ungrouped = input.group.length === 0 && input.angle.length === 1 ? ['--no-group'] : [];
  return [
    'vonmises',
    verb,
    shellWord(input.file.startsWith('-') ? `./${input.file}` : input.file),
    ...ungrouped,
    ...flagsFor(OPTIONS, pinned),
  ].join(' ');
}
