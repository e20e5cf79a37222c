import type { Analysis } from '../../analysis/analysis';
import type { DataGroup } from '../../data/dataset';
import { noiseInMeans } from '../../design/subjects';
import { type Test, testOf, testVerdict } from '../../result/result';
import { circularSd } from '../../statistics/classical';
import { watsonU2 } from '../../statistics/watson-u2';
import type { Fields, Inquiry } from '../topic';

/** Of the variance of a group's angles. */
const MOST_UNEQUAL_NOISE = 0.25;

/** Means of few rows scatter more than means of many, and no rank test can allow for that. */
function areOnEqualFooting(groups: DataGroup[]): boolean {
  const noise = noiseInMeans(groups);
  const noisiest = Math.max(...noise);
  return groups.every(
    ({ resultant }, j) =>
      noisiest - noise[j] <= MOST_UNEQUAL_NOISE * (circularSd(resultant) ?? Infinity) ** 2,
  );
}

function distributionsTest({ samples }: Analysis): Test | null {
  const { groups, effective, isJudged, areResiduals } = samples;
  if (areResiduals || !areOnEqualFooting(groups.filter((_, j) => isJudged[j]))) return null;
  const test = watsonU2(effective.flatMap(({ tally }, j) => (isJudged[j] && tally) || []));
  return test && { ...testOf('watson-u2', test), symbol: 'U²' };
}

export function testDistributions({ analysis }: Inquiry): Fields {
  const distributions = distributionsTest(analysis);
  return { verdict: { distributions: testVerdict(distributions), grounds: { distributions } } };
}
