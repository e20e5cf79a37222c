// The panel of one set of data: its options, its running job and its last good result.
import * as vscode from 'vscode';
import type { Outline } from '../input/outline';
import type { Guessed } from '../input/setup/setup';
import type { Patch } from '../options/flags';
import { type Choices, OPTIONS } from '../options/options';
import { PLOT_OPTIONS } from '../options/plot-options';
import { InputError, type Problem, problemIn } from '../options/problem';
import type { Question } from '../options/read-options';
import { REPORT_DEFAULTS } from '../plan/policies';
import type { Result } from '../result/result';
import type { FitRequest, Jobs, News } from '../worker/messages';
import { chooseDataFiles } from './choose-data';
import type { DataFiles } from './data-files';
import { exampleAt } from './examples';
import { Exporter } from './exports';
import { FitContent } from './fit-content';
import { configuredChoices } from './fit-options';
import { contentIn, fitStateOf } from './fit-state';
import { FollowedData } from './followed-data';
import type { Notice, Request } from './messages';
import { failureNotice, noticeOf, resetNotice } from './notices';
import { Panel } from './panel';
import { patchChoices } from './patch-choices';
import { SetupFlow } from './setup-flow';
import { staleNotice, staleSentence } from './staleness';
import { type FitState, rememberChoices, rememberedChoices } from './stored';
import { folderOf, isWithin, nameOf } from './uris';

export class FitPanel extends Panel {
  static readonly viewType = 'vonMises.fit';
  static readonly titleFor = ({ title }: DataFiles): string => `Fit: ${title}`;

  private choices: Choices;
  private outline: Outline = { columns: [], sheets: [] };
  private content: FitContent | null = null;
  private readonly followed: FollowedData;
  private readonly exportWorker = this.newWorker();
  /** Counts jobs, so that one that was overtaken during an await gives way. */
  private job = 0;
  /** How the running or last job read the file. Null if it could not. */
  private guessed: Guessed | null = null;
  private readonly setup = new SetupFlow();

  constructor(
    context: vscode.ExtensionContext,
    view: vscode.WebviewPanel,
    data: DataFiles,
    suggested: Choices = {},
  ) {
    super(context, view);
    this.choices = { ...suggested, ...rememberedChoices(context.globalState, data.key) };
    this.followed = new FollowedData(data, {
      lastFit: () => this.content?.last,
      onChecked: () => this.sendStatus(),
      onMoved: () => {
        this.retitle();
        rememberChoices(context.globalState, this.data.key, this.choices);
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
    this.choices = state.choices;
    this.outline = state.outline;
    this.content = contentIn(state);
    await this.followed.check();
    if (!this.content || (!this.content.drawings && !this.followed.staleness)) void this.fit();
  }

  /** Opens the set-up screen instead if the reading raises a question, or first guesses among rivals. */
  async fit(): Promise<Result | undefined> {
    this.setup.screen = null;
    return this.readAndFit();
  }

  async exportMarkdown(target?: vscode.Uri): Promise<void> {
    await this.exporter.report((await this.upToDate()).report, '-report', target);
  }

  override dispose(): void {
    super.dispose();
    this.exportWorker.cancel();
    this.followed.dispose();
    this.setup.release();
  }

  protected async handle(request: Request): Promise<unknown> {
    switch (request.type) {
      case 'run':
        return this.fit();
      case 'change':
        return this.change(request.patch);
      case 'answer':
        return this.answer(request.patch);
      case 'openPair': {
        const pair = request.pair.map((j) => this.finished.last.result.groups[j].name);
        return this.change({
          plotOrder: [...new Set([...pair, ...(this.choices.plotOrder ?? [])])],
        });
      }
      case 'reset':
        return this.reset();
      case 'cancel':
        return this.cancel();
      case 'revert':
        return this.revert(null);
      case 'setUp':
        return this.openSetup(this.begin('Reading'), null);
      case 'compare':
        return this.compare();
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
        return this.exporter.figure(this.finished, request.id, request.png);
      case 'openLine':
        return this.data.show(request);
    }
  }

  protected sendAll(): void {
    this.sendForm();
    if (this.content) this.post({ type: 'fitView', view: this.content.view });
    this.sendStatus();
    this.keep(fitStateOf(this.data, this.choices, this.outline, this.content));
  }

  protected override shown(): void {
    void this.followed.check();
  }

  protected override notices(): Notice[] {
    const [{ progress, content }, { staleness }] = [this, this.followed];
    return staleness && content && !progress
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
    if (staleness && staleness !== 'deleted' && !this.setup.screen) await this.fit();
    const caution = this.warnIfStale();
    return caution ? this.finished.markedWith(caution) : this.finished;
  }

  private warnIfStale(): string | null {
    const staleness = this.finished === this.content && this.followed.staleness;
    const caution = staleness ? staleSentence(staleness, this.finished.last) : null;
    if (caution) void vscode.window.showWarningMessage(caution);
    return caution;
  }

  private async reset(): Promise<void> {
    const before = this.choices;
    const design = Object.entries(before).filter(([name]) => name in PLOT_OPTIONS);
    this.setup.forgetQuestions();
    if (await this.change({}, Object.fromEntries(design)))
      this.setStatus(null, resetNotice(before));
  }

  private get finished(): FitContent {
    const content = this.setup.screen?.guess ?? this.content;
    if (!content) throw new InputError('There is no result to export yet. Let a fit finish first.');
    return content;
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
        choices: this.choices,
        defaults: REPORT_DEFAULTS,
        outline: this.outline,
      },
    });
    const { screen } = this.setup;
    this.post({
      type: 'setup',
      screen: screen && { setup: screen.setup, choices: screen.choices },
    });
  }

