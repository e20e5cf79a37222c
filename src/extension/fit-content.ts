// A finished fit: what the panel shows of it, and how it is exported.
import * as vscode from 'vscode';
import { type FitFigures, NO_FIGURES } from '../figures/fit-figures';
import { InputError } from '../options/problem';
import { severityOf, shownWarnings, warningOf } from '../options/warning';
import { compareDocument, samplersSection } from '../report/compare-document';
import type { Document, Section } from '../report/document';
import { fitDocument, summaryDocument } from '../report/fit-document';
import { fitSections } from '../report/fit-sections';
import { jsonOf } from '../report/json';
import { markdownOf } from '../report/markdown';
import { givenText } from '../wording/format-angle';
import type { WorkerClient } from '../worker/client';
import type { DrawsBasis } from '../worker/messages';
import type { DataFiles } from './data-files';
import type { Exporter } from './exports';
import type { FitView, Request } from './messages';
import { noticeOf } from './notices';
import type { Drawings, LastFit } from './stored';

const LONGEST_NAME = 30;

export class FitContent {
  /** `drawings` is null for a restored fit whose figures were not kept. */
  constructor(
    readonly last: LastFit,
    readonly drawings: Drawings | null,
  ) {}

  private get figures(): FitFigures {
    return this.drawings?.figures ?? NO_FIGURES;
  }

  private get samplers(): Section[] {
    const { comparison } = this.last;
    return comparison ? [samplersSection(comparison, this.drawings?.comparison ?? [])] : [];
  }

  get sections(): Section[] {
    return [...fitSections(this.last.result, this.figures, LONGEST_NAME), ...this.samplers];
  }

  get report(): Document {
    return fitDocument(this.last.result, this.figures, this.samplers);
  }

  get view(): FitView {
    const {
      result,
      preview,
      warnings = result.warnings.map(({ code, message }) => warningOf(code, message)),
    } = this.last;
    return {
      result,
      preview: preview.map((row) => ({
        ...row,
        shown:
          row.value === null
            ? ''
            : givenText(row.value, { ...result.input, axial: false }, 'direction'),
      })),
      reading: this.last.reading,
      sections: this.sections,
      warnings: shownWarnings(warnings).map((warning) => ({
        ...noticeOf(severityOf(warning) === 'doubt' ? 'warning' : 'info', warning),
        code: warning.code,
      })),
    };
  }

  async export(
    what: Extract<Request, { type: 'export' }>['what'],
    exporter: Exporter,
    worker: WorkerClient,
    data: DataFiles,
  ): Promise<void> {
    const { result, comparison, choices, resultants } = this.last;
    switch (what) {
      case 'markdown':
        return exporter.report(this.report, '-report');
      case 'comparison':
        return comparison
          ? exporter.report(compareDocument(comparison, this.drawings?.comparison), '-samplers')
          : undefined;
      case 'json':
        return exporter.file(jsonOf(result), '-result.json', 'JSON');
      case 'draws':
        return exporter.draws(
          {
            choices,
            result,
            resultants,
            file: result.slopes?.length ? await this.fittedFile(data) : undefined,
          },
          worker,
        );
      case 'summary':
        await vscode.env.clipboard.writeText(markdownOf(summaryDocument(result)));
        void vscode.window.showInformationMessage('Copied the summary.');
    }
  }

  private async fittedFile(data: DataFiles): Promise<DrawsBasis['file']> {
    const { stamp } = this.last;
    if ((await data.stamp()) !== stamp)
      throw new InputError(
        'Draws of slopes need the data as they were fitted, and the file has changed or gone. Refit it first.',
      );
    return { sources: await data.sources(), stamp };
  }
}
