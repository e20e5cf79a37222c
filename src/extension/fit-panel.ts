// The panel of one set of data: its options, its running job and its last good result.
import { statSync } from 'node:fs';
import * as vscode from 'vscode';
import type { Outline } from '../input/outline';
import type { Guessed, Setup } from '../input/setup/setup';
import type { Patch } from '../options/flags';
import { type Choices, OPTIONS } from '../options/options';
import { PLOT_OPTIONS } from '../options/plot-options';
import { InputError, type Problem, problemIn } from '../options/problem';
import type { Question } from '../options/read-options';
import { REPORT_DEFAULTS } from '../plan/policies';
import type { Result } from '../result/result';
import type { News } from '../worker/messages';
import { chooseDataFiles } from './choose-data';
import { DataFiles } from './data-files';
import { exampleAt } from './examples';
import { Exporter } from './exports';
import { FitContent } from './fit-content';
import { configuredChoices } from './fit-options';
import type { Notice, Request } from './messages';
import { failureNotice, noticeOf, resetNotice } from './notices';
import { Panel } from './panel';
import { patchChoices } from './patch-choices';
import { type Staleness, stalenessOf, staleNotice, staleSentence } from './staleness';
import { type FitState, rememberChoices, rememberedChoices, STATE_VERSION } from './stored';
import { folderOf, isWithin, nameOf } from './uris';
import { watchData } from './watch';

/** Beyond this many figures of draws, a reload draws them again rather than storing them. */
const MOST_CACHED_FIGURES = 40;
const BUILD = String(statSync(__filename).mtimeMs);

export class FitPanel extends Panel {
  static readonly viewType = 'vonMises.fit';
  static readonly titleFor = ({ title }: DataFiles): string => `Fit: ${title}`;

  private choices: Choices;
  private outline: Outline = { columns: [], sheets: [] };
  private content: FitContent | null = null;
  private staleness: Staleness | null = null;
  private watcher: vscode.Disposable | undefined;
  private readonly exportWorker = this.newWorker();
  /** Counts jobs, so that one that was overtaken during an await gives way. */
  private job = 0;
  private readonly asked = new Set<string>();
  /** How the running or last job read the file. Null if it could not. */
  private reading: { guessed: Guessed; hasRivals: boolean } | null = null;
  /**
   * The open set-up screen. Its guess is never shown or stored, but a program that ran the fit command
   * gets it, or waits for the user if there is none.
   */
  private settingUp: { setup: Setup; guess: FitContent | null } | null = null;
  private waiting: ((result?: Result) => void)[] = [];

  constructor(
    context: vscode.ExtensionContext,
    view: vscode.WebviewPanel,
    public data: DataFiles,
    suggested: Choices = {},
  ) {
    super(context, view);
    this.choices = { ...suggested, ...rememberedChoices(context.globalState, data.key) };
    this.follow(data);
  }

  async restore({ id = this.id, choices, outline, last, cache }: FitState): Promise<void> {
    this.id = id;
    this.choices = choices;
    this.outline = outline;
    this.content = last && new FitContent(last, cache?.build === BUILD ? cache : null);
    await this.checkStaleness();
    if (!this.content || (!this.content.drawings && !this.staleness)) void this.fit();
  }

  async fit(): Promise<Result | undefined> {
    this.reading = null;
    const job = this.begin('Reading');
    try {
      const [stamp, sources] = [(await this.data.stamp()) ?? '', await this.data.sources()];
      if (job !== this.job || this.closed) return undefined;
      const outcome = await this.worker.run(
        'fit',
        {
          sources,
          stamp,
          choices: { ...REPORT_DEFAULTS, ...configuredChoices(), ...this.choices },
        },
        (news) => this.hear(news, job),
      );
      if (job !== this.job || outcome.type === 'cancelled') return undefined;
      if (outcome.type === 'failed') {
        const isAsked = await this.askIfUnsure(job, outcome.question ?? null, null);
        if (job !== this.job) return undefined;
        if (!isAsked) return this.fail(outcome.problem, outcome.question);
        return outcome.question && (await new Promise((resolve) => this.waiting.push(resolve)));
      }
      const { figures, ...fitted } = outcome.value;
      const content = FitContent.after(
        this.content,
        { ...fitted, stamp, given: this.choices },
        figures,
      );
      // A question that the user has left unanswered keeps its warning and its buttons.
      const question = fitted.warnings.find(
        ({ question }) => question && !this.asked.has(question.prompt),
      )?.question;
      const isAsked = await this.askIfUnsure(job, question ?? null, content);
      if (job !== this.job || isAsked) return fitted.result;
      this.staleness = null;
      rememberChoices(this.context.globalState, this.data.key, this.choices);
      this.show(content);
      void this.checkStaleness();
      return fitted.result;
    } catch (error) {
      return this.fail(problemIn(error));
    }
  }

  async exportMarkdown(target?: vscode.Uri): Promise<void> {
    await this.exporter.report((await this.upToDate()).report, '-report', target);
  }

  override dispose(): void {
    super.dispose();
    this.exportWorker.cancel();
    this.watcher?.dispose();
    this.release();
  }