  private begin(stage: string): number {
    this.sendForm();
    this.setStatus({ stage, share: 0 });
    return ++this.job;
  }

  private hear(news: News, job: number): void {
    if (news.type === 'outline') this.outline = news.outline;
    if (news.type === 'progress' && job === this.job) this.setStatus(news.progress);
  }

  private async readAndFit(): Promise<Result | undefined> {
    this.guessed = null;
    const job = this.begin('Reading');
    try {
      const [stamp, sources] = [(await this.data.stamp()) ?? '', await this.data.sources()];
      if (job !== this.job || this.closed) return undefined;
      const choices = { ...REPORT_DEFAULTS, ...configuredChoices(), ...this.choices };
      const request = { sources, stamp, choices };
      const read = await this.worker.run('read', request, (news) => this.hear(news, job));
      if (job !== this.job || read.type === 'cancelled') return undefined;
      if (read.type === 'failed') {
        if (!read.question) return this.fail(read.problem);
        return (await this.openSetup(job, read.question)) ? this.setup.nextResult() : undefined;
      }
      this.guessed = read.value.guessed;
      const question = this.setup.newQuestionIn(read.value);
      const isGuess = read.value.hasRivals && !this.content && !choices.angle && !choices.summary;
      if (!question && !isGuess) return await this.fitAndShow(request, job);
      return (await this.openSetup(job, question)) ? await this.fitGuess(request) : undefined;
    } catch (error) {
      return this.fail(problemIn(error));
    }
  }

  private async fitAndShow(request: FitRequest, job: number): Promise<Result | undefined> {
    const outcome = await this.worker.run('fit', request, (news) => this.hear(news, job));
    if (job !== this.job || outcome.type === 'cancelled') return undefined;
    if (outcome.type === 'failed') return this.fail(outcome.problem);
    this.followed.staleness = null;
    rememberChoices(this.context.globalState, this.data.key, this.choices);
    this.show(this.contentOf(outcome.value, request));
    void this.followed.check();
    return outcome.value.result;
  }

