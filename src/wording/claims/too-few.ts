import type { TooFewClaim } from '../../claims/too-few';
import { sentence, type Phrases } from '../phrases';

export function wordTooFew({ groups }: TooFewClaim, say: Phrases): string[] {
  const few = `too few ${say.unit}s to judge`;
  return [
    say.facts.groups.length === 1
      ? `There are ${few}.`
      : sentence(`${say.who(groups, 'has', 'have')} ${few}`),
  ];
}
