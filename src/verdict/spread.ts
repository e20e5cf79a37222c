// Does the spread differ, and between which groups most?
import { greatest, least } from 'd3-array';
import { surveyOf } from '../analysis/samples';
import type { Dataset } from '../data/dataset';
import { testEqualSpread } from '../model/equal-spread';
import { kappaRatio } from '../model/kappa-ratio';
import { posteriorAlone } from '../model/posterior';
import type { Grounds, Test } from '../result/result';
import { testOf, VERDICT_LEVEL } from './rules';

/** Summary rows have only the likelihood ratio, which takes outliers for a difference. */
function spreadTest(dataset: Dataset): { test: Test; scatter: (number | null)[] } | null {
  const { checks, grid, weighed: groups } = surveyOf(dataset);
  if (dataset.input.summary) {
    const scatter = groups.map(({ resultant: { size, gap } }) => (size > 1 ? gap / (size - 1) : null));
    return checks.equalKappa && { test: testOf(checks.equalKappa), scatter };
  }
  const found = testEqualSpread(groups, grid.step);
  return found && { test: { statistic: found.f, df: [found.df1, found.df2], p: found.p }, scatter: found.distances };
}

export function spreadGrounds(dataset: Dataset): Grounds['spread'] {
  const found = spreadTest(dataset);
  if (!found) return null;
  const tested = surveyOf(dataset).weighed.flatMap((group, j) =>
    found.scatter[j] === null ? [] : [{ ...group, scatter: found.scatter[j] }],
  );
  const [tight, loose] = [least, greatest].map((extreme) => extreme(tested, (group) => group.scatter) ?? tested[0]);
  const [from, to] = [tight, loose].map((group) => posteriorAlone(group.resultant));
  return { ...found.test, tight: tight.name, loose: loose.name, kappaRatio: from && to && kappaRatio(from, to, VERDICT_LEVEL) };
}
