// Where two groups share subjects, each subject's turn from one to the other is an angle too.
import { type DataGroup, withSeries } from '../data/dataset';
import { modelWith } from '../design/model';
import type { Samples } from '../design/samples';
import { type FittedRegression, Regression } from '../engines/regression/regression';
import { DirectionCurve } from '../model/direction-curve';
import {
  adjustedAngles,
  crossProducts,
  type Observed,
  SPARE_ROWS,
} from '../model/regression/observed';
import type { Resultant } from '../model/resultant';
import { type Group, groupOf } from '../model/tally';
import { indices, sum } from '../numerics/arrays';
import { invertRatioComplement } from '../numerics/bessel';
import { wrapPositive } from '../numerics/circle';
import { cholesky } from '../numerics/matrix';

export const FEWEST_SHARED = 3;

export interface Turns extends DataGroup {
  /**
   * Where covariates change within subjects: the turns' regression on those changes, whose mean is
   * the turn at no change.
   */
  onChanges?: FittedRegression & { observed: Observed; changed: number[] };
}

/** n·r·κ̂: the precision of a mean. */
const precisionOf = ({ size, length, gap }: Resultant): number =>
  length * invertRatioComplement(gap / size);

export class Pairing {
  /** Whether any two groups have enough subjects in common to be compared within them. */
  readonly isShared: boolean;
  /** For each group, its subjects' directions by their ids. */
  readonly directions: Map<number, number>[];
  private readonly sharper = new Map<string, Turns | null>();

  constructor(readonly samples: Samples) {
    const { groups, input } = samples;
    this.directions = groups.map(
      ({ subjects }) => new Map(subjects?.means.map(({ id, direction }) => [id, direction])),
    );
    const isNested =
      sum(groups.map(({ resultant }) => resultant.size)) <
      (input.subjects ?? Infinity) + FEWEST_SHARED;
    this.isShared =
      !isNested && groups.some((_, a) => groups.some((_, b) => a < b && this.turns(a, b)));
  }

  /** Null if the groups share too few subjects. */
  turns(a: number, b: number): DataGroup | null {
    const [from, to] = [this.samples.groups[a], this.samples.groups[b]];
    const turns: number[] = [];
    for (const [id, end] of this.directions[b]) {
      const start = this.directions[a].get(id);
      if (start !== undefined) turns.push(wrapPositive(end - start));
    }
    if (turns.length < FEWEST_SHARED) return null;
    const inOrder = Float64Array.from(turns);
    const group = groupOf(`${to.name} − ${from.name}`, inOrder);
    return from.series || to.series ? withSeries([{ group, inOrder }])[0] : group;
  }

  /**
   * The turns, if they give the sharper contrast. That is judged by spread alone, so the choice
   * cannot favour a finding.
   */
  sharperTurns(a: number, b: number): Turns | null {
    if (!this.isShared) return null;
    const { samples, sharper } = this;
    const key = `${a} ${b}`;
    if (!sharper.has(key)) {
      const [from, to] = [samples.groups[a], samples.groups[b]];
      const found = this.turns(a, b);
      const turns = found && withChanges(found, from, to);
      const varianceOf = (group: Group): number =>
        1 / precisionOf(samples.allowingForRounding(group));
      sharper.set(
        key,
        turns && varianceOf(turns) < varianceOf(from) + varianceOf(to) ? turns : null,
      );
    }
    return sharper.get(key) ?? null;
  }
}

/**
 * Where a covariate changes within subjects, their turns are regressed on its change. Null if that
 * cannot be done.
 */
function withChanges(turns: Group, from: DataGroup, to: DataGroup): Turns | null {
  if (!from.observed || !to.observed) return turns;
  const [starts, ends] = [from.observed, to.observed];
  const places = new Map(from.subjects?.means.map(({ id }, i) => [id, i]));
  const pairs = (to.subjects?.means ?? []).flatMap(({ id }, end) =>
    places.has(id) ? [[places.get(id) ?? 0, end]] : [],
  );
  const change = (before: Float64Array, after: Float64Array): Float64Array =>
    Float64Array.from(pairs, ([start, end]) => after[end] - before[start]);
  const changes = starts.covariates.map((column, k) => change(column, ends.covariates[k]));
  const changed = indices(changes.length).filter((k) => changes[k].some((value) => value !== 0));
  const covariates = changed.map((k) => changes[k]);
  if (covariates.length === 0) return turns;
  const observed = {
    angles: change(starts.angles, ends.angles),
    weights: new Float64Array(pairs.length).fill(1),
    covariates,
  };
  const isIdentified = cholesky(crossProducts(observed)).every((row, k) => row[k] > 1e-6);
  if (!isIdentified || pairs.length < covariates.length + 1 + SPARE_ROWS) return null;
  const regression = new Regression([observed]);
  const { deviance } = regression.landscape({ separate: false, shares: [1] });
  const model = modelWith(deviance.resultantsAt(regression.beta), false);
  const tests = regression.tests(model, [new DirectionCurve(model.updated[0])], 0);
  const unchanged = adjustedAngles(observed, regression.beta).map((turn) => wrapPositive(turn));
  return {
    ...groupOf(turns.name, unchanged),
    onChanges: { regression, model, tests, observed, changed },
  };
}
