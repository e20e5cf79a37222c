import { Option, type Command } from 'commander';
import { flagOf } from '../options/flags';
import type { OptionSpec } from '../options/option-spec';

/**
 * Commander only collects text. Checking it is left to the same code that checks the library's
 * options.
 */
export function addFlags(command: Command, specs: Record<string, OptionSpec>): Command {
  for (const [name, spec] of Object.entries(specs)) {
    const notes = [
      spec.choices?.join(', '),
      spec.many === 'repeated' && 'repeatable',
      spec.default !== undefined && `default: ${String(spec.default)}`,
    ].filter(Boolean);
    const option = new Option(
      `${flagOf(name)}${spec.placeholder ? ` <${spec.placeholder}>` : ''}`,
      `${spec.help}${notes.length ? ` (${notes.join('; ')})` : ''}`,
    );
    if (spec.many === 'repeated')
      option.argParser((value, earlier: unknown) => [
        ...(Array.isArray(earlier) ? (earlier as string[]) : []),
        value,
      ]);
    if (spec.many === 'commas')
      option.argParser((value, earlier?: string) =>
        earlier === undefined ? value : `${earlier},${value}`,
      );
    command.addOption(option);
    if (spec.negative) command.option(flagOf(`no-${name}`), spec.negative);
  }
  return command;
}
