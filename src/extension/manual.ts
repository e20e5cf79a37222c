import * as vscode from 'vscode';

/** `place` is a page of the manual, and perhaps a heading: glossary.md#margin. */
export async function openManual(
  { extensionUri }: vscode.ExtensionContext,
  place = 'README.md',
): Promise<void> {
  const [page, fragment] = place.split('#');
  await vscode.commands.executeCommand(
    'markdown.showPreview',
    vscode.Uri.joinPath(extensionUri, 'docs', page).with({ fragment }),
  );
}
