// A finished fit: what the panel shows of it, and how it is exported.
import * as vscode from 'vscode';
import { type Document, paragraph, type Section } from '../document/document';
import { quantityOf } from '../input/quantity';
import type { Choices } from '../options/options';
import { InputError } from '../options/problem';
import { severityOf, shownWarnings, warningOf } from '../options/warning';
import { compareDocument, samplersSection } from '../report/compare-document';
import { fitDocument, summaryDocument } from '../report/fit-document';
import { type FitFigures, NO_FIGURES } from '../report/fit-figures';
import { fitSections } from '../report/fit-sections';
import { jsonOf } from '../report/json';
import { markdownOf } from '../report/markdown';
import { renaming } from '../result/labels';
import { planOf } from '../result/stored';
import { namesOf } from '../text/phrases';
import { angleExamples } from '../wording/angle-examples';
import { givenText } from '../wording/format-angle';
import type { WorkerClient } from '../worker/client';
import type { Basis, TableBasis } from '../worker/messages';
import type { DataFiles } from './data-files';
import type { Exporter } from './exports';
import type { FitView, Request } from './messages';
import { noticeOf } from './notices';
import type { Drawings, LastFit } from './stored';

const LONGEST_NAME = 32;

async function copy(text: string, name: string): Promise<void> {
  await vscode.env.clipboard.writeText(text);
  void vscode.window.showInformationMessage(`Copied the ${name}.`);
}

/** All that a comparison of the samplers rests on. */
function samplingKey({ result, resultants, choices }: Basis): string {
  const { groups, input, model, sampler } = result;
  const { burnIn, kappaStart, gibbsWStart, gibbsTerms } = choices;
  return JSON.stringify([
    [namesOf(groups), resultants, input.period, input.axial, input.covariate],
    [
      planOf(result).engine,
      model.kappa,
      model.priors,
      model.level,
      sampler.chains,
      sampler.draws,
      sampler.thin,
      sampler.seed,
    ],
    [burnIn, kappaStart, gibbsWStart, gibbsTerms],
  ]);
}

export class FitContent {
  /** `drawings` is null for a restored fit whose figures were not kept. */
  constructor(
    readonly last: LastFit,
    readonly drawings: Drawings | null,
    /** Heads its report, if that is exported when the file has changed or gone. */
    private readonly caution?: string,
  ) {}

  /** Keeps the comparison of the fit `before`, if that still applies. */
  static after(
    before: FitContent | null,
    fit: Omit<LastFit, 'comparison'>,
    figures: FitFigures,
  ): FitContent {
    const kept = before && samplingKey(before.last) === samplingKey(fit) ? before : null;
    return new FitContent(
      { ...fit, comparison: kept?.last.comparison ?? null },
      { figures, comparison: kept?.drawings?.comparison ?? [] },
    );
  }

  get givenChoices(): Choices {
    return this.last.given ?? this.last.choices;
  }

  markedWith(caution: string): FitContent {
    return new FitContent(this.last, this.drawings, caution);
  }

  private marked(document: Document): Document {
    const [first, ...rest] = document.sections;
    if (!this.caution) return document;
    const caution = paragraph(
      `${this.caution} The command for reproducing it needs the data as they were.`,
    );
    return { ...document, sections: [{ ...first, blocks: [caution, ...first.blocks] }, ...rest] };
  }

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
    return this.marked(fitDocument(this.last.result, this.figures, this.samplers));
  }

  get view(): FitView {
    const {
      result,
      preview,
      warnings = result.warnings.map(({ code, message }) => warningOf(code, message)),
    } = this.last;
    const { inProse } = renaming(result, LONGEST_NAME);
    return {
      result,
      plan: planOf(result),
      quantity: quantityOf(result.input),
      // A result of an earlier release has none.
      noticed: (result.noticed ?? []).map((each) => ({
        ...each,
        sentence: inProse(each.sentence),
      })),
      preview: preview.map((row) => ({
        ...row,
        shown:
          row.value === null
            ? ''
            : givenText(row.value, { ...result.input, axial: false }, 'direction'),
      })),
      reading: this.last.reading,
      levels: this.last.levels ?? [],
      examples: angleExamples(result.input),
      sections: this.sections,
      warnings: shownWarnings(warnings).map((warning) => ({
        ...noticeOf(severityOf(warning) === 'doubt' ? 'warning' : 'info', {
          ...warning,
          cause: inProse(warning.cause),
        }),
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
          ? exporter.report(
              this.marked(compareDocument(comparison, this.drawings?.comparison)),
              '-samplers',
            )
          : undefined;
      case 'json':
        return exporter.file(jsonOf(result), '-result.json', 'JSON');
      case 'draws':
      case 'subjects': {
        const needsRows = what === 'subjects' || planOf(result).engine !== 'exact';
        const file = needsRows ? await this.fittedFile(data) : undefined;
        return exporter.table({ table: what, choices, result, resultants, file }, worker);
      }
      case 'summary':
        return copy(markdownOf(this.marked(summaryDocument(result))), 'summary');
      default: {
        const { title, blocks: [first, second] = [] } =
          this.sections.find(({ id }) => id === what) ?? {};
        const references = second?.kind === 'list' ? second.items : [];
        if (first?.kind === 'paragraph')
          await copy([first.text, ...references].join('\n\n'), `${title} paragraph`);
      }
    }
  }

  private async fittedFile(data: DataFiles): Promise<TableBasis['file']> {
    const { stamp } = this.last;
    if ((await data.stamp()) !== stamp)
      throw new InputError(
        'This table needs the data as they were fitted, and the file has changed or gone. Refit it first.',
      );
    return { sources: await data.sources(), stamp };
  }
}
