// Where two groups share subjects, each subject's turn from one to the other is an angle too.
import { withSeries, type DataGroup, type Dataset } from '../../data/dataset';
import { adjustedAngles, crossProducts, SPARE_ROWS, type Observed } from '../../model/regression/observed';
import type { Resultant } from '../../model/resultant';
import { groupOf, type Group } from '../../model/tally';
import { indices } from '../../numerics/arrays';
import { invertRatioComplement } from '../../numerics/bessel';
import { wrapPositive } from '../../numerics/circle';
import { cholesky } from '../../numerics/matrix';
import { Regression } from '../engines/regression';
import { flatModel, type Model } from '../model';
import { allowingForRounding } from '../samples';

export const FEWEST_SHARED = 3;

/** `changed` lists the covariates that are the columns of its `observed`. */
export type Turns = DataGroup & { changed?: number[] };

const directionsById = new WeakMap<DataGroup, Map<number, number>>();

export function directionsOf(group: DataGroup): Map<number, number> {
  const found = directionsById.get(group) ?? new Map(group.subjects?.means.map(({ id, direction }) => [id, direction]));
  directionsById.set(group, found);
  return found;
}

/** Null if they share too few subjects. */
export function turnsBetween(from: DataGroup, to: DataGroup): DataGroup | null {
  if (!to.subjects) return null;
  const starts = directionsOf(from);
  const turns: number[] = [];
  for (const { id, direction } of to.subjects.means) {
    const start = starts.get(id);
    if (start !== undefined) turns.push(wrapPositive(direction - start));
  }
  if (turns.length < FEWEST_SHARED) return null;
  const inOrder = Float64Array.from(turns);
  const group = groupOf(`${to.name} − ${from.name}`, inOrder);
  return from.series || to.series ? withSeries([{ group, inOrder }])[0] : group;
}

/** Whether any two groups have enough subjects in common to be compared within them. */
export function sharesSubjects({ groups, input }: Dataset): boolean {
  const isNested = groups.reduce((total, { resultant }) => total + resultant.size, 0) < (input.subjects ?? Infinity) + FEWEST_SHARED;
  return !isNested && groups.some((from, a) => groups.some((to, b) => a < b && turnsBetween(from, to)));
}

/** Where a covariate changes within subjects, their turns are regressed on its change. They have no `observed` if none does, and are null if that cannot be done. */
function withChanges(turns: Group, from: DataGroup, to: DataGroup): Turns | null {
  if (!from.observed || !to.observed) return turns;
  const [starts, ends] = [from.observed, to.observed];
  const places = new Map(from.subjects?.means.map(({ id }, i) => [id, i]));
  const pairs = (to.subjects?.means ?? []).flatMap(({ id }, end) => (places.has(id) ? [[places.get(id) ?? 0, end]] : []));
  const change = (before: Float64Array, after: Float64Array): Float64Array =>
    Float64Array.from(pairs, ([start, end]) => after[end] - before[start]);
  const changes = starts.covariates.map((column, k) => change(column, ends.covariates[k]));
  const changed = indices(changes.length).filter((k) => changes[k].some((value) => value !== 0));
  const covariates = changed.map((k) => changes[k]);
  if (covariates.length === 0) return turns;
  const observed = { angles: change(starts.angles, ends.angles), weights: new Float64Array(pairs.length).fill(1), covariates };
  const isIdentified = cholesky(crossProducts(observed)).every((row, k) => row[k] > 1e-6);
  if (!isIdentified || pairs.length < covariates.length + 1 + SPARE_ROWS) return null;
  const unchanged = adjustedAngles(observed, turnRegression(observed).regression.beta).map((turn) => wrapPositive(turn));
  return { ...groupOf(turns.name, unchanged), observed, changed };
}

/** n·r·κ̂: the precision of a mean. */
const weightOf = ({ size, length, gap }: Resultant): number => length * invertRatioComplement(gap / size);

const pairings = new WeakMap<Dataset, Map<string, Turns | null>>();

/** The turns, if they give the sharper contrast. That is judged by spread alone, so the choice cannot favour a finding. */
export function pairedTurns(dataset: Dataset, from: number, to: number): Turns | null {
  if (!dataset.input.subjects) return null;
  const known = pairings.get(dataset) ?? new Map<string, Turns | null>();
  pairings.set(dataset, known);
  const key = `${from} ${to}`;
  if (!known.has(key)) {
    const [a, b] = [dataset.groups[from], dataset.groups[to]];
    const found = turnsBetween(a, b);
    const turns = found && withChanges(found, a, b);
    const varianceOf = (group: Group): number => 1 / weightOf(allowingForRounding(dataset, group));
    known.set(key, turns && varianceOf(turns) < varianceOf(a) + varianceOf(b) ? turns : null);
  }
  return known.get(key) ?? null;
}

const regressions = new WeakMap<Observed, { regression: Regression; model: Model }>();

/** The turns' own regression, whose mean is the turn at no change in the covariates. */
export function turnRegression(observed: Observed): { regression: Regression; model: Model } {
  const known = regressions.get(observed);
  if (known) return known;
  const regression = new Regression([observed]);
  const { deviance } = regression.landscape({ separate: false, shares: [1] });
  const found = { regression, model: flatModel(deviance.resultantsAt(regression.beta), false) };
  regressions.set(observed, found);
  return found;
}
