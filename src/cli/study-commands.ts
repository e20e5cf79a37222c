// `study` and `study terms`.
import { join } from 'node:path';
import type { Document } from '../document/document';
import { coverageFigures } from '../report/coverage-figure';
import { studyDocument, termsDocument } from '../report/study-document';
import { resolveOptions, STUDY_OPTIONS, TERMS_OPTIONS } from '../study/design';
import { progressNote } from '../study/run-cells';
import { runStudy, runTermsStudy, type Study, type StudyControl } from '../study/study';
import { checkTargets } from './local-folder';
import { deliver, splitFlags } from './output';
import { ProgressLine } from './progress-line';

const INTERRUPTED = 130;

/** Ctrl-C ends the run, and the finished cells are still delivered. */
async function runAndDeliver<Row>(
  flags: Record<string, unknown>,
  run: (options: object, control: StudyControl<Row>) => Promise<Study<Row>>,
  documentOf: (study: Study<Row>, withFigures: boolean) => Document,
): Promise<void> {
  const [output, options] = splitFlags(flags);
  await checkTargets([output.out]);
  const line = new ProgressLine();
  const interruption = new AbortController();
  process.once('SIGINT', () => interruption.abort());
  const study = await run(options, {
    threadScript: join(__dirname, 'study-thread.js'),
    signal: interruption.signal,
    onProgress: (progress) => line.show('Simulating', progress.share, progressNote(progress)),
  });
  line.clear();
  if (interruption.signal.aborted) {
    process.stderr.write(
      `Interrupted, with ${study.cells.length} of ${study.planned} cells finished.\n`,
    );
    process.exitCode = INTERRUPTED;
  }
  if (study.cells.length > 0)
    await deliver(output, study, (withFigures) => documentOf(study, withFigures));
}

export function studyCommand(flags: Record<string, unknown>): Promise<void> {
  return runAndDeliver(
    flags,
    (options, control: Parameters<typeof runStudy>[1]) =>
      runStudy(resolveOptions(STUDY_OPTIONS, options), control),
    (study, withFigures) => studyDocument(study, withFigures ? coverageFigures(study.cells) : []),
  );
}

export function termsCommand(flags: Record<string, unknown>): Promise<void> {
  return runAndDeliver(
    flags,
    (options, control: Parameters<typeof runTermsStudy>[1]) =>
      runTermsStudy(resolveOptions(TERMS_OPTIONS, options), control),
    termsDocument,
  );
}
