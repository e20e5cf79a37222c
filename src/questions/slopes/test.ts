// Does each covariate turn the mean, and by how much?
import { greatest } from 'd3-array';
import type { Pairing } from '../../analysis/pairing';
import type { DataGroup } from '../../data/dataset';
import type { Pair } from '../../design/hypotheses';
import type { Model } from '../../design/model';
import type { Covariate } from '../../engines/engine';
import { NO_ESTIMATE, slopeEstimate } from '../../engines/estimates';
import {
  type FittedRegression,
  FIXED_RUN,
  type Regression,
} from '../../engines/regression/regression';
import { ERROR_RATE, VERDICT_LEVEL } from '../../model/levels';
import { crossProducts, link, twoValuesOf } from '../../model/regression/observed';
import { type Peak, stepsTo } from '../../model/regression/peaks';
import { concatenate, mean, sum } from '../../numerics/arrays';
import { toSpan } from '../../numerics/circle';
import { dot } from '../../numerics/matrix';
import { type Estimate, type SlopeGrounds, testOf } from '../../result/result';

/** At two standard deviations from the mean, the slope is then a third less. */
const BENDING_BETA = 0.35;
/** In standard deviations of the main peak. A nearer one is only a shoulder. */
const RIVALS_APART = 8;

/** A subject that is in several groups says less about a slope than as many subjects would. */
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

/**
 * Whether so many draws lie on another, distant peak that their mean and interval would describe
 * neither.
 */
function hasRivalPeak(regression: Regression, model: Model): boolean {
  const [main, ...others] = regression.landscape(regression.weightingOf(model)).peaks;
  const distance = (from: Peak, beta: number[]): number => Math.hypot(...stepsTo(from, beta));
  const rivals = others.filter(({ beta }) => distance(main, beta) > RIVALS_APART);
  if (rivals.length === 0) return false;
  const columns = regression.draws(model, FIXED_RUN).slopes.map(concatenate);
  const isAway = (beta: number[]): boolean =>
    distance(main, beta) > RIVALS_APART / 2 &&
    rivals.some((rival) => distance(rival, beta) < distance(main, beta));
  return (
    mean(columns[0].map((_, i) => Number(isAway(columns.map((column) => column[i]))))) >
    ERROR_RATE / 2
  );
}

/** One regression's word on one of its slopes. */
interface Source extends FittedRegression {
  column: number;
  inflation: number;
  within: boolean;
}

/** The pair whose subjects' turns show most of this covariate, if it changes within them. */
function withinSubjects(pairing: Pairing, k: number, pairs: Pair[]): Source | null {
  const candidates = pairs.flatMap(([a, b]) => {
    const fit = pairing.sharperTurns(a, b)?.onChanges;
    return fit?.changed.includes(k)
      ? [{ ...fit, column: fit.changed.indexOf(k), inflation: 1, within: true }]
      : [];
  });
  return (
    greatest(candidates, ({ observed, column }) => crossProducts(observed)[column][column]) ?? null
  );
}

function sizeFrom(
  { regression, model, column, inflation }: Source,
  turnOf: (beta: number) => number,
): Estimate {
  const chains = regression.draws(model, FIXED_RUN).slopes[column];
  const {
    mean: centre,
    lower,
    upper,
  } = slopeEstimate(
    chains.map((chain) => chain.map(turnOf)),
    VERDICT_LEVEL,
  );
  const widened = (end: number | null): number =>
    (centre ?? 0) + Math.sqrt(inflation) * ((end ?? 0) - (centre ?? 0));
  return { mean: centre, lower: widened(lower), upper: widened(upper) };
}

const widthOf = ({ regression, model, column, inflation }: Source): number => {
  const row = regression.landscape(regression.weightingOf(model)).peaks[0].spread[column];
  return inflation * dot(row, row);
};

/**
 * `hasDirection` says whether any group is oriented. If none is, a slope that is not shown has no
 * size to speak of.
 */
export function slopeGrounds(
  fit: FittedRegression,
  covariates: Covariate[],
  pairing: Pairing,
  pairs: Pair[],
  hasDirection: boolean,
): SlopeGrounds[] {
  const { input, groups } = pairing.samples;
  return covariates.map(({ centre, sd, beta: peak }, k) => {
    const across = {
      ...fit,
      column: k,
      inflation: pairing.isShared ? varianceInflation(groups, k) : 1,
      within: false,
    };
    const inside = withinSubjects(pairing, k, pairs);
    const source = inside && widthOf(inside) < widthOf(across) ? inside : across;
    const test = source.tests.slope(source.column, source.inflation);
    const values = source.within
      ? null
      : twoValuesOf(
          groups.flatMap((group) => group.observed ?? []),
          k,
        );
    const turnOf = (beta: number): number =>
      toSpan(values ? link(beta * values[1]) - link(beta * values[0]) : (2 * beta) / sd, input);
    const isSized =
      (test.p < ERROR_RATE || hasDirection || source.within) &&
      !hasRivalPeak(source.regression, source.model);
    return {
      ...testOf(test),
      ...(isSized ? sizeFrom(source, turnOf) : NO_ESTIMATE),
      between: values && [centre + sd * values[0], centre + sd * values[1]],
      bends: !values && !source.within && Math.abs(peak) > BENDING_BETA,
      within: source.within,
      widening: Math.sqrt(source.inflation),
    };
  });
}
