import { group } from 'd3-array';
import {
  type Block,
  type Column,
  type Document,
  figureBlocks,
  paragraph,
} from '../document/document';
import type { Figure } from '../figures/figure';
import { MULDER_2015 } from '../questions/sources';
import { SAMPLER_TITLES } from '../samplers/names';
import type { CellResult, Study, TermsResult } from '../study/study';
import { counted, withCommas } from '../text/phrases';
import { ABSENT, decimalsFor, fixed, orAbsent, significant } from '../wording/format-number';
import { commandBlocks } from './methods-section';

const CELL_COLUMNS: Column[] = [{ title: 'n' }, { title: 'κ' }, { title: 'Sampler', isText: true }];
const cellLabels = ({ n, kappa, sampler }: CellResult): string[] => [
  withCommas(n),
  String(kappa),
  SAMPLER_TITLES[sampler],
];

function withError(value: number, error: number | null): string {
  const decimals = error ? Math.max(0, decimalsFor(error) - 1) : 3;
  return error === null
    ? fixed(value, decimals)
    : `${fixed(value, decimals)} ± ${fixed(error, decimals)}`;
}

/** Leaves out the columns that no row fills, such as the paper's for a design of the user's own. */
function table(title: string, columns: Column[], rows: string[][]): Block {
  const kept = (_: unknown, i: number): boolean => rows.some((row) => row[i] !== ABSENT);
  return {
    kind: 'table',
    title,
    columns: columns.filter(kept),
    note: columns
      .filter(kept)
      .flatMap(({ title: name, help }) => (help ? `${name}: ${help}` : []))
      .join(' '),
    rows: rows.map((row) => row.filter(kept)),
  };
}

function meansTable(cells: CellResult[]): Block {
  return table(
    'The means',
    [
      ...CELL_COLUMNS,
      {
        title: 'Bias (°)',
        help: 'The average estimate minus the truth, for each group, ± its Monte Carlo standard error.',
      },
      { title: 'Average (°)', help: 'The circular mean of the estimates.' },
      { title: 'Paper’s average' },
      { title: 'Coverage', help: 'The share of 95% intervals that hold the true mean.' },
      { title: 'Paper’s coverage' },
      { title: 'Width (°)', help: 'The average width of the interval.' },
    ],
    cells.map((cell) => [
      ...cellLabels(cell),
      cell.muBias.map((bias, j) => withError(bias, cell.muBiasSe[j])).join(', '),
      cell.muMeans.map((mean) => fixed(mean, 1)).join(', '),
      cell.paper?.muMeans.map((mean) => fixed(mean, 1)).join(', ') ?? ABSENT,
      withError(cell.muCoverage, cell.muCoverageSe),
      orAbsent(cell.paper?.muCoverage, twoDecimals),
      significant(cell.muWidth, 3),
    ]),
  );
}

const twoDecimals = (value: number): string => fixed(value, 2);

function concentrationTable(cells: CellResult[]): Block {
  return table(
    'The concentration',
    [
      ...CELL_COLUMNS,
      {
        title: 'Mode',
        help: 'The average posterior mode of κ, taken as the middle of the 10% highest density interval, ± its Monte Carlo standard error.',
      },
      { title: 'Paper’s mode' },
      { title: 'Bias', help: 'The average mode minus the true κ.' },
      { title: 'Relative bias', help: 'The bias as a share of the true κ.' },
      { title: 'Coverage', help: 'The share of 95% intervals that hold the true κ.' },
      { title: 'Paper’s coverage' },
      { title: 'Width', help: 'The average width of the interval.' },
    ],
    cells.map((cell) => [
      ...cellLabels(cell),
      withError(cell.kappaMode, cell.kappaModeSe),
      orAbsent(cell.paper?.kappaMode, twoDecimals),
      twoDecimals(cell.kappaBias),
      orAbsent(cell.kappaRelativeBias, (share) => `${fixed(100 * share, 0)}%`),
      withError(cell.kappaCoverage, cell.kappaCoverageSe),
      orAbsent(cell.paper?.kappaCoverage, twoDecimals),
      significant(cell.kappaWidth, 3),
    ]),
  );
}

function runsTable(cells: CellResult[]): Block {
  return table(
    'The runs',
    [
      ...CELL_COLUMNS,
      { title: 'Replications' },
      { title: 'Thinning' },
      { title: 'Acceptance', help: 'The share of candidates for κ that were taken.' },
      { title: 'Paper’s acceptance' },
      { title: 'ESS', help: 'The median effective sample size of κ, measured for Gibbs.' },
      { title: 'Milliseconds', help: 'For one replication, on this machine.' },
    ],
    cells.map((cell) => [
      ...cellLabels(cell),
      withCommas(cell.replications),
      String(cell.thin),
      orAbsent(cell.acceptance, twoDecimals),
      orAbsent(cell.paper?.acceptance, twoDecimals),
      orAbsent(cell.ess, withCommas),
      significant(1000 * cell.seconds, 2),
    ]),
  );
}

function designBlocks({ cells, planned, command }: Study<unknown>, text: string): Block[] {
  const unfinished: Block[] =
    cells.length < planned
      ? [{ kind: 'lead', text: `${cells.length} of ${counted(planned, 'cell')} finished.` }]
      : [];
  return [
    ...unfinished,
    paragraph(`${text} The paper is: ${MULDER_2015.reference}`),
    ...commandBlocks(command),
  ];
}

export function studyDocument(study: Study, figures: Figure[] = []): Document {
  const text = `Each data set is simulated from von Mises groups and fitted with a flat prior, by one chain of ${counted(study.draws, 'draw')} or, for the exact rows, by quadrature. Every sampler sees the same data sets.`;
  return {
    title: 'Simulation study',
    sections: [
      { id: 'design', title: 'Design', blocks: designBlocks(study, text) },
      ...(figures.length
        ? [{ id: 'coverage', title: 'Coverage', blocks: figureBlocks(figures) }]
        : []),
      ...Array.from(
        group(study.cells, (cell) => cell.groups),
        ([groups, cells]) => ({
          id: `groups-${groups}`,
          title: counted(groups, 'group'),
          blocks: [meansTable(cells), concentrationTable(cells), runsTable(cells)],
        }),
      ),
    ],
  };
}

export function termsDocument(study: Study<TermsResult>): Document {
  const designs = [...group(study.cells, ({ groups, n }) => `J = ${groups}, n = ${n}`)];
  const cellText = (cell?: TermsResult): string =>
    cell
      ? `${cell.largestTerm}${cell.largestTerm === cell.terms ? '+' : ''}${cell.paper === null ? '' : ` (${cell.paper})`}`
      : '';
  const rows = [...new Set(study.cells.map((cell) => cell.kappa))].map((kappa) => [
    String(kappa),
    ...designs.map(([, cells]) => cellText(cells.find((cell) => cell.kappa === kappa))),
  ]);
  const text =
    `The Gibbs sampler bounds κ by the smallest of Z terms. The table gives the highest term that was ever the smallest, in ${counted(study.draws, 'iteration')} on each data set, ` +
    'with the paper’s figure in brackets. A Z below it biases κ, and a + marks a cell that reached Z itself.';
  return {
    title: 'Choosing Z',
    sections: [
      { id: 'design', title: 'Design', blocks: designBlocks(study, text) },
      {
        id: 'terms',
        title: 'Results',
        blocks: [
          {
            kind: 'table',
            title: 'Highest term needed',
            columns: [{ title: 'κ' }, ...designs.map(([title]) => ({ title }))],
            rows,
          },
        ],
      },
    ],
  };
}
