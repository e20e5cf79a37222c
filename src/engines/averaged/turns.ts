// The fit of the subjects' turns between two groups.
import type { DataGroup } from '../../data/dataset';
import { type Pair, pairingOf } from '../../design/pairing';
import { sharedSubjects } from '../../design/subjects';
import { sum } from '../../numerics/arrays';
import { invertRatioComplement } from '../../numerics/bessel';
import { cholesky } from '../../numerics/matrix';
import { crossProducts, type Observed, SPARE_ROWS } from '../../statistics/regression/observed';
import type { Resultant } from '../../statistics/resultant';
import { NO_GRID } from '../../statistics/rounding';
import type { Group } from '../../statistics/tally';
import { namesOf } from '../../text/phrases';
import type { Engine } from '../engine';
import { ExactEngine } from '../exact/engine';
import { type FixedRun, type FlatFit, flatFitOf } from '../flat-fit';
import { RegressionEngine } from '../regression/engine';

/** n·r·κ̂: the precision of a mean. */
const precisionOf = ({ size, length, gap }: Resultant): number =>
  length * invertRatioComplement(gap / size);

/**
 * An engine for one group, the `turns`. Where covariates change within subjects, the turns are
 * regressed on those changes, and their mean is the turn at no change. Null if too few subjects are
 * shared for that.
 */
function engineForTurns(
  { samples, covariates }: Engine,
  turns: DataGroup,
  pair: Pair,
): Engine | null {
  const [from, to] = pair.map((j) => samples.groups[j]);
  const shared = sharedSubjects(from, to);
  function change(of: (rows: Observed) => Float64Array): Float64Array {
    const [starts, ends] = [from, to].map(({ observed }) => of(observed as Observed));
    return Float64Array.from(shared, ([start, end]) => ends[end] - starts[start]);
  }
  const changed = covariates
    .map(({ name, sd }, k) => ({ name, sd, changes: change((rows) => rows.covariates[k]) }))
    .filter(({ changes }) => changes.some((value) => value !== 0));
  if (changed.length === 0) return new ExactEngine(samples.derived([turns]));
  const rows = {
    angles: change(({ angles }) => angles),
    weights: new Float64Array(shared.length).fill(1),
    covariates: changed.map(({ changes }) => changes),
  };
  const isIdentified = cholesky(crossProducts(rows)).every((row, k) => row[k] > 1e-6);
  if (!isIdentified || shared.length < changed.length + 1 + SPARE_ROWS) return null;
  const inOwnUnits = changed.map(({ changes, sd }) => changes.map((value) => value * sd));
  return new RegressionEngine(
    {
      groups: [{ ...turns, observed: { ...rows, covariates: inOwnUnits } }],
      input: { ...samples.input, covariate: namesOf(changed) },
      grid: NO_GRID,
      order: 'independent',
      warnings: [],
    },
    changed.map(({ sd }) => ({ centre: 0, sd })),
  );
}

/**
 * The fit of the turns, if they give a sharper contrast than the groups' means do. That is judged by
 * spread alone, so the choice cannot favour a finding.
 */
export function sharperTurns(engine: Engine, pair: Pair, run: FixedRun): FlatFit | null {
  const { samples } = engine;
  const found = pairingOf(samples).turns(...pair);
  const turns = found && engineForTurns(engine, found, pair);
  const varianceOf = (group: Group): number => 1 / precisionOf(samples.allowingForRounding(group));
  const unpaired = sum(pair.map((j) => varianceOf(samples.groups[j])));
  return turns && varianceOf(turns.samples.groups[0]) < unpaired
    ? flatFitOf(turns, false, run)
    : null;
}
