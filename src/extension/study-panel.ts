// The panel of the simulation study.
import type * as vscode from 'vscode';
import type { Document } from '../document/document';
import type { Patch } from '../options/flags';
import { InputError } from '../options/problem';
import { coverageFigures } from '../report/coverage-figure';
import { jsonOf } from '../report/json';
import { studyDocument } from '../report/study-document';
import { STUDY_OPTIONS } from '../study/design';
import type { Study } from '../study/study';
import { Exporter } from './exports';
import type { Request } from './messages';
import { noticeOf } from './notices';
import { Panel } from './panel';
import { STATE_VERSION, type StudyState } from './stored';

const documentOf = (study: Study): Document => studyDocument(study, coverageFigures(study.cells));

export class StudyPanel extends Panel {
  static readonly viewType = 'vonMises.study';
  static readonly title = 'Simulation study';

  private values: Patch = {};
  private study: Study | null = null;
  private readonly exporter = new Exporter('simulation-study');

  restore({ id = this.id, values, study }: StudyState): void {
    this.id = id;
    this.values = values;
    this.study = study;
  }

  async exportMarkdown(target?: vscode.Uri): Promise<void> {
    await this.exporter.report(documentOf(this.finished), '', target);
  }

  protected async handle(request: Request): Promise<void> {
    if (request.type === 'run') await this.run();
    if (request.type === 'change') this.values = { ...this.values, ...request.patch };
    if (request.type === 'saveFigure')
      await this.exporter.figure(documentOf(this.finished), request.id, request.png);
    if (request.type === 'export')
      await (request.what === 'json'
        ? this.exporter.file(jsonOf(this.finished), '.json', 'JSON')
        : this.exportMarkdown());
    if (request.type === 'cancel') {
      this.worker.cancel();
      this.setStatus(null, {
        severity: 'info',
        message: 'Cancelled. The cells that had finished are kept.',
        buttons: [],
      });
    }
  }

  protected sendAll(): void {
    const { values, study } = this;
    const state: StudyState = { version: STATE_VERSION, values, study };
    this.post({ type: 'studyForm', specs: STUDY_OPTIONS, values });
    this.post({ type: 'studyView', document: study && documentOf(study) });
    this.sendStatus();
    this.keep(state);
  }

  private get finished(): Study {
    if (!this.study) throw new InputError('There is no result to export yet. Run the study first.');
    return this.study;
  }

  private async run(): Promise<void> {
    this.setStatus({ stage: 'Simulating', share: 0 });
    const outcome = await this.worker.run('study', this.values, (news) => {
      if (news.type === 'progress') this.setStatus(news.progress);
      if (news.type !== 'cells') return;
      this.study = news.study;
      this.sendAll();
    });
    if (outcome.type !== 'cancelled')
      this.setStatus(null, outcome.type === 'failed' ? noticeOf('error', outcome.problem) : null);
  }
}
