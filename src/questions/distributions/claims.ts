import { cycleOf, wrapSigned } from '../../numerics/circle';
import type { Test } from '../../result/result';
import { ERROR_RATE } from '../../statistics/levels';
import { type ClaimOf, type Facts, isFinding } from '../claim';

export interface DistributionsClaim extends ClaimOf<'distributions'> {
  test: Test;
  /** Two groups differ in their first harmonic, and lean more than a third of a circle apart. */
  leanOpposite: boolean;
}

function leanOpposite({ groups, checks, input }: Facts): boolean {
  const [first, second] = groups.map(({ sampleMean }) => sampleMean);
  if (
    groups.length !== 2 ||
    groups.some(({ oriented }) => oriented === 'no') ||
    first === null ||
    second === null ||
    (checks.mardiaWatsonWheeler?.p ?? 1) >= ERROR_RATE
  )
    return false;
  return Math.abs(wrapSigned(second - first, cycleOf(input))) > cycleOf(input) / 3;
}

/**
 * Any difference above it is one of distribution too, so it is claimed only where there is none.
 */
export function distributionsClaims(facts: Facts, above: ClaimOf<string>[]): DistributionsClaim[] {
  const { means, distributions, grounds } = facts.verdict;
  const isExplained = above.some(
    (claim) => isFinding(claim) && !(claim.kind === 'means' && means === 'alike'),
  );
  if (!grounds.distributions || distributions !== 'different' || isExplained) return [];
  return [
    {
      kind: 'distributions',
      priority: 'finding',
      test: grounds.distributions,
      leanOpposite: leanOpposite(facts),
    },
  ];
}
