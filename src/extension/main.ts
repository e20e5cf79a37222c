import * as vscode from 'vscode';
import type { Choices } from '../options/options';
import { InputError } from '../options/problem';
import type { Result } from '../result/result';
import { activeDataFile, chooseDataFiles } from './choose-data';
import { DataFiles } from './data-files';
import { openPanel } from './dormant';
import { EXAMPLES, uriOfExample } from './examples';
import { FitPanel } from './fit-panel';
import { openManual } from './manual';
import { Panel, showError } from './panel';
import { Shelf } from './shelf';
import type { FitState, PanelState, StudyState } from './stored';
import { StudyPanel } from './study-panel';
import { addCommandToTerminals } from './terminal';
import { isFormOf } from './titles';

const newView = (viewType: string, title: string): vscode.WebviewPanel =>
  vscode.window.createWebviewPanel(viewType, title, vscode.ViewColumn.Active, {
    enableFindWidget: true,
  });

/** The Explorer passes what was clicked, and then all that is selected. */
async function chosenData(clicked: unknown, selected: unknown): Promise<vscode.Uri[] | undefined> {
  const urisIn = (given: unknown): vscode.Uri[] =>
    [given].flat().filter((each) => each instanceof vscode.Uri);
  const active = activeDataFile();
  return (
    [selected, clicked, active].map(urisIn).find(({ length }) => length > 0) ?? chooseDataFiles()
  );
}

async function fit(
  context: vscode.ExtensionContext,
  uris: vscode.Uri[] | undefined,
  suggested?: Choices,
): Promise<Result | undefined> {
  if (!uris) return undefined;
  const data = new DataFiles(uris);
  const open = await openPanel(
    (title) => isFormOf(FitPanel.titleFor(data), title),
    (panels) =>
      panels.find(
        (panel): panel is FitPanel => panel instanceof FitPanel && panel.data.key === data.key,
      ),
  );
  open?.reveal();
  return (open ?? new FitPanel(context, newView(FitPanel.viewType, 'Fit'), data, suggested)).fit();
}

async function openExample(context: vscode.ExtensionContext): Promise<void> {
  const example = await vscode.window.showQuickPick(EXAMPLES, { title: 'Open an example' });
  if (!example) return;
  const uri = uriOfExample(context, example);
  await vscode.window.showTextDocument(uri, { preview: false });
  await fit(context, [uri], example.choices);
}

async function exportMarkdown(given: unknown): Promise<void> {
  const panel = await openPanel(
    () => true,
    (panels) => panels.at(-1),
  );
  if (!panel)
    throw new InputError(
      'There is no result to export. Right-click a data file and choose Fit von Mises groups first.',
    );
  // A menu passes the panel's own URI.
  await panel.exportMarkdown(
    given instanceof vscode.Uri && given.path.endsWith('.md') ? given : undefined,
  );
}

async function openStudy(context: vscode.ExtensionContext): Promise<void> {
  const open = await openPanel(
    (title) => title === StudyPanel.title,
    (panels) => panels.find((panel) => panel instanceof StudyPanel),
  );
  (open ?? new StudyPanel(context, newView(StudyPanel.viewType, StudyPanel.title))).reveal();
}

export function activate(context: vscode.ExtensionContext): void {
  addCommandToTerminals(context);
  const shelf = new Shelf(context);
  shelf.sweep().catch(() => undefined);
  const command = (id: string, run: (...given: unknown[]) => unknown): vscode.Disposable =>
    vscode.commands.registerCommand(id, (...given: unknown[]) =>
      Promise.resolve()
        .then(() => run(...given))
        .catch(showError),
    );
  const serializer = <State extends PanelState>(
    viewType: string,
    restore: (view: vscode.WebviewPanel, state: State) => unknown,
  ): vscode.Disposable =>
    vscode.window.registerWebviewPanelSerializer(viewType, {
      async deserializeWebviewPanel(view, page: unknown): Promise<void> {
        const state = await shelf.latest<State>(
          page,
          view.title,
          [...Panel.open].map(({ id }) => id),
        );
        await (state ? restore(view, state) : view.dispose());
      },
    });
  context.subscriptions.push(
    command('vonMises.fit', async (clicked, selected) =>
      fit(context, await chosenData(clicked, selected)),
    ),
    command('vonMises.exportMarkdown', exportMarkdown),
    command('vonMises.openExample', () => openExample(context)),
    command('vonMises.openManual', () => openManual(context)),
    command('vonMises.study', () => openStudy(context)),
    serializer<FitState>(FitPanel.viewType, (view, state) => {
      const uris = [state.uri, ...(state.others ?? [])].map((uri) => vscode.Uri.parse(uri));
      return new FitPanel(context, view, new DataFiles(uris)).restore(state);
    }),
    serializer<StudyState>(StudyPanel.viewType, (view, state) =>
      new StudyPanel(context, view).restore(state),
    ),
    { dispose: () => Panel.open.forEach((panel) => panel.dispose()) },
  );
}
