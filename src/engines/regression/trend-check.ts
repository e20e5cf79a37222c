// Does a trend remain in the residuals? It does if they differ between bands of a covariate, or if
// the groups have different slopes.
import { least, rank } from 'd3-array';
import { sum } from '../../numerics/arrays';
import { clusterTest, residualScores } from '../../statistics/clustering';
import { adjustedAngles, fewerRows, type Observed } from '../../statistics/regression/observed';

const MOST_ROWS = 5000;
const FEWEST_ROWS = 12;
const ROWS_PER_BAND = 12;
const BANDS = { least: 3, most: 8 };

export interface TrendTest {
  p: number;
  /** The share of the residuals' variance that the trend holds. */
  share: number;
  covariate: number;
  kind: 'curve' | 'slopes';
}

function bandsOf(values: number[], count: number): number[] {
  return Array.from(rank(values), (below) => Math.floor((count * below) / values.length));
}

/**
 * The worst of the tests, with its p-value multiplied by their number. A row counts once, whatever
 * its weight.
 */
export function testTrend(all: Observed[], beta: number[]): TrendTest | null {
  const share = MOST_ROWS / sum(all.map(({ angles }) => angles.length));
  const groups = all.map((group) => fewerRows(group, Math.ceil(share * group.angles.length)));
  const rows = groups.flatMap((group, j) =>
    Array.from(adjustedAngles(group, beta), (angle) => ({ group: String(j), angle })),
  );
  if (rows.length < FEWEST_ROWS) return null;
  const scores = residualScores(rows);
  const bands = Math.max(
    BANDS.least,
    Math.min(BANDS.most, Math.floor(rows.length / ROWS_PER_BAND)),
  );
  const tests = beta.flatMap((_, covariate): TrendTest[] => {
    const columns = groups.map(({ covariates }) => Array.from(covariates[covariate]));
    const curve = clusterTest(scores, bandsOf(columns.flat(), bands).map(String), {
      inside: 2,
      across: groups.length - 1,
    });
    const halves = columns.flatMap((column, j) => bandsOf(column, 2).map((half) => `${j} ${half}`));
    const slopes =
      groups.length > 1 && clusterTest(scores, halves, { inside: groups.length + 1, across: 0 });
    return [
      { ...curve, covariate, kind: 'curve' },
      ...(slopes ? [{ ...slopes, covariate, kind: 'slopes' as const }] : []),
    ];
  });
  const worst = least(tests, ({ p }) => p) ?? tests[0];
  return { ...worst, p: Math.min(1, worst.p * tests.length) };
}
