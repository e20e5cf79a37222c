import { posix } from 'node:path';
import * as vscode from 'vscode';

export const nameOf = (uri: vscode.Uri): string => posix.basename(uri.path);
export const folderOf = (uri: vscode.Uri): vscode.Uri =>
  uri.with({ path: posix.dirname(uri.path), query: '', fragment: '' });
export const isSame = (a: vscode.Uri, b: vscode.Uri): boolean => a.toString() === b.toString();
export const isWithin = (folder: vscode.Uri, uri: vscode.Uri): boolean =>
  isSame(folder, uri) || uri.toString().startsWith(`${folder.toString()}/`);

export const typeAt = (uri: vscode.Uri): Thenable<vscode.FileType | null> =>
  vscode.workspace.fs.stat(uri).then(
    ({ type }) => type,
    () => null,
  );
export const isFolder = async (uri: vscode.Uri): Promise<boolean> =>
  (((await typeAt(uri)) ?? 0) & vscode.FileType.Directory) !== 0;
