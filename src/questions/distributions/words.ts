import { cycleOf } from '../../numerics/circle';
import { joinWithAnd, quoted } from '../../text/phrases';
import { directionText } from '../../wording/format-angle';
import { type Phrases, sentence } from '../phrases';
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
      `the groups differ in distribution (${say.cite(test)})${leanOpposite ? `: they lean opposite ways, ${joinWithAnd(leans)}` : ''}`,
    ),
  ];
}