  protected async handle(request: Request): Promise<unknown> {
    switch (request.type) {
      case 'run':
        return this.fit();
      case 'change':
        return this.change(request.patch);
      case 'openPair': {
        const pair = request.pair.map((j) => this.finished.last.result.groups[j].name);
        return this.change({
          plotOrder: [...new Set([...pair, ...(this.choices.plotOrder ?? [])])],
        });
      }
      case 'reset':
        return this.reset();
      case 'cancel':
        return this.revert({
          severity: 'info',
          message: `Cancelled.${this.content ? ' The last result is still shown.' : ''}`,
          buttons: this.content ? [] : [{ label: 'Fit again', action: { type: 'run' } }],
        });
      case 'revert':
        return this.revert(null);
      case 'setUp':
        return this.openSetup(this.begin('Reading'), null, null);
      case 'compare':
        return this.compare();
      case 'locate':
        return chooseDataFiles().then(
          (uris) => uris && (this.follow(new DataFiles(uris)), this.fit()),
        );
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
    const { last = null, drawings } = this.content ?? {};
    const cache =
      drawings && drawings.figures.chains.length <= MOST_CACHED_FIGURES
        ? { ...drawings, build: BUILD }
        : undefined;
    const [uri, ...others] = this.data.chosen.map(String);
    const state: FitState = {
      version: STATE_VERSION,
      uri,
      others: others.length ? others : undefined,
      choices: this.content?.givenChoices ?? this.choices,
      outline: this.outline,
      last,
      cache,
    };
    this.keep(state);
  }

  protected override shown(): void {
    void this.checkStaleness();
  }

  protected override notices(): Notice[] {
    const { staleness, progress, content } = this;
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
    await this.checkStaleness();
    if (this.staleness && this.staleness !== 'deleted' && !this.settingUp) await this.fit();
    const caution = this.warnIfStale();
    return caution ? this.finished.markedWith(caution) : this.finished;
  }

  private warnIfStale(): string | null {
    const isOld = this.finished === this.content;
    const caution =
      isOld && this.staleness ? staleSentence(this.staleness, this.finished.last) : null;
    if (caution) void vscode.window.showWarningMessage(caution);
    return caution;
  }

  private async reset(): Promise<void> {
    const before = this.choices;
    const design = Object.entries(before).filter(([name]) => name in PLOT_OPTIONS);
    this.asked.clear();
    if (await this.change({}, Object.fromEntries(design)))
      this.setStatus(null, resetNotice(before));
  }

  private get finished(): FitContent {
    const content = this.settingUp?.guess ?? this.content;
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
    this.post({ type: 'setup', setup: this.settingUp?.setup ?? null });
  }

  private begin(stage: string): number {
    this.settingUp = null;
    this.sendForm();
    this.setStatus({ stage, share: 0 });
    return ++this.job;
  }

  private hear(news: News, job: number): void {
    if (news.type === 'outline') this.outline = news.outline;
    if (news.type === 'read' && job === this.job) this.reading = news;
    if (news.type === 'progress' && job === this.job) this.setStatus(news.progress);
  }

  private show(content: FitContent): void {
    this.content = content;
    this.progress = this.problem = null;
    this.sendAll();
    this.release(content.last.result);
  }

  private fail(problem: Problem, question?: Question): undefined {
    this.sendForm();
    this.setStatus(
      null,
      failureNotice(problem, question, this.content !== null, Object.keys(this.choices).length > 0),
    );
    this.release();
  }

  private release(result?: Result): void {
    for (const resolve of this.waiting.splice(0)) resolve(result);
  }

  /** Opens the set-up screen if there is a question, or if a first fit guessed among rivals. */
  private async askIfUnsure(
    job: number,
    question: Question | null,
    guess: FitContent | null,
  ): Promise<boolean> {
    const { reading, choices } = this;
    const isGuess = reading?.hasRivals && !this.content && !choices.angle && !choices.summary;
    if (isGuess && !guess) reading.guessed.isUnfit = true;
    return Boolean(question ?? isGuess) && this.openSetup(job, question, guess);
  }

  private async openSetup(
    job: number,
    question: Question | null,
    guess: FitContent | null,
  ): Promise<boolean> {
    const guessed = (question ? this.reading?.guessed : this.inUse) ?? null;
    const request = {
      sources: await this.data.sources(),
      choices: this.choices,
      guessed,
      question,
    };
    if (job !== this.job) return false;
    const outcome = await this.worker.run('setup', request, () => undefined);
    if (job !== this.job || outcome.type === 'cancelled') return false;
    if (outcome.type === 'failed') return this.fail(outcome.problem) ?? false;
    if (question) this.asked.add(question.prompt);
    this.settingUp = { setup: outcome.value, guess };
    this.progress = this.problem = null;
    this.sendAll();
    return true;
  }

  private get inUse(): Guessed | undefined {
    return this.reading?.guessed ?? this.content?.last.result.input;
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

  /** Stops any job, and puts the options back to those of the result that is shown. */
  private revert(notice: Notice | null): void {
    this.job++;
    if (this.progress) this.worker.cancel();
    this.settingUp = this.reading = null;
    this.release();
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

  private follow(data: DataFiles): void {
    this.data = data;
    this.entitle(FitPanel.titleFor(data), nameOf(folderOf(data.chosen[0])));
    this.watcher?.dispose();
    this.watcher = watchData(
      data.chosen,
      () => void this.checkStaleness(),
      (to) => {
        this.follow(new DataFiles(to));
        rememberChoices(this.context.globalState, this.data.key, this.choices);
        this.sendAll();
        void this.checkStaleness();
      },
    );
  }

  private async checkStaleness(): Promise<void> {
    const { content } = this;
    const staleness = content && (await stalenessOf(content.last, this.data));
    if (!content || content !== this.content) return;
    this.staleness = staleness;
    this.sendStatus();
  }
}
