import { type Phrases, sentence } from '../phrases';
import type { TooFewClaim } from './claims';

export function wordTooFew({ groups }: TooFewClaim, say: Phrases): string[] {
  const few = `too few ${say.unit}s to judge`;
  return [
    say.facts.groups.length === 1
      ? `There are ${few}.`
      : sentence(`${say.who(groups, 'has', 'have')} ${few}`),
  ];
}
