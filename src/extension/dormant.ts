// After a reload, VS Code hands a panel back only when its tab is first shown.
import { setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';
import { Panel } from './panel';

const GROUPS = ['First', 'Second', 'Third', 'Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth'];
const LONGEST_WAIT = 5000;

/** There is no call that shows a given tab, so it takes two commands. */
async function show(tab: vscode.Tab): Promise<void> {
  await vscode.commands.executeCommand(
    `workbench.action.focus${GROUPS[tab.group.viewColumn - 1]}EditorGroup`,
  );
  await vscode.commands.executeCommand(
    'workbench.action.openEditorAtIndex',
    tab.group.tabs.indexOf(tab),
  );
  const isAwake = (): boolean => [...Panel.open].some((panel) => panel.isShownIn(tab));
  for (const started = Date.now(); !isAwake() && Date.now() - started < LONGEST_WAIT;)
    await setTimeout(25);
}

/** The open panel that `find` picks, after showing each tab that may hold it. */
export async function openPanel<Found extends Panel>(
  mayHoldIt: (title: string) => boolean,
  find: (panels: Panel[]) => Found | undefined,
): Promise<Found | undefined> {
  const tabs = vscode.window.tabGroups.all
    .filter(({ viewColumn }) => viewColumn <= GROUPS.length)
    .flatMap((group) => group.tabs)
    .filter(
      ({ input, label }) =>
        input instanceof vscode.TabInputWebview &&
        input.viewType.includes('vonMises.') &&
        mayHoldIt(label),
    );
  const isDormant = ({ label }: vscode.Tab): boolean =>
    tabs.filter((tab) => tab.label === label).length >
    [...Panel.open].filter(({ title }) => title === label).length;
  for (const tab of tabs) if (!find([...Panel.open]) && isDormant(tab)) await show(tab);
  return find([...Panel.open]);
}
