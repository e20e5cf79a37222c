import type { GroupConsistency, Test } from '../../result/result';
import { ERROR_RATE } from '../../statistics/levels';
import type { ClaimedGroup, ClaimOf, Facts } from '../claim';

type ConsistentGroup = GroupConsistency & { name: string };

export interface ConsistencyClaim extends ClaimOf<'consistency'> {
  test: Test;
  /** The least consistent first. */
  groups: ConsistentGroup[];
}

/** The subjects are consistent, though their group is not oriented. */
export interface OwnCourseClaim extends ClaimOf<'own-course'> {
  groups: ConsistentGroup[];
}

const consistencyIn = (groups: ClaimedGroup[]): ConsistentGroup[] =>
  groups
    .flatMap(({ name, consistency }) => (consistency ? { name, ...consistency } : []))
    .sort((a, b) => a.mean - b.mean);

export function consistencyClaims({
  judged,
  verdict: { consistency, grounds },
}: Facts): ConsistencyClaim[] {
  return grounds.consistency && consistency === 'different'
    ? [
        {
          kind: 'consistency',
          priority: 'finding',
          test: grounds.consistency,
          groups: consistencyIn(judged),
        },
      ]
    : [];
}

export function ownCourseClaims({ unoriented }: Pick<Facts, 'unoriented'>): OwnCourseClaim[] {
  const groups = consistencyIn(unoriented).filter(({ p }) => p < ERROR_RATE);
  return groups.length ? [{ kind: 'own-course', priority: 'finding', groups }] : [];
}
