import type { DistributionsClaim } from '../../claims/distributions';
import { cycleOf } from '../../numerics/circle';
import { joinWithAnd, quoted } from '../../text/phrases';
import { directionText } from '../format-angle';
import { sentence, type Phrases } from '../phrases';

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
