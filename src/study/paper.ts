import { least } from 'd3-array';
import tables from './paper-tables.json';

interface Scenario {
  groups: number;
  n: number;
  kappa: number;
}

export interface PaperCell {
  muMeans: number[];
  muCoverage: number;
  kappaMode: number;
  kappaCoverage: number;
  acceptance: number;
}

const isSame = (a: Scenario, b: Scenario): boolean =>
  a.groups === b.groups && a.n === b.n && a.kappa === b.kappa;

export function paperCell(cell: Scenario & { sampler: string; means: number[] }): PaperCell | null {
  const row = tables.cells.find((other) => isSame(other, cell) && other.sampler === cell.sampler);
  if (!row || cell.means.some((mean, j) => mean !== 20 * (j + 1))) return null;
  const { muMeans, muCoverage, kappaMode, kappaCoverage, acceptance } = row;
  return { muMeans, muCoverage, kappaMode, kappaCoverage, acceptance };
}

export const paperTerm = (cell: Scenario): number | null =>
  tables.terms.find((row) => isSame(row, cell))?.largestTerm ?? null;

/** The authors' thinning for Gibbs, in the nearest of their cells. */
export function paperThin({ groups, n, kappa }: Scenario): number {
  const distance = (row: Scenario): number =>
    Math.hypot(
      Math.log(row.groups / groups),
      Math.log(row.n / n),
      Math.log((row.kappa + 0.5) / (kappa + 0.5)),
    );
  return (
    least(
      tables.cells.filter((row) => row.sampler === 'gibbs'),
      distance,
    )?.thin ?? 1
  );
}
