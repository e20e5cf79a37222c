// How well each subject holds its own course, and whether that differs between groups.
import { group as groupBy, transpose } from 'd3-array';
import { indices, mean, sum } from '../numerics/arrays';
import { cholesky, diagonal, dot, type Matrix, solveLower, times } from '../numerics/matrix';
import { fTail, type FTest } from '../numerics/special';
import { FEWEST_TO_JUDGE } from '../statistics/levels';
import type { Samples } from './samples';
import { type BySubject, linkedSets, meanCosinesIn } from './subjects';

function centringBy(sizes: number[]): Matrix {
  const total = sum(sizes);
  return sizes.map((a, j) => sizes.map((b, k) => Number(j === k) * a - (a * b) / total));
}

/** Groups that share no subjects have no covariance, so most columns of `sparse` have one entry. */
function timesSparse(matrix: Matrix, sparse: Matrix): Matrix {
  const entries = sparse.map((column) => indices(column.length).filter((i) => column[i] !== 0));
  return matrix.map((row) =>
    entries.map((own, k) => own.reduce((total, i) => total + row[i] * sparse[k][i], 0)),
  );
}

/** C′(CC′)⁻¹C */
function projectionOn(contrasts: Matrix): Matrix {
  const root = cholesky(contrasts.map((row) => times(contrasts, row)));
  const columns = transpose<number>(contrasts).map((column) => solveLower(root, column));
  return columns.map((column) => times(columns, column));
}

/**
 * Do the groups' averages differ? This is the ANOVA-type statistic (Brunner, Dette and Munk 1997),
 * of the given contrasts, or else of all the groups weighted by size. It is Welch's t test for two separate groups, the paired t test
 * for two shared ones, and Greenhouse and Geisser's for more. Subjects may miss groups, and
 * variances may differ. Null if the values do not vary.
 */
export function testAverages(groups: BySubject[], contrasts?: Matrix): FTest | null {
  const sizes = groups.map(({ size }) => size);
  const averages = groups.map((values) => mean([...values.values()]));
  const errors = groupBy(
    groups.flatMap((values, j) =>
      Array.from(values, ([id, value]) => ({
        id,
        j,
        error: (value - averages[j]) / Math.sqrt(sizes[j] * (sizes[j] - 1)),
      })),
    ),
    ({ id }) => id,
  );
  const covariance = diagonal(groups.length, 0);
  for (const own of errors.values())
    for (const a of own) for (const b of own) covariance[a.j][b.j] += a.error * b.error;

  const hypothesis = contrasts ? projectionOn(contrasts) : centringBy(sizes);
  const product = timesSparse(hypothesis, covariance);
  const trace = sum(product.map((row, j) => row[j]));
  if (!(trace > 1e-24)) return null;
  const squares = (weight: (j: number, k: number) => number): number =>
    sum(product.map((row, j) => sum(row.map((value, k) => weight(j, k) * value * product[k][j]))));
  const blocks = linkedSets(
    Array.from(errors.values(), (own) => own.map(({ j }) => j)),
    groups.length,
  );
  const freedoms = blocks.map(
    (block) => Math.min(...sizes.filter((_, k) => blocks[k] === block)) - 1,
  );
  const centred = averages.map((average) => average - averages[0]);
  const f = dot(centred, times(hypothesis, centred)) / trace;
  const df1 = trace ** 2 / squares(() => 1);
  const df2 = trace ** 2 / squares((j, k) => (blocks[j] === blocks[k] ? 1 / freedoms[j] : 0));
  return { f, df1, df2, p: fTail(f, df1, df2) };
}

/** For each group, its subjects' mean cosines. Null if too few subjects have several rows. */
export const consistenciesIn = ({ groups, isJudged }: Samples): (BySubject | null)[] =>
  groups
    .map(meanCosinesIn)
    .map((bySubject, j) => (isJudged[j] && bySubject.size >= FEWEST_TO_JUDGE ? bySubject : null));

export function testEqualConsistency(consistencies: (BySubject | null)[]): FTest | null {
  const tested = consistencies.filter((bySubject) => bySubject !== null);
  return tested.length > 1 ? testAverages(tested) : null;
}
