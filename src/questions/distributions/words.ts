import { cycleOf } from '../../numerics/circle';
import { joinWithAnd, quoted } from '../../text/phrases';
import { directionText } from '../../wording/format-angle';
import { type Phrases, sentence } from '../phrases';
import { type Citations, source, WATSON_1962 } from '../sources';
import type { DistributionsClaim } from './claims';

const MAAG = source(
  ['Maag, U. R.'],
  1966,
  'A k-sample analogue of Watson’s U² statistic. Biometrika 53, 579–583',
);

export function wordDistributions(
  { test, leanOpposite }: DistributionsClaim,
  say: Phrases,
): string[] {
  const leans = say.facts.groups.map(
    ({ name, sampleMean }) =>
      `${quoted(name)} toward ${directionText(sampleMean ?? 0, cycleOf(say.input) / 8, say.input)}`,
  );
  return [
    sentence(
      `the groups ${say.they('differ')} in distribution (${say.test(test)})${leanOpposite ? `: they ${say.they('lean')} opposite ways, ${joinWithAnd(leans)}` : ''}`,
    ),
  ];
}

export const distributionsMethod = ({ facts }: Phrases, cite: Citations): string =>
  `Whole distributions were compared by Watson’s U² test ${cite.of(facts.judged.length > 2 ? MAAG : WATSON_1962)}.`;
