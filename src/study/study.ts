import { mean, variance } from '../numerics/arrays';
import { TWO_PI, wrapPositive } from '../numerics/circle';
import { quantileOfSorted } from '../numerics/sorting';
import { flagsFor } from '../options/option-spec';
import { FORMAT_VERSION } from '../result/result';
import type { SamplerName } from '../samplers/names';
import { resultantOf } from '../statistics/resultant';
import {
  STUDY_OPTIONS,
  studyCells,
  TERMS_OPTIONS,
  termsCells,
  type Cell,
  type StudyOptions,
  type TermsOptions,
} from './design';
import { paperCell, paperTerm, type PaperCell } from './paper';
import type { Replication } from './replicate';
import { runCells, type RunControl } from './run-cells';

const DEGREES = 360 / TWO_PI;

/**
 * Angles are in degrees. A name ending in Se is the Monte Carlo standard error of its namesake, or
 * null for one replication.
 */
export interface CellResult {
  groups: number;
  n: number;
  kappa: number;
  sampler: SamplerName;
  replications: number;
  thin: number;
  muMeans: number[];
  muBias: number[];
  muBiasSe: (number | null)[];
  muCoverage: number;
  muCoverageSe: number | null;
  muWidth: number;
  kappaMode: number;
  kappaModeSe: number | null;
  kappaBias: number;
  kappaRelativeBias: number | null;
  kappaCoverage: number;
  kappaCoverageSe: number | null;
  kappaWidth: number;
  acceptance: number | null;
  /** The median effective sample size of κ, for Gibbs alone. */
  ess: number | null;
  /** For one replication. */
  seconds: number;
  paper: PaperCell | null;
}

export interface TermsResult {
  groups: number;
  n: number;
  kappa: number;
  replications: number;
  terms: number;
  largestTerm: number;
  paper: number | null;
}

export interface Study<Row = CellResult> {
  formatVersion: typeof FORMAT_VERSION;
  /** Fewer than `planned` if the run was cancelled. */
  cells: Row[];
  planned: number;
  draws: number;
  command: string;
}

const standardError = (values: number[]): number | null =>
  values.length > 1 ? Math.sqrt(variance(values) / values.length) : null;

/** The circular mean of the errors, and its large-sample standard error. */
function directionBias(errors: number[]): { bias: number; se: number | null } {
  const { direction, length, size } = resultantOf(Float64Array.from(errors));
  const se = standardError(errors.map((error) => Math.sin(error - direction)));
  return {
    bias: DEGREES * direction,
    se: se === null || length === 0 ? null : (DEGREES * se * size) / length,
  };
}

function summariseCell(cell: Cell, runs: Replication[]): CellResult {
  const { groups, n, kappa, sampler, replications, thin } = cell;
  const all = (key: Exclude<keyof Replication, 'muErrors'>): number[] =>
    runs.map((run) => run[key] ?? 0);
  const biases = cell.means.map((_, j) => directionBias(runs.map((run) => run.muErrors[j])));
  const kappaMode = mean(all('kappaMode'));
  return {
    groups,
    n,
    kappa,
    sampler,
    replications,
    thin,
    muMeans: biases.map(({ bias }, j) => wrapPositive(cell.means[j] + bias, 360)),
    muBias: biases.map(({ bias }) => bias),
    muBiasSe: biases.map(({ se }) => se),
    muCoverage: mean(all('muCovered')),
    muCoverageSe: standardError(all('muCovered')),
    muWidth: DEGREES * mean(all('muWidth')),
    kappaMode,
    kappaModeSe: standardError(all('kappaMode')),
    kappaBias: kappaMode - kappa,
    kappaRelativeBias: kappa > 0 ? kappaMode / kappa - 1 : null,
    kappaCoverage: mean(all('kappaCovered')),
    kappaCoverageSe: standardError(all('kappaCovered')),
    kappaWidth: mean(all('kappaWidth')),
    acceptance: sampler === 'exact' ? null : mean(all('acceptance')),
    ess: sampler === 'gibbs' ? quantileOfSorted(Float64Array.from(all('ess')).sort(), 0.5) : null,
    seconds: mean(all('seconds')),
    paper: paperCell(cell),
  };
}

function summariseTerms(cell: Cell, runs: Replication[]): TermsResult {
  const { groups, n, kappa, replications, terms = 0 } = cell;
  return {
    groups,
    n,
    kappa,
    replications,
    terms,
    largestTerm: runs.reduce((most, run) => Math.max(most, run.largestTerm), 0),
    paper: paperTerm(cell),
  };
}

export interface StudyControl<Row> extends Omit<RunControl, 'cores'> {
  /** Hears the study so far, each time a cell ends. */
  onCell?(study: Study<Row>): void;
}

async function run<Row>(
  cells: Cell[],
  words: string[],
  cores: number | undefined,
  summarise: (cell: Cell, runs: Replication[]) => Row,
  control: StudyControl<Row>,
): Promise<Study<Row>> {
  const rows = new Map<Cell, Row>();
  const soFar = (): Study<Row> => ({
    formatVersion: FORMAT_VERSION,
    cells: cells.flatMap((cell) => rows.get(cell) ?? []),
    planned: cells.length,
    draws: cells[0].draws,
    command: ['vonmises study', ...words].join(' '),
  });
  await runCells(cells, { ...control, cores }, (cell, runs) => {
    rows.set(cell, summarise(cell, runs));
    control.onCell?.(soFar());
  });
  return soFar();
}

/** The paper's Tables 2 and 3. */
export function runStudy(
  { cores, ...design }: StudyOptions,
  control: StudyControl<CellResult>,
): Promise<Study> {
  return run(studyCells(design), flagsFor(STUDY_OPTIONS, design), cores, summariseCell, control);
}

/** The paper's Table 1. */
export function runTermsStudy(
  { cores, ...design }: TermsOptions,
  control: StudyControl<TermsResult>,
): Promise<Study<TermsResult>> {
  return run(
    termsCells(design),
    ['terms', ...flagsFor(TERMS_OPTIONS, design)],
    cores,
    summariseTerms,
    control,
  );
}
