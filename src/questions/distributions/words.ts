import { cycleOf } from '../../numerics/circle';
import { joinWithAnd, quoted } from '../../text/phrases';
import { directionText } from '../../wording/format-angle';
import { methodsPhrase } from '../methods/names';
import { type Phrases, sentence } from '../phrases';
import { type Citations, MAAG } from '../sources';
import type { DistributionsClaim } from './claims';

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
  `Whole distributions were compared by ${methodsPhrase([{ method: 'watson-u2' }], cite)}${facts.judged.length > 2 ? ` for several samples ${cite.of(MAAG)}` : ''}.`;
