// `fit` and `compare`.
import type { Dataset } from '../data/dataset';
import { compareSamplers } from '../fit/compare';
import { fitDataset } from '../fit/fit';
import { readData } from '../input/read-data';
import { sourcesAt } from '../input/tables/files';
import type { SourceRequest } from '../input/tables/source';
import { checkChoices, type Choices, readOptionsIn } from '../options/options';
import { byChoosing, InputError } from '../options/problem';
import { REPORT_DEFAULTS } from '../plan/policies';
import { compareDocument } from '../report/compare-document';
import { drawsCsv } from '../report/draws-csv';
import { fitDocument } from '../report/fit-document';
import { figuresOf } from '../report/fit-figures';
import { openingsFigure } from '../report/openings-figure';
import { subjectsCsv } from '../report/subjects-table';
import { checkTargets, saveAt } from './local-folder';
import { deliver, printWarnings, splitFlags } from './output';
import { ProgressLine } from './progress-line';

async function analyse<Outcome>(
  sources: SourceRequest[],
  flags: object,
  work: (
    dataset: Dataset,
    choices: Choices,
    progress: (stage: string, share: number) => void,
  ) => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  const choices = checkChoices(flags);
  const line = new ProgressLine();
  try {
    const dataset = await readData(sources, readOptionsIn(choices), {
      onProgress: (share) => line.show('Reading', share),
    });
    return await work(dataset, choices, (stage, share) => line.show(stage, share));
  } finally {
    line.clear();
  }
}

export async function fitCommand(
  paths: string[],
  { drawsOut, subjectsOut, ...flags }: { drawsOut?: string; subjectsOut?: string },
): Promise<void> {
  const [output, rest] = splitFlags(flags);
  const sources = await sourcesAt(paths);
  await checkTargets(
    [output.out, drawsOut, subjectsOut],
    sources.map(({ path }) => path),
  );
  const showsDraws = drawsOut !== undefined || output.out !== undefined || output.format === 'json';
  const defaults: Choices =
    output.format === 'json' || drawsOut !== undefined ? {} : REPORT_DEFAULTS;
  const fit = await analyse(sources, rest, async (dataset, choices, progress) => {
    if (subjectsOut !== undefined && !dataset.input.subjects)
      throw new InputError(
        'A table of subjects needs to know which subject each row is from.',
        byChoosing('Choose the column of subjects', 'subject'),
      );
    return fitDataset(dataset, { ...defaults, ...choices }, progress, showsDraws);
  });
  printWarnings(fit.result.warnings);
  if (drawsOut !== undefined) await saveAt(drawsOut, (name) => [{ name, content: drawsCsv(fit) }]);
  if (subjectsOut !== undefined)
    await saveAt(subjectsOut, (name) => [{ name, content: subjectsCsv(fit.analysis.dataset) }]);
  await deliver(output, fit.result, (withFigures) =>
    fitDocument(fit.result, withFigures ? figuresOf(fit) : undefined),
  );
}

export async function compareCommand(
  paths: string[],
  { drawsOut, ...flags }: { drawsOut?: string },
): Promise<void> {
  const [output, rest] = splitFlags(flags);
  const sources = await sourcesAt(paths);
  await checkTargets(
    [output.out, drawsOut],
    sources.map(({ path }) => path),
  );
  const [compared, fit] = await analyse(
    sources,
    rest,
    (...given) =>
      [compareSamplers(...given), drawsOut === undefined ? null : fitDataset(...given)] as const,
  );
  printWarnings(compared.comparison.warnings);
  if (fit && drawsOut !== undefined)
    await saveAt(drawsOut, (name) => [{ name, content: drawsCsv(fit) }]);
  await deliver(output, compared.comparison, (withFigures) =>
    compareDocument(compared.comparison, withFigures ? [openingsFigure(compared)] : []),
  );
}
