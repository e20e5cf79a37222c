// Slopes when subjects are averaged, and are in several groups.
import { greatest } from 'd3-array';
import type { DataGroup } from '../../data/dataset';
import { mean, sum } from '../../numerics/arrays';
import { crossProducts, type Observed } from '../../statistics/regression/observed';
import { namesOf } from '../../text/phrases';
import type { Comparisons, SlopeSource } from '../comparisons';
import type { FlatFit } from '../flat-fit';

/** The design effect on a slope of subjects that are in several groups (Scott and Holt 1982). */
function varianceInflation(groups: DataGroup[], k: number): number {
  const bySubject = new Map<number, { residual: number; covariate: number }[]>();
  for (const { subjects, observed, resultant } of groups) {
    const column = observed?.covariates[k] ?? [];
    const centre = mean(column);
    subjects?.means.forEach(({ id, direction }, i) => {
      bySubject.set(id, [
        ...(bySubject.get(id) ?? []),
        { residual: Math.sin(direction - resultant.direction), covariate: column[i] - centre },
      ]);
    });
  }
  const rows = [...bySubject.values()];
  const squares = (part: 'residual' | 'covariate'): number =>
    sum(rows.flat().map((row) => row[part] ** 2));
  const products = (part: 'residual' | 'covariate'): number =>
    sum(rows.map((own) => sum(own.map((row) => row[part])) ** 2)) - squares(part);
  const pairs = sum(rows.map(({ length }) => length * (length - 1)));
  const likeness = products('residual') / pairs / (squares('residual') / rows.flat().length);
  return Math.max(1, 1 + (likeness * products('covariate')) / squares('covariate'));
}

const varianceIn = ({ tests, column, inflation }: SlopeSource): number =>
  inflation * tests.slopes[column].variance;

/** If a covariate changes within subjects: the pair whose turns show most of that change. */
function withinSubjects(name: string, fitsOfTurns: FlatFit[]): SlopeSource | undefined {
  const candidates = fitsOfTurns.flatMap((turns) => {
    const column = namesOf(turns.engine.covariates).indexOf(name);
    return column >= 0 ? [{ ...turns, column, inflation: 1, within: true }] : [];
  });
  const changeIn = ({ engine, column }: SlopeSource): number =>
    crossProducts(engine.samples.groups[0].observed as Observed)[column][column];
  return greatest(candidates, changeIn);
}

export function slopeSources(
  flat: FlatFit,
  column: number,
  fitsOfTurns: FlatFit[],
): ReturnType<Comparisons['slope']> {
  const { samples, covariates } = flat.engine;
  const across = {
    ...flat,
    column,
    inflation: varianceInflation(samples.groups, column),
    within: false,
  };
  const inside = withinSubjects(covariates[column].name, fitsOfTurns);
  return { across, best: inside && varianceIn(inside) < varianceIn(across) ? inside : across };
}
