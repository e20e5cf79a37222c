import { maxIndex, minIndex } from 'd3-array';
import type { Analysis } from '../../analysis/analysis';
import type { Samples } from '../../design/samples';
import { noiseInMeans } from '../../design/subjects';
import { indices } from '../../numerics/arrays';
import { type Grounds, type Test, testOf, testVerdict } from '../../result/result';
import { testEqualKappa } from '../../statistics/equal-kappa';
import { kappaRatio } from '../../statistics/kappa-ratio';
import { VERDICT_LEVEL } from '../../statistics/levels';
import type { Fields, Inquiry } from '../topic';
import { testEqualSpread } from './brown-forsythe';

/** Summary rows have only the likelihood ratio, which takes outliers for a difference. */
function spreadTest(
  { groups, effective, input, recordedStep }: Samples,
  tested: number[],
): { test: Test; scatter: number[] } | null {
  const samples = tested.map((j) => effective[j]);
  if (input.summary) {
    const resultants = samples.map((group) => group.resultant);
    const test = testEqualKappa(resultants, recordedStep);
    return (
      test && {
        test: testOf('equal-kappa', test),
        scatter: resultants.map(({ size, gap }) => gap / (size - 1)),
      }
    );
  }
  const test = testEqualSpread(samples, recordedStep, noiseInMeans(tested.map((j) => groups[j])));
  return test && { test: testOf('brown-forsythe', test), scatter: test.distances };
}

/** No one spread describes two peaks, so such groups are left out. */
function spreadGrounds({ engine, samples, assumptions }: Analysis): Grounds['spread'] {
  const tested = indices(samples.groups.length).filter(
    (j) => samples.isJudged[j] && !assumptions().peaks[j],
  );
  const found = spreadTest(samples, tested);
  if (!found) return null;
  const [tight, loose] = [minIndex, maxIndex].map(
    (extreme) => samples.effective[tested[extreme(found.scatter)]],
  );
  const [from, to] = [tight, loose].map((group) => engine.alone(group.resultant));
  return {
    ...found.test,
    tight: tight.name,
    loose: loose.name,
    kappaRatio: from && to && kappaRatio(from, to, VERDICT_LEVEL),
  };
}

export function testSpread({ analysis, hypotheses, fitted, settings }: Inquiry): Fields {
  const spread = spreadGrounds(analysis);
  const contrasts = hypotheses.pairs.map((pair) => {
    const [from, to] = pair.map((j) => analysis.engine.alone(fitted.model.updated[j]));
    return { kappaRatio: from && to && kappaRatio(from, to, settings.level) };
  });
  return { contrasts, verdict: { spread: testVerdict(spread), grounds: { spread } } };
}
