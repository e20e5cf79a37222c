// The data for a command that names none.
import { posix } from 'node:path';
import * as vscode from 'vscode';
import { DATA_EXTENSIONS } from '../input/tables/files';

export async function chooseDataFiles(): Promise<vscode.Uri[] | undefined> {
  return vscode.window.showOpenDialog({
    title: 'Choose one or more files of angles',
    canSelectMany: true,
    openLabel: 'Fit',
    filters: { 'Data files': DATA_EXTENSIONS, 'All files': ['*'] },
  });
}

/**
 * The file in the active tab, if it may hold data. A large or binary file has a tab but no text
 * editor.
 */
export function activeDataFile(): vscode.Uri | undefined {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const uri =
    input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom
      ? input.uri
      : undefined;
  return uri &&
    (uri.scheme === 'untitled' ||
      DATA_EXTENSIONS.includes(posix.extname(uri.path).slice(1).toLowerCase()))
    ? uri
    : undefined;
}
