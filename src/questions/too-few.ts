// Which groups are too small to be tested?
import { FEWEST_TO_JUDGE } from '../statistics/levels';
import type { ClaimedGroup, ClaimOf, Facts } from './claim';
import { type Phrases, sentence } from './phrases';
import type { Topic } from './topic';

interface TooFewClaim extends ClaimOf<'too-few'> {
  groups: ClaimedGroup[];
}

/** It leads only if there is nothing else to say. */
function tooFewClaims({ groups: all, judged }: Facts): TooFewClaim[] {
  const groups = all.filter((group) => !judged.includes(group));
  return groups.length
    ? [{ kind: 'too-few', priority: judged.length ? 'background' : 'finding', groups }]
    : [];
}

function wordTooFew({ groups }: TooFewClaim, say: Phrases): string[] {
  const few = `too few ${say.unit}s to judge`;
  return [
    say.facts.groups.length === 1
      ? `There ${say.they('be')} ${few}.`
      : sentence(`${say.who(groups, 'have')} ${few}`),
  ];
}

export const tooFew: Topic<TooFewClaim> = {
  claims: tooFewClaims,
  words: wordTooFew,
  methods: (claims, say) =>
    claims.map(() => `Groups of fewer than ${FEWEST_TO_JUDGE} ${say.unit}s were not tested.`),
};
