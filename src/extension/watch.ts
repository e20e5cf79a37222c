import * as vscode from 'vscode';
import { isDataFileName } from '../input/tables/files';
import { folderOf, isSame, isWithin, nameOf } from './uris';

const SETTLING_TIME = 250;

/** `uris` are files or folders. `onRename` hears them all, with the new names in place. */
export function watchData(
  uris: vscode.Uri[],
  onChange: () => void,
  onRename: (to: vscode.Uri[]) => void,
): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;
  const touched = (other: vscode.Uri): void => {
    if (!uris.some((uri) => isWithin(other, uri) || isSame(folderOf(other), uri))) return;
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLING_TIME);
  };
  // Whole folders are watched because a file's name may hold glob characters.
  const folders = uris
    .filter(({ scheme }) => scheme !== 'untitled')
    .flatMap((uri) => (isDataFileName(nameOf(uri)) ? [folderOf(uri)] : [folderOf(uri), uri]));
  const watchers = Array.from(
    new Map(folders.map((uri) => [uri.toString(), uri])).values(),
    (uri) => vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(uri, '*')),
  );
  // Those hear nothing when a folder above is moved by another program. The workspace's own watcher
  // does.
  const removals = vscode.workspace.createFileSystemWatcher('**', true, true);
  return vscode.Disposable.from(
    removals,
    removals.onDidDelete(touched),
    vscode.window.onDidChangeWindowState(({ focused }) => focused && touched(uris[0])),
    ...watchers.flatMap((watcher) => [
      watcher,
      watcher.onDidChange(touched),
      watcher.onDidCreate(touched),
      watcher.onDidDelete(touched),
    ]),
    vscode.workspace.onDidChangeTextDocument(({ document }) => touched(document.uri)),
    vscode.workspace.onDidCloseTextDocument((document) => touched(document.uri)),
    vscode.workspace.onDidRenameFiles(({ files }) => {
      const renamed = uris.map((uri) => {
        const { oldUri, newUri } = files.find((file) => isWithin(file.oldUri, uri)) ?? {};
        return oldUri && newUri
          ? newUri.with({ path: newUri.path + uri.path.slice(oldUri.path.length) })
          : uri;
      });
      if (renamed.some((uri, i) => uri !== uris[i])) onRename(renamed);
    }),
    { dispose: () => clearTimeout(timer) },
  );
}
