// The comparisons of means: the design's own, or those of a test that the user named.
import type { Samples } from '../../design/samples';
import type { Comparisons } from '../../engines/comparisons';
import { type Test, testOf } from '../../result/result';
import { watsonWilliams } from '../../statistics/classical';
import type { Inquiry } from '../topic';

/** The classical test compares every group that is large enough, and knows nothing of the design. */
function byWatsonWilliams({ groups, isJudged, judged }: Samples): MeansComparisons {
  function testAmong(among: number[]): Test | null {
    const test =
      among.length > 1 &&
      among.every((j) => isJudged[j]) &&
      watsonWilliams(among.map((j) => groups[j].resultant));
    return test ? testOf('watson-williams', test) : null;
  }
  return {
    pair: ([from, to]) => ({
      test: testAmong([from, to]),
      estimate: (fitted, level) => fitted.difference(from, to, level),
      turns: null,
      shared: null,
    }),
    overall: () => testAmong(judged),
  };
}

export type MeansComparisons = Pick<Comparisons, 'pair' | 'overall'>;

export const comparisonsFor = ({ analysis, plan }: Inquiry): MeansComparisons =>
  plan.test === 'watson-williams' ? byWatsonWilliams(analysis.samples) : analysis.comparisons();
