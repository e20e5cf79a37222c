import { deviationOf } from '../../result/estimate';
import { type ExpectedVerdict, hasSeveralPeaks } from '../../result/result';
import type { Rounded } from '../../wording/format-angle';
import type { ClaimedGroup, ClaimOf, Facts } from '../claim';
import { orientationClaims } from '../orientation/claims';

export interface ExpectedClaim
  extends ClaimOf<'expected'>, Record<ExpectedVerdict, (ClaimedGroup & { deviation: Rounded })[]> {
  /** The largest p of the V test among those that are `toward` it. */
  towardP: number;
  /** A claim above has said that they gather around it. */
  isRestated: boolean;
}

export function expectedClaims(facts: Facts): ExpectedClaim[] {
  const {
    judged,
    input,
    model: { expected },
  } = facts;
  if (expected === null) return [];
  const groups = judged
    .filter((group) => !hasSeveralPeaks(group))
    .map((group) => ({
      ...group,
      deviation: { ...group.mu, ...deviationOf(group.mu, expected, input) },
    }));
  const [toward, off, undirected] = ['toward', 'off', 'undirected'].map((verdict) =>
    groups.filter((group) => group.expected?.verdict === verdict),
  );
  const towardP = Math.max(0, ...toward.map((group) => group.towardP ?? 0));
  const isRestated =
    off.length === 0 &&
    toward.length === facts.withMean.length &&
    orientationClaims(facts).some(({ onCourse }) => onCourse);
  return [{ kind: 'expected', priority: 'asked', toward, off, undirected, towardP, isRestated }];
}
