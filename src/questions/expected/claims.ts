import { vocabularyOf } from '../../input/quantity';
import { deviationOf } from '../../result/estimate';
import { type ExpectedVerdict, hasSeveralPeaks } from '../../result/result';
import type { Rounded } from '../../wording/format-angle';
import type { ClaimedGroup, ClaimOf, Facts } from '../claim';
import { orientationClaims } from '../orientation/claims';

export interface ExpectedClaim
  extends ClaimOf<'expected'>, Record<ExpectedVerdict, (ClaimedGroup & { deviation: Rounded })[]> {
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
    .filter((group) => !hasSeveralPeaks(group) && !group.holdsNoCourse)
    .map((group) => ({
      ...group,
      deviation: { ...group.mu, ...deviationOf(group.mu, expected, input) },
    }));
  if (groups.length === 0 && judged.some(({ holdsNoCourse }) => holdsNoCourse)) return [];
  const [toward, off, undirected] = ['toward', 'off', 'undirected'].map((verdict) =>
    groups.filter((group) => group.expected?.verdict === verdict),
  );
  const isRestated =
    off.length === 0 &&
    toward.length === facts.withMean.length &&
    orientationClaims(facts).some(({ onCourse }) => onCourse);
  // Nobody asked whether errors lie around zero, so only a bias is news.
  const isImplied = expected === vocabularyOf(input).expected;
  const priority = isImplied && off.length === 0 ? 'background' : 'asked';
  return [{ kind: 'expected', priority, toward, off, undirected, isRestated }];
}
