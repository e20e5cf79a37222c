// Does the spread differ, and between which groups most?
import { greatest, least } from 'd3-array';
import type { Analysis } from '../analysis/analysis';
import { VERDICT_LEVEL } from '../analysis/levels';
import { testEqualSpread } from '../model/equal-spread';
import { kappaRatio } from '../model/kappa-ratio';
import { testOf, type Grounds, type Test } from '../result/result';

/** Summary rows have only the likelihood ratio, which takes outliers for a difference. */
function spreadTest({ samples, assumptions }: Analysis): { test: Test; scatter: (number | null)[] } | null {
  const { checks } = assumptions();
  const { grid, effective: groups } = samples;
  if (samples.input.summary) {
    const scatter = groups.map(({ resultant: { size, gap } }) => (size > 1 ? gap / (size - 1) : null));
    return checks.equalKappa && { test: testOf(checks.equalKappa), scatter };
  }
  const found = testEqualSpread(groups, grid.step);
  return found && { test: { statistic: found.f, df: [found.df1, found.df2], p: found.p }, scatter: found.distances };
}

export function spreadGrounds(analysis: Analysis): Grounds['spread'] {
  const found = spreadTest(analysis);
  if (!found) return null;
  const tested = analysis.samples.effective.flatMap((group, j) =>
    found.scatter[j] === null ? [] : [{ ...group, scatter: found.scatter[j] }],
  );
  const [tight, loose] = [least, greatest].map((extreme) => extreme(tested, (group) => group.scatter) ?? tested[0]);
  const [from, to] = [tight, loose].map((group) => analysis.samples.posteriors.alone(group.resultant));
  return { ...found.test, tight: tight.name, loose: loose.name, kappaRatio: from && to && kappaRatio(from, to, VERDICT_LEVEL) };
}