  /** Runs behind the set-up screen, for a program that ran the fit command. The user may overtake it. */
  private async fitGuess(request: FitRequest): Promise<Result | undefined> {
    const [{ screen }, usersResult] = [this.setup, this.setup.nextResult()];
    const outcome = await this.worker.run('fit', request);
    if (outcome.type === 'cancelled') return usersResult;
    if (outcome.type === 'failed') return undefined;
    if (screen) screen.guess = this.contentOf(outcome.value, request);
    return outcome.value.result;
  }

  private contentOf({ figures, ...fit }: Jobs['fit']['value'], { stamp }: FitRequest): FitContent {
    return FitContent.after(this.content, { ...fit, stamp, given: this.choices }, figures);
  }

  private show(content: FitContent): void {
    this.content = content;
    this.progress = this.problem = this.setup.screen = null;
    this.sendAll();
    this.setup.release(content.last.result);
  }

  /** An open set-up screen stays under the message, with the user's answers. */
  private fail(problem: Problem): undefined {
    const isShown = this.content !== null && !this.setup.screen;
    this.sendForm();
    this.setStatus(null, failureNotice(problem, isShown, Object.keys(this.choices).length > 0));
    this.setup.release();
  }

  private async openSetup(job: number, question: Question | null): Promise<boolean> {
    const { choices } = this;
    const guessed = (question ? this.guessed : this.inUse) ?? null;
    const sources = await this.data.sources();
    if (job !== this.job) return false;
    const outcome = await this.worker.run('setup', { sources, choices, guessed, question });
    if (job !== this.job || outcome.type === 'cancelled') return false;
    if (outcome.type === 'failed') return this.fail(outcome.problem) ?? false;
    this.setup.open({ setup: outcome.value, choices, guessed }, question);
    this.progress = this.problem = null;
    this.sendAll();
    return true;
  }

  private get inUse(): Guessed | undefined {
    return this.guessed ?? this.content?.last.result.input;
  }

  private async change(patch: Patch, from: Choices = this.choices): Promise<Result | undefined> {
    try {
      this.choices = patchChoices(from, patch, this.inUse);
    } catch (error) {
      this.revert(noticeOf('error', problemIn(error)));
      return undefined;
    }
    return this.fit();
  }

  /** The screen stays until its answers give a result. */
  private async answer(patch: Patch): Promise<void> {
    const { screen } = this.setup;
    if (!screen) return;
    this.choices = patchChoices(screen.choices, patch, screen.guessed ?? this.inUse);
    await this.readAndFit();
  }

  private stop(): void {
    this.job++;
    if (this.progress || this.setup.screen) this.worker.cancel();
    this.setup.release();
  }

  private cancel(): void {
    if (this.setup.screen) {
      this.stop();
      return this.setStatus(null);
    }
    this.revert({
      severity: 'info',
      message: `Cancelled.${this.content ? ' The last result is still shown.' : ''}`,
      buttons: this.content ? [] : [{ label: 'Fit again', action: { type: 'run' } }],
    });
  }

  /** Stops any job, and puts the options back to those of the result that is shown. */
  private revert(notice: Notice | null): void {
    this.stop();
    this.setup.screen = this.guessed = null;
    this.choices = this.content?.givenChoices ?? this.choices;
    this.sendForm();
    this.setStatus(null, notice);
  }

  private async compare(): Promise<void> {
    const { last, drawings, givenChoices } = this.finished;
    this.choices = givenChoices;
    const job = this.begin('Comparing the samplers');
    const outcome = await this.worker.run('compare', last, (news) => this.hear(news, job));
    if (job !== this.job) return;
    if (outcome.type === 'failed') this.fail(outcome.problem);
    if (outcome.type === 'done')
      this.show(
        new FitContent(
          { ...last, comparison: outcome.value.comparison },
          drawings && { ...drawings, comparison: outcome.value.figures },
        ),
      );
  }

  private async locate(): Promise<void> {
    const uris = await chooseDataFiles();
    if (!uris) return;
    this.followed.moveTo(uris);
    this.retitle();
    await this.fit();
  }

  private retitle(): void {
    this.entitle(FitPanel.titleFor(this.data), nameOf(folderOf(this.data.chosen[0])));
  }
}
