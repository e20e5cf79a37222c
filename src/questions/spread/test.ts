import { maxIndex, minIndex } from 'd3-array';
import { type Grounds, testVerdict } from '../../result/result';
import { kappaRatio } from '../../statistics/kappa-ratio';
import { VERDICT_LEVEL } from '../../statistics/levels';
import type { Fields, Inquiry } from '../topic';
import { betweenAngles } from './measures';

function spreadGrounds(inquiry: Inquiry): Grounds['spread'] {
  const { engine, samples } = inquiry.analysis;
  const measure = betweenAngles(inquiry);
  const test = measure.test(measure.groups);
  if (!test) return null;
  const [tight, loose] = [minIndex, maxIndex].map(
    (extreme) => samples.effective[measure.groups[extreme(measure.scatter())]],
  );
  const [from, to] = [tight, loose].map((group) => engine.alone(group.resultant));
  return {
    ...test,
    tight: tight.name,
    loose: loose.name,
    kappaRatio: from && to && kappaRatio(from, to, VERDICT_LEVEL),
  };
}

export function testSpread(inquiry: Inquiry): Fields {
  const { analysis, hypotheses, fitted, settings } = inquiry;
  const spread = spreadGrounds(inquiry);
  const contrasts = hypotheses.pairs.map((pair) => {
    const [from, to] = pair.map((j) => analysis.engine.alone(fitted.model.updated[j]));
    return { kappaRatio: from && to && kappaRatio(from, to, settings.level) };
  });
  return { contrasts, verdict: { spread: testVerdict(spread), grounds: { spread } } };
}
