import * as vscode from 'vscode';
import type { Choices } from '../options/options';
import { InputError } from '../options/problem';
import type { Result } from '../result/result';
import { activeDataFile, chooseDataFiles } from './choose-data';
import { DataFiles } from './data-files';
import { openPanel } from './dormant';
import { FitPanel } from './fit-panel';
import { openManual } from './manual';
import { Panel, showError } from './panel';
import { Shelf } from './shelf';
import type { FitState, PanelState, StudyState } from './stored';
import { StudyPanel } from './study-panel';
import { isFormOf } from './titles';

const EXAMPLES: (vscode.QuickPickItem & { file: string; choices?: Choices })[] = [
  {
    label: 'Homing pigeons',
    detail: 'Vanishing bearings of three groups of pigeons, from Gagliardo et al. (2008)',
    file: 'pigeons.csv',
    choices: { expected: '360' },
  },
  {
    label: 'Three groups (simulated)',
    detail: 'The design of Mulder and Klugkist: means of 20°, 40° and 60°, κ = 4',
    file: 'simulated-three-groups.csv',
  },
  {
    label: 'Paired birds (simulated)',
    detail: 'Fifteen birds, each tested four times in a natural and a shifted field',
    file: 'simulated-paired-birds.csv',
  },
  {
    label: 'A camera survey (simulated)',
    detail: 'Five species at six stations, with bursts of frames and two peaks a day',
    file: 'simulated-camera-survey.csv',
  },
  {
    label: 'A covariate (simulated)',
    detail: 'Two sites that seem to differ, until temperature is allowed for',
    file: 'simulated-temperature.csv',
    choices: { covariate: ['temperature'] },
  },
  {
    label: 'A mixed model (simulated)',
    detail: 'Sixteen beetles under three skies, with a wind that changes from trial to trial',
    file: 'simulated-beetle-trials.csv',
    choices: { group: ['sky'], subject: ['beetle_id'], covariate: ['wind_m_s'] },
  },
];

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
  const uri = vscode.Uri.joinPath(context.extensionUri, 'media/examples', example.file);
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
