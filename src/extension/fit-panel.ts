// The panel of one set of data: the page's requests, what the page is sent, and exports.
import * as vscode from 'vscode';
import { type Choices, OPTIONS } from '../options/options';
import { REPORT_DEFAULTS } from '../plan/policies';
import type { Result } from '../result/result';
import { chooseDataFiles } from './choose-data';
import type { DataFiles } from './data-files';
import { exampleAt } from './examples';
import { Exporter } from './exports';
import type { FitContent } from './fit-content';
import { FitRunner } from './fit-runner';
import { contentIn, fitStateOf } from './fit-state';
import { FollowedData } from './followed-data';
import type { Notice, Request } from './messages';
import { Panel } from './panel';
import { staleNotice, staleSentence } from './staleness';
import { type FitState, rememberChoices, rememberedChoices } from './stored';
import { folderOf, isWithin, nameOf } from './uris';

export class FitPanel extends Panel {
  static readonly viewType = 'vonMises.fit';
  static readonly titleFor = ({ title }: DataFiles): string => `Fit: ${title}`;

  private readonly runner: FitRunner;
  private readonly followed: FollowedData;
  private readonly exportWorker = this.newWorker();

  constructor(
    context: vscode.ExtensionContext,
    view: vscode.WebviewPanel,
    data: DataFiles,
    suggested: Choices = {},
  ) {
    super(context, view);
    const choices = { ...suggested, ...rememberedChoices(context.globalState, data.key) };
    this.runner = new FitRunner(choices, this.worker, {
      files: () => this.data,
      isBusy: () => this.progress !== null,
      setStatus: (progress, problem) => this.setStatus(progress, problem),
      sendForm: () => this.sendForm(),
      sendFinished: () => {
        this.progress = this.problem = null;
        this.sendAll();
        void this.followed.check();
      },
      onFitted: () => {
        this.followed.staleness = null;
        this.remember();
      },
    });
    this.followed = new FollowedData(data, {
      lastFit: () => this.runner.content?.last,
      onChecked: () => this.sendStatus(),
      onMoved: () => {
        this.retitle();
        this.remember();
        this.sendAll();
      },
    });
    this.retitle();
  }

  get data(): DataFiles {
    return this.followed.files;
  }

  async restore(state: FitState): Promise<void> {
    this.id = state.id ?? this.id;
    this.runner.choices = state.choices;
    this.runner.outline = state.outline;
    this.runner.content = contentIn(state);
    await this.followed.check();
    if (!this.runner.content || (!this.runner.content.drawings && !this.followed.staleness))
      void this.fit();
  }

  async fit(): Promise<Result | undefined> {
    return this.closed ? undefined : this.runner.fit();
  }

  async exportMarkdown(target?: vscode.Uri): Promise<void> {
    await this.exporter.report((await this.upToDate()).report, '-report', target);
  }

  override dispose(): void {
    super.dispose();
    this.exportWorker.cancel();
    this.followed.dispose();
    this.runner.dispose();
  }

  protected async handle(request: Request): Promise<unknown> {
    switch (request.type) {
      case 'run':
        return this.fit();
      case 'change':
        return this.runner.change(request.patch);
      case 'answer':
        return this.runner.answer(request.patch);
      case 'openPair': {
        const pair = request.pair.map((j) => this.runner.finished.last.result.groups[j].name);
        return this.runner.change({
          plotOrder: [...new Set([...pair, ...(this.runner.choices.plotOrder ?? [])])],
        });
      }
      case 'reset':
        return this.runner.reset();
      case 'cancel':
        return this.runner.cancel();
      case 'revert':
        return this.runner.revert(null);
      case 'setUp':
        return this.runner.setUp();
      case 'compare':
        return this.runner.compare();
      case 'locate':
        return this.locate();
      case 'export':
        return (await this.upToDate()).export(
          request.what,
          this.exporter,
          this.exportWorker,
          this.data,
        );
      case 'saveFigure':
        this.warnIfStale();
        return this.exporter.figure(this.runner.finished, request.id, request.png);
      case 'openLine':
        return this.data.show(request);
    }
  }

  protected sendAll(): void {
    this.sendForm();
    if (this.runner.content) this.post({ type: 'fitView', view: this.runner.content.view });
    this.sendStatus();
    this.keep(fitStateOf(this.data, this.runner.choices, this.runner.outline, this.runner.content));
  }

  protected override shown(): void {
    void this.followed.check();
  }

  protected override notices(): Notice[] {
    const [{ content }, { staleness }] = [this.runner, this.followed];
    return staleness && content && !this.progress
      ? [...super.notices(), staleNotice(staleness, content.last)]
      : super.notices();
  }

  protected override confirmCopy(isCopied: boolean): void {
    super.confirmCopy(isCopied);
    this.warnIfStale();
  }

  /** Refits a file that has changed. If it cannot be refitted, the old result is marked as out of date. */
  private async upToDate(): Promise<FitContent> {
    await this.followed.check();
    const { staleness } = this.followed;
    if (staleness && staleness !== 'deleted' && !this.runner.setup.screen) await this.fit();
    const caution = this.warnIfStale();
    return caution ? this.runner.finished.markedWith(caution) : this.runner.finished;
  }

  private warnIfStale(): string | null {
    const staleness = this.runner.finished === this.runner.content && this.followed.staleness;
    const caution = staleness ? staleSentence(staleness, this.runner.finished.last) : null;
    if (caution) void vscode.window.showWarningMessage(caution);
    return caution;
  }

  private get exporter(): Exporter {
    const [first, ...others] = this.data.chosen;
    return new Exporter(
      nameOf(others.length ? folderOf(first) : first).replace(/\.[^.]*$/, ''),
      this.data,
      isWithin(this.context.extensionUri, first),
    );
  }

  private sendForm(): void {
    this.post({
      type: 'fitForm',
      form: {
        file: this.data.title,
        about: exampleAt(this.context, this.data.chosen[0])?.detail,
        specs: OPTIONS,
        choices: this.runner.choices,
        defaults: REPORT_DEFAULTS,
        outline: this.runner.outline,
      },
    });
    const { screen } = this.runner.setup;
    this.post({
      type: 'setup',
      screen: screen && { setup: screen.setup, choices: screen.choices },
    });
  }

  private async locate(): Promise<void> {
    const uris = await chooseDataFiles();
    if (!uris) return;
    this.followed.moveTo(uris);
    this.retitle();
    await this.fit();
  }

  private remember(): void {
    rememberChoices(this.context.globalState, this.data.key, this.runner.choices);
  }

  private retitle(): void {
    this.entitle(FitPanel.titleFor(this.data), nameOf(folderOf(this.data.chosen[0])));
  }
}
