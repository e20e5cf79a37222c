import { filesText } from '../data/file-line';
import { estimateCells, intervalColumn } from '../document/columns';
import {
  type Block,
  type Column,
  type Document,
  figureBlocks,
  foldedIfLong,
  paragraph,
  type Section,
  type TableBlock,
} from '../document/document';
import type { Figure } from '../figures/figure';
import type { ComparedParameter, Comparison } from '../fit/compare';
import { filesOf } from '../result/stored';
import { SAMPLER_TITLES } from '../samplers/names';
import { counted, withCommas } from '../text/phrases';
import { directionEstimateText } from '../wording/format-angle';
import { decimalsFor, fixed, orAbsent, rangeText, significant } from '../wording/format-number';
import { gapSentence } from '../wording/thinning';
import { ESS_COLUMN, RHAT_COLUMN, rhatText } from './diagnostics-section';
import { inputText } from './input-text';
import { commandBlocks, FROM_DATA_FOLDER } from './methods-section';
import { warningTexts } from './warning-text';

const SAMPLER_COLUMN: Column = { title: 'Sampler', isText: true };
/** In Monte Carlo standard errors. Chance alone gives so large an error once in 16,000 parameters. */
const LARGEST_CHANCE_ERROR = 4;

/** Without convergence, the standard errors are unreliable too. */
function agreementText({ converged, parameters }: Comparison['samplers'][number]): string {
  const agrees = parameters.every(
    ({ distance }) => Math.abs(distance ?? 0) <= LARGEST_CHANCE_ERROR,
  );
  return converged ? (agrees ? 'yes' : 'no') : 'cannot tell';
}

function parameterCells(parameter: ComparedParameter, { input }: Comparison): string[] {
  const { kind, mean, lower, upper } = parameter;
  if (kind === 'kappa' && mean !== null && lower !== null && upper !== null)
    return [fixed(mean, decimalsFor((upper - lower) / 2) + 1), rangeText(lower, upper)];
  return estimateCells(directionEstimateText(parameter, input), false);
}

function overviewTable({ samplers }: Comparison): Block {
  return {
    kind: 'table',
    title: 'Efficiency and accuracy',
    columns: [
      SAMPLER_COLUMN,
      { title: 'Acceptance', help: 'The share of candidates for κ that were taken.' },
      { title: 'Smallest ESS', help: 'The effective sample size of the worst parameter.' },
      { title: 'Seconds', help: 'Time spent sampling, with burn-in, on this machine.' },
      { title: 'ESS per second', help: 'The fair measure of speed.' },
      { title: 'Converged', isText: true },
      { title: 'Matches the exact posterior', isText: true },
    ],
    note: `A sampler matches if the mean of each parameter’s draws is within ${LARGEST_CHANCE_ERROR} Monte Carlo standard errors of its exact value. That can be judged only once it has converged.`,
    rows: samplers.map((sampler) => [
      SAMPLER_TITLES[sampler.name],
      orAbsent(sampler.acceptance, (rate) => fixed(rate, 2)),
      orAbsent(sampler.ess, withCommas),
      significant(sampler.seconds, 2),
      orAbsent(sampler.essPerSecond, (rate) => withCommas(Number(rate.toPrecision(2)))),
      sampler.converged ? 'yes' : 'no',
      agreementText(sampler),
    ]),
  };
}

export function samplersSection(comparison: Comparison, figures: Figure[]): Section {
  const { samplers, level, chains, draws, thin, seed, command } = comparison;
  const rows = samplers[0].parameters.flatMap((_, i) =>
    samplers.map(({ name, parameters }) => {
      const parameter = parameters[i];
      return [
        parameter.name,
        SAMPLER_TITLES[name],
        ...parameterCells(parameter, comparison),
        orAbsent(parameter.ess, withCommas),
        rhatText(parameter.rhat),
        orAbsent(parameter.distance, (distance) => fixed(distance, 1)),
      ];
    }),
  );
  const estimates: TableBlock = {
    kind: 'table',
    title: 'Estimates by sampler',
    rows,
    columns: [
      { title: 'Parameter', isText: true },
      SAMPLER_COLUMN,
      { title: 'Mean', help: 'The posterior mean.' },
      intervalColumn(level, 'the parameter'),
      ESS_COLUMN,
      RHAT_COLUMN,
      {
        title: 'Error',
        unit: 'standard errors',
        help: 'The mean of the draws minus the exact posterior mean, in Monte Carlo standard errors.',
      },
    ],
  };
  return {
    id: 'samplers',
    title: 'Samplers',
    blocks: [
      paragraph(
        `Each sampler ran ${counted(chains, 'chain')} of ${counted(draws, 'draw')}, with thinning ${thin} and seed ${seed}.`,
      ),
      overviewTable(comparison),
      ...figureBlocks(figures),
      foldedIfLong(estimates, estimates.title),
      ...commandBlocks(command, FROM_DATA_FOLDER),
    ],
  };
}

export function compareDocument(comparison: Comparison, figures: Figure[] = []): Document {
  const { input, warnings } = comparison;
  return {
    title: `Samplers compared: ${filesText(filesOf(input))}`,
    sections: [
      {
        id: 'input',
        title: 'What was read',
        blocks: [inputText(input), gapSentence(input) ?? [], warningTexts(warnings)]
          .flat()
          .map(paragraph),
      },
      samplersSection(comparison, figures),
    ],
  };
}
