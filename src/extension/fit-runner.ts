// The options of one set of data, its running job and its last good result.
import type { Outline } from '../input/outline';
import type { Guessed } from '../input/setup/setup';
import type { Patch } from '../options/flags';
import type { Choices } from '../options/options';
import { PLOT_OPTIONS } from '../options/plot-options';
import { InputError, type Problem, problemIn } from '../options/problem';
import type { Question } from '../options/read-options';
import { REPORT_DEFAULTS } from '../plan/policies';
import type { Result } from '../result/result';
import type { WorkerClient } from '../worker/client';
import type { FitRequest, Jobs, News, Progress } from '../worker/messages';
import type { DataFiles } from './data-files';
import { FitContent } from './fit-content';
import { configuredChoices } from './fit-options';
import type { Notice } from './messages';
import { failureNotice, noticeOf, resetNotice } from './notices';
import { patchChoices } from './patch-choices';
import { SetupFlow } from './setup-flow';

/** What the runner needs of its panel. */
interface Display {
  files(): DataFiles;
  isBusy(): boolean;
  setStatus(progress: Progress | null, problem?: Notice | null): void;
  sendForm(): void;
  /** A job has ended with a result or a set-up screen. */
  sendFinished(): void;
  /** The options have given a result, which is about to be sent. */
  onFitted(): void;
}

export class FitRunner {
  outline: Outline = { columns: [], sheets: [] };
  content: FitContent | null = null;
  readonly setup = new SetupFlow();
  /** Counts jobs, so that one that was overtaken during an await gives way. */
  private job = 0;
  /** How the running or last job read the file. Null if it could not. */
  private guessed: Guessed | null = null;

  constructor(
    public choices: Choices,
    private readonly worker: WorkerClient,
    private readonly panel: Display,
  ) {}

  /** Opens the set-up screen instead if the reading raises a question, or first guesses among rivals. */
  async fit(): Promise<Result | undefined> {
    this.setup.screen = null;
    return this.readAndFit();
  }

  async reset(): Promise<void> {
    const before = this.choices;
    const design = Object.entries(before).filter(([name]) => name in PLOT_OPTIONS);
    this.setup.forgetQuestions();
    if (await this.change({}, Object.fromEntries(design)))
      this.panel.setStatus(null, resetNotice(before));
  }

  get finished(): FitContent {
    const content = this.setup.screen?.guess ?? this.content;
    if (!content) throw new InputError('There is no result to export yet. Let a fit finish first.');
    return content;
  }

  async setUp(): Promise<void> {
    await this.openSetup(this.begin('Reading'), null);
  }

  dispose(): void {
    this.job++;
    this.setup.release();
  }

  private begin(stage: string): number {
    this.panel.sendForm();
    this.panel.setStatus({ stage, share: 0 });
    return ++this.job;
  }

  private hear(news: News, job: number): void {
    if (news.type === 'outline') this.outline = news.outline;
    if (news.type === 'progress' && job === this.job) this.panel.setStatus(news.progress);
  }

  private async readAndFit(): Promise<Result | undefined> {
    this.guessed = null;
    const job = this.begin('Reading');
    try {
      const [stamp, sources] = [
        (await this.panel.files().stamp()) ?? '',
        await this.panel.files().sources(),
      ];
      if (job !== this.job) return undefined;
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
    this.panel.onFitted();
    this.show(this.contentOf(outcome.value, request));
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
    this.setup.screen = null;
    this.panel.sendFinished();
    this.setup.release(content.last.result);
  }

  /** An open set-up screen stays under the message, with the user's answers. */
  private fail(problem: Problem): undefined {
    const notice = this.setup.screen
      ? noticeOf('error', problem)
      : failureNotice(problem, this.content !== null, Object.keys(this.choices).length > 0);
    this.panel.sendForm();
    this.panel.setStatus(null, notice);
    this.setup.release();
  }

  private async openSetup(job: number, question: Question | null): Promise<boolean> {
    const { choices } = this;
    const guessed = (question ? this.guessed : this.inUse) ?? null;
    const sources = await this.panel.files().sources();
    if (job !== this.job) return false;
    const outcome = await this.worker.run('setup', { sources, choices, guessed, question });
    if (job !== this.job || outcome.type === 'cancelled') return false;
    if (outcome.type === 'failed') return this.fail(outcome.problem) ?? false;
    this.setup.open({ setup: outcome.value, choices, guessed }, question);
    this.panel.sendFinished();
    return true;
  }

  private get inUse(): Guessed | undefined {
    return this.guessed ?? this.content?.last.result.input;
  }

  async change(patch: Patch, from: Choices = this.choices): Promise<Result | undefined> {
    try {
      this.choices = patchChoices(from, patch, this.inUse);
    } catch (error) {
      this.revert(noticeOf('error', problemIn(error)));
      return undefined;
    }
    return this.fit();
  }

  /** The screen stays until its answers give a result. */
  async answer(patch: Patch): Promise<void> {
    const { screen } = this.setup;
    if (!screen) return;
    this.choices = patchChoices(screen.choices, patch, screen.guessed ?? this.inUse);
    await this.readAndFit();
  }

  private stop(): void {
    this.job++;
    if (this.panel.isBusy() || this.setup.screen) this.worker.cancel();
    this.setup.release();
  }

  cancel(): void {
    if (this.setup.screen) {
      this.stop();
      return this.panel.setStatus(null);
    }
    this.revert({
      severity: 'info',
      message: `Cancelled.${this.content ? ' The last result is still shown.' : ''}`,
      buttons: this.content ? [] : [{ label: 'Fit again', action: { type: 'run' } }],
    });
  }

  /** Stops any job, and puts the options back to those of the result that is shown. */
  revert(notice: Notice | null): void {
    this.stop();
    this.setup.screen = this.guessed = null;
    this.choices = this.content?.givenChoices ?? this.choices;
    this.panel.sendForm();
    this.panel.setStatus(null, notice);
  }

  async compare(): Promise<void> {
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
}
