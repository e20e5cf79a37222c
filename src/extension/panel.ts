// What every panel has: a page, a child process and a status.
import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import { WorkerClient } from '../worker/client';
import type { Progress } from '../worker/messages';
import { inNotification } from './exports';
import type { Notice, Request, ToHost, ToPage } from './messages';

const KEEP_DELAY = 250;

export function showError(error: unknown): void {
  void vscode.window.showErrorMessage(inNotification(error instanceof Error ? error.message : String(error)));
}

function pageHtml(webview: vscode.Webview, root: vscode.Uri, kind: string): string {
  const nonce = randomBytes(18).toString('base64');
  const link = (path: string): string => webview.asWebviewUri(vscode.Uri.joinPath(root, path)).toString();
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="UTF-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src blob:; style-src ${webview.cspSource} 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
  <meta property="csp-nonce" content="${nonce}">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Von Mises Groups</title>
  <link rel="stylesheet" href="${link('media/panel.css')}">
</head>
<body><main data-panel="${kind}"></main><script nonce="${nonce}" src="${link('dist/webview.js')}"></script></body>
</html>`;
}

export abstract class Panel {
  /** The one that was last in front comes last. */
  static readonly open = new Set<Panel>();

  protected readonly worker: WorkerClient;
  protected progress: Progress | null = null;
  protected problem: Notice | null = null;
  protected closed = false;
  private keepTimer: NodeJS.Timeout | undefined;

  constructor(
    protected readonly context: vscode.ExtensionContext,
    protected readonly view: vscode.WebviewPanel,
  ) {
    const { extensionUri } = context;
    this.worker = this.newWorker();
    view.webview.options = {
      enableScripts: true,
      localResourceRoots: ['dist', 'media'].map((folder) => vscode.Uri.joinPath(extensionUri, folder)),
    };
    view.webview.html = pageHtml(view.webview, extensionUri, view.viewType);
    view.webview.onDidReceiveMessage((message: ToHost) => void this.receive(message).catch(showError));
    view.onDidChangeViewState(() => view.active && Panel.open.delete(this) && Panel.open.add(this));
    view.onDidDispose(() => this.dispose());
    Panel.open.add(this);
  }

  abstract exportMarkdown(target?: vscode.Uri): Promise<void>;
  protected abstract handle(request: Request): Promise<unknown> | void;
  /** A hidden page is destroyed, so everything is sent again whenever one is ready. */
  protected abstract sendAll(): void;

  dispose(): void {
    this.closed = true;
    this.worker.cancel();
    Panel.open.delete(this);
  }

  reveal(): void {
    this.view.reveal();
  }

  protected newWorker(): WorkerClient {
    return new WorkerClient(this.context.asAbsolutePath('dist/child.js'));
  }

  protected post(message: ToPage): void {
    if (!this.closed) void this.view.webview.postMessage(message);
  }

  /** Waits a little, because the state is large and the user is waiting for the drawing. */
  protected keep(state: object): void {
    clearTimeout(this.keepTimer);
    this.keepTimer = setTimeout(() => this.post({ type: 'keep', state }), KEEP_DELAY);
  }

  protected notices(): Notice[] {
    return this.problem ? [this.problem] : [];
  }

  protected sendStatus(): void {
    this.post({ type: 'status', status: { progress: this.progress, notices: this.notices() } });
  }

  protected setStatus(progress: Progress | null, problem: Notice | null = null): void {
    this.progress = progress;
    this.problem = problem;
    this.sendStatus();
  }

  private async receive(message: ToHost): Promise<void> {
    if (message.type === 'ping') this.post({ type: 'pong' });
    else if (message.type === 'ready') this.sendAll();
    else await this.handle(message as Request);
  }
}
