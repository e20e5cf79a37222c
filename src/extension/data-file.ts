// The data as the user sees them: an unsaved editor's text comes before the file.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { SourceRequest } from '../input/tables/source';
import { InputError } from '../options/problem';
import { quoted } from '../text/phrases';

const DATA_EXTENSIONS = ['csv', 'tsv', 'txt', 'dat', 'json', 'jsonl', 'xlsx', 'xls'];
/** Smaller files are stamped by content, so that saving the text that was fitted is no change. */
const MOST_HASHED_BYTES = 2_000_000;
const SETTLING_TIME = 250;

export const nameOf = (uri: vscode.Uri): string => posix.basename(uri.path);
export const folderOf = (uri: vscode.Uri): vscode.Uri =>
  uri.with({ path: posix.dirname(uri.path), query: '', fragment: '' });
const isSame = (a: vscode.Uri, b: vscode.Uri): boolean => a.toString() === b.toString();
const isWithin = (folder: vscode.Uri, uri: vscode.Uri): boolean =>
  isSame(folder, uri) || uri.toString().startsWith(`${folder.toString()}/`);
const hashOf = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('base64');

const unsavedDocument = (uri: vscode.Uri): vscode.TextDocument | undefined =>
  vscode.workspace.textDocuments.find(
    (document) => isSame(document.uri, uri) && (document.isDirty || document.isUntitled),
  );

/** Changes whenever the data do. Null if they are gone. */
export async function stampOf(uri: vscode.Uri): Promise<string | null> {
  const unsaved = unsavedDocument(uri);
  if (unsaved) return hashOf(unsaved.getText());
  try {
    const { size, mtime } = await vscode.workspace.fs.stat(uri);
    return size > MOST_HASHED_BYTES
      ? `${size}@${mtime}`
      : hashOf(await vscode.workspace.fs.readFile(uri));
  } catch {
    return null;
  }
}

export async function sourceOf(uri: vscode.Uri): Promise<SourceRequest> {
  const unsaved = unsavedDocument(uri);
  if (unsaved) return { name: nameOf(uri), text: unsaved.getText() };
  if (uri.scheme === 'file') return { path: uri.fsPath };
  try {
    return { name: nameOf(uri), bytes: await vscode.workspace.fs.readFile(uri) };
  } catch {
    throw new InputError(
      `${quoted(nameOf(uri))} cannot be read. Check that it still exists, and open it again.`,
    );
  }
}

export function watchData(
  uri: vscode.Uri,
  onChange: () => void,
  onRename: (to: vscode.Uri) => void,
): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;
  const touched = (other: vscode.Uri): void => {
    if (!isWithin(other, uri)) return;
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLING_TIME);
  };
  // The whole folder is watched because a file's name may hold glob characters.
  const watcher =
    uri.scheme === 'untitled'
      ? null
      : vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folderOf(uri), '*'));
  // That hears nothing when a folder above it is moved by another program. The workspace's own
  // watcher does.
  const removals = vscode.workspace.createFileSystemWatcher('**', true, true);
  return vscode.Disposable.from(
    removals,
    removals.onDidDelete(touched),
    vscode.window.onDidChangeWindowState(({ focused }) => focused && touched(uri)),
    ...(watcher
      ? [
          watcher,
          watcher.onDidChange(touched),
          watcher.onDidCreate(touched),
          watcher.onDidDelete(touched),
        ]
      : []),
    vscode.workspace.onDidChangeTextDocument(({ document }) => touched(document.uri)),
    vscode.workspace.onDidCloseTextDocument((document) => touched(document.uri)),
    vscode.workspace.onDidRenameFiles(({ files }) =>
      files
        .filter(({ oldUri }) => isWithin(oldUri, uri))
        .forEach(({ oldUri, newUri }) =>
          onRename(newUri.with({ path: newUri.path + uri.path.slice(oldUri.path.length) })),
        ),
    ),
    { dispose: () => clearTimeout(timer) },
  );
}

export async function chooseDataFile(): Promise<vscode.Uri | undefined> {
  const chosen = await vscode.window.showOpenDialog({
    title: 'Choose a file of angles',
    openLabel: 'Fit',
    filters: { 'Data files': DATA_EXTENSIONS, 'All files': ['*'] },
  });
  return chosen?.[0];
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

export async function openLine(uri: vscode.Uri, line: number): Promise<void> {
  try {
    const document = await vscode.workspace.openTextDocument(uri);
    await vscode.window.showTextDocument(document, {
      viewColumn: vscode.ViewColumn.Beside,
      selection: document.lineAt(Math.min(line, document.lineCount) - 1).range,
    });
  } catch {
    throw new InputError(
      `${quoted(nameOf(uri))} cannot be shown as text here. Open it in its own program, and go to line ${line}.`,
    );
  }
}
