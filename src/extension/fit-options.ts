// The options that a fit has before the user chooses any.
import * as vscode from 'vscode';
import { checkChoices, type Choices, FIT_OPTIONS } from '../options/options';
import { InputError, problemIn } from '../options/problem';
import { noticeOf } from './notices';

const SETTINGS = ['sampler', 'level', 'draws', 'seed'] as const;

/** The settings that differ from the defaults. */
export function configuredChoices(): Choices {
  const settings = vscode.workspace.getConfiguration('vonMises');
  try {
    return checkChoices(
      Object.fromEntries(
        SETTINGS.filter((name) => settings.get(name) !== FIT_OPTIONS[name].default).map((name) => [
          name,
          settings.get(name),
        ]),
      ),
    );
  } catch (error) {
    throw new InputError(
      `A setting under vonMises is wrong: ${noticeOf('error', problemIn(error)).message}`,
    );
  }
}
