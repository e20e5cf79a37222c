import type { ClaimedGroup, ClaimOf, Facts } from '../claim';

export interface TooFewClaim extends ClaimOf<'too-few'> {
  groups: ClaimedGroup[];
}

/** It leads only if there is nothing else to say. */
export function tooFewClaims({ groups: all, judged }: Facts): TooFewClaim[] {
  const groups = all.filter((group) => !judged.includes(group));
  return groups.length
    ? [{ kind: 'too-few', standing: judged.length ? 'background' : 'shown', groups }]
    : [];
}
