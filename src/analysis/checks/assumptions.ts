// Tests of the model's assumptions, and the classical tests of equal means. All use the data alone.
import type { Dataset } from '../../data/dataset';
import { testAxial } from '../../model/axial-check';
import { mardiaWatsonWheeler, watsonWilliams } from '../../model/classical';
import { combinedP } from '../../model/combine-tests';
import { testEqualKappa } from '../../model/equal-kappa';
import type { ShapeTest } from '../../model/goodness-of-fit';
import { testTrend } from '../../model/regression/trend-check';
import type { Group, Tally } from '../../model/tally';
import { sum } from '../../numerics/arrays';
import type { Checks } from '../../result/result';
import { isAdjusted, type Adjusted } from '../engines/covariates';

export const CHECK_LEVEL = 0.05;
/** With many angles any test fails. A misfit counts only if some arc's probability is wrong by this much. */
const LEAST_MISFIT = 0.02;

export const failsShape = ({ shape }: Pick<Checks, 'shape'>): boolean =>
  shape !== null && shape.p < CHECK_LEVEL && shape.distance >= LEAST_MISFIT;
/** A trend counts only if it is plain, and holds this share of the residuals' variance. */
export const failsTrend = (trend: Checks['trend'] | undefined): boolean => Boolean(trend && trend.p < 0.01 && trend.share >= 0.01);
export const failsAxial = ({ axial }: Checks): boolean => axial !== null && axial.p < CHECK_LEVEL;

/** One p-value for all the groups that could be tested, and the groups most to blame. */
function overGroups<Test extends { p: number }>(
  groups: Group[],
  test: (group: Group, j: number) => Test | null,
): { p: number; blamed: (Test & { name: string })[] } | null {
  const tests = groups.flatMap((group, j) => {
    const found = test(group, j);
    return found ? [{ ...found, name: group.name }] : [];
  });
  if (tests.length === 0) return null;
  const least = Math.min(...tests.map(({ p }) => p));
  return { p: combinedP(tests.map(({ p }) => p)), blamed: tests.filter(({ p }) => p < CHECK_LEVEL || (p === least && p < 1)) };
}

function trendCheck({ groups, input, regression }: Adjusted): Checks['trend'] {
  const test = testTrend(
    groups.flatMap((group) => group.observed ?? []),
    regression.beta,
  );
  return test && { ...test, covariate: input.covariate[test.covariate] };
}

function equalMeanTests(dataset: Dataset, pooled: Tally | null, checks: Pick<Checks, 'equalKappa' | 'shape' | 'axial'>): Checks {
  // Neither test can allow for a covariate.
  if (isAdjusted(dataset)) return { ...checks, watsonWilliams: null, mardiaWatsonWheeler: null, trend: trendCheck(dataset) };
  const { groups, input } = dataset;
  const parametric = watsonWilliams(groups.map((group) => group.resultant));
  const ranks =
    pooled &&
    mardiaWatsonWheeler(
      groups.flatMap((group) => group.tally ?? []),
      pooled,
    );
  const isShared = sum(groups.map(({ resultant }) => resultant.size)) > (input.subjects ?? Infinity);
  const caveats = (...broken: (string | false)[]): string[] =>
    [...broken, isShared && 'the groups share subjects', groups.some(({ series }) => series) && 'the rows are a series'].filter(
      (caveat) => caveat !== false,
    );
  const unequal = checks.equalKappa !== null && checks.equalKappa.p < CHECK_LEVEL;
  const all: Checks = { ...checks, watsonWilliams: null, mardiaWatsonWheeler: null, trend: null };
  if (parametric) {
    const { kappa, ...test } = parametric;
    const needed = groups.length === 2 ? 2 : 1;
    all.watsonWilliams = {
      ...test,
      caveats: caveats(
        kappa < needed && `κ is below ${needed}`,
        unequal && 'the concentrations differ',
        failsShape(all) && 'the data are not von Mises',
      ),
    };
  }
  if (ranks) {
    const size = groups.reduce((total, group) => total + group.resultant.size, 0);
    const small = groups.some((group) => group.resultant.size < 10);
    all.mardiaWatsonWheeler = {
      ...ranks,
      caveats: caveats(
        small && 'a group has fewer than 10 angles',
        pooled.angles.length < Math.min(30, size / 2) && 'many angles are tied',
      ),
    };
  }
  return all;
}

/** `shapes` holds each group's own test. */
export function checksOf(dataset: Dataset, pooled: Tally | null, step: number, shapes: (ShapeTest | null)[]): Checks {
  const { groups, input } = dataset;
  const shape = overGroups(groups, (_, j) => shapes[j]);
  const axial = input.axial
    ? null
    : overGroups(groups, (group) => {
        const p = testAxial(group);
        return p === null ? null : { p };
      });
  return equalMeanTests(dataset, pooled, {
    equalKappa: testEqualKappa(
      groups.map((group) => group.resultant),
      step,
    ),
    shape: shape && {
      p: shape.p,
      distance: Math.max(0, ...shape.blamed.map((test) => test.distance)),
      groups: shape.blamed.map((test) => test.name),
    },
    axial: axial && { p: axial.p, groups: axial.blamed.map((test) => test.name) },
  });
}
