import type { Analysis } from '../../analysis/analysis';
import type { DataGroup } from '../../data/dataset';
import { noiseInMeans } from '../../design/subjects';
import { circularSd } from '../../model/classical';
import { testEqualDistributions } from '../../model/equal-distributions';
import { pooledTally } from '../../model/tally';
import { type Test, testOf, testVerdict } from '../../result/result';
import type { Fields, Inquiry } from '../question';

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
  const { groups, effective, pooled, isJudged } = samples;
  const tallies = effective.flatMap(({ tally }, j) => (isJudged[j] && tally) || []);
  if (
    samples.areResiduals ||
    !pooled ||
    tallies.length < 2 ||
    !areOnEqualFooting(groups.filter((_, j) => isJudged[j]))
  )
    return null;
  const areAll = groups.every(({ series }, j) => isJudged[j] && !series);
  const test = testEqualDistributions(tallies, areAll ? pooled : pooledTally(tallies));
  return test && testOf(test);
}

export function testDistributions({ analysis }: Inquiry): Fields {
  const distributions = distributionsTest(analysis);
  return { verdict: { distributions: testVerdict(distributions), grounds: { distributions } } };
}
