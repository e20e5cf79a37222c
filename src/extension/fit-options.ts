// Where a fit's options come from: the settings, and questions to the user.
import * as vscode from 'vscode';
import { checkChoices, FIT_OPTIONS, type Choices } from '../options/options';
import { InputError, problemIn } from '../options/problem';
import type { Question, ReadOptions } from '../options/read-options';
import { noticeOf } from './notices';

const SETTINGS = ['sampler', 'level', 'draws', 'seed'] as const;

/** The editor goes further by itself than the command line, whose defaults are fixed. */
export const EDITOR_DEFAULTS: Choices = { kappa: 'auto' };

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

export async function ask({ prompt, choices }: Question): Promise<ReadOptions | undefined> {
  // In a Quick Pick, $(name) is an icon.
  const literal = (text: string): string => text.replaceAll('$(', '\\$(');
  const items = choices.map(({ label, detail, options }) => ({
    label: literal(label),
    detail: literal(detail),
    options,
  }));
  return (
    await vscode.window.showQuickPick(items, {
      title: 'Fit von Mises groups',
      placeHolder: prompt,
      ignoreFocusOut: true,
    })
  )?.options;
}
