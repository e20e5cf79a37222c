// The test of whole distributions, and of each pair among a few groups.
import { classicalAmong } from '../../analysis/checks/classical';
import type { Samples } from '../../design/samples';
import type { Settings } from '../../options/options';
import type { Checks, Test } from '../../result/result';
import { groupsTerm, needsSingleAngles, pairsAmong, rowOf } from '../asked-tests';
import type { Question, Topical } from '../question';
import type { Inquiry } from '../topic';
import { distributionsTest } from './test';

/** The curves come with the question, unless the rows are weighted. */
export function prepareDistributions(samples: Samples, { overlap }: Settings): Partial<Settings> {
  needsSingleAngles(samples, 'A comparison of whole distributions');
  return { overlap: overlap ?? samples.input.weight === undefined };
}

export function askDistributions(
  inquiry: Inquiry,
  { verdict }: Topical,
): ReturnType<Question['ask']> {
  const { samples, assumptions } = inquiry.analysis;
  const term = groupsTerm(samples.input);
  if (inquiry.plan.test !== 'mardia-watson-wheeler')
    return {
      tests: [rowOf(term, 'watson-u2', verdict.grounds.distributions)],
      pairs: pairsAmong(inquiry, samples.judged, (pair) => distributionsTest(inquiry, pair)),
    };
  const ranksAmong = (among: number[]): Checks['mardiaWatsonWheeler'] =>
    classicalAmong(samples, among, assumptions().checks).mardiaWatsonWheeler;
  const asTest = (ranks: Checks['mardiaWatsonWheeler']): Test | null =>
    ranks && {
      method: 'mardia-watson-wheeler',
      symbol: 'W',
      statistic: ranks.w,
      df: [ranks.df],
      p: ranks.p,
    };
  const overall = ranksAmong(samples.judged);
  return {
    tests: [rowOf(term, 'mardia-watson-wheeler', asTest(overall))],
    pairs: pairsAmong(inquiry, samples.judged, (pair) => asTest(ranksAmong(pair))),
    broken: overall?.caveats ?? [],
  };
}
