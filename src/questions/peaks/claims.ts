import { least } from 'd3-array';
import { clarityOf } from '../../result/estimate';
import type { Estimate, PeakEstimate, Test } from '../../result/result';
import { ERROR_RATE } from '../../statistics/levels';
import type { ShapeName } from '../../statistics/shapes/shape';
import { type ClaimedGroup, type ClaimOf, type Facts, isFinding, type Tested } from '../claim';

/** Less than this is a few strays, and no finding. */
const LEAST_BACKGROUND = 0.1;

export interface PeaksClaim extends ClaimOf<'peaks'> {
  /** They all have two peaks, or are all irregular. */
  groups: ClaimedGroup[];
  /** No mean compares such groups, so their whole distributions do. */
  distributions: (Test & { differ: boolean }) | null;
}

export interface BackgroundClaim extends ClaimOf<'background'> {
  groups: ClaimedGroup[];
}

/** The clearest difference in one aspect of matching peaks. */
export interface PeakDifferenceClaim extends ClaimOf<'peak-difference'> {
  aspect: 'direction' | 'share';
  from: { name: string; peak: PeakEstimate };
  to: { name: string; peak: PeakEstimate };
  difference: Estimate & Tested;
  overBackground: boolean;
}

export function peaksClaims({
  severalPeaked,
  verdict: { distributions, grounds },
}: Facts): PeaksClaim[] {
  const test = grounds.distributions && {
    ...grounds.distributions,
    differ: distributions === 'different',
  };
  return [severalPeaked.filter(({ peaks }) => peaks), severalPeaked.filter(({ peaks }) => !peaks)]
    .filter(({ length }) => length > 0)
    .map((groups, i) => ({
      kind: 'peaks',
      priority: 'finding',
      groups,
      distributions: i ? null : test,
    }));
}

function clearest(
  { groups, contrasts }: Facts,
  shape: ShapeName,
  aspect: PeakDifferenceClaim['aspect'],
): PeakDifferenceClaim[] {
  const byName = new Map(groups.map((group) => [group.name, group]));
  const sideOf = (name: string, k: number): PeakDifferenceClaim['from'] => ({
    name,
    peak: (byName.get(name)?.components ?? [])[k],
  });
  const found = contrasts
    .filter(({ from }) => byName.get(from)?.shape === shape)
    .flatMap(({ from, to, components }) =>
      // The two peaks' shares add up to 1, so the first says all.
      (components ?? []).slice(0, aspect === 'share' ? 1 : 2).map((each) => ({
        from: sideOf(from, each.from),
        to: sideOf(to, each.to),
        difference: each[aspect],
      })),
    );
  const best = least(
    found,
    (a, b) => a.difference.p - b.difference.p || clarityOf(b.difference) - clarityOf(a.difference),
  );
  if (!best || best.difference.p >= ERROR_RATE) return [];
  const difference = { ...best.difference, method: 'wald' as const, isAdjusted: true };
  return [
    {
      kind: 'peak-difference',
      priority: 'finding',
      aspect,
      overBackground: shape !== 'two-peaks',
      ...best,
      difference,
    },
  ];
}

export const peakDifferenceClaims = (facts: Facts): PeakDifferenceClaim[] => [
  ...clearest(facts, 'two-peaks', 'direction'),
  ...clearest(facts, 'two-peaks', 'share'),
];

/** The peak over a background is the group's mean, which the claims about means compare. */
export const backgroundDifferenceClaims = (facts: Facts): PeakDifferenceClaim[] =>
  clearest(facts, 'peak-and-background', 'share');

export function backgroundClaims({ judged }: Facts, above: ClaimOf<string>[]): BackgroundClaim[] {
  const groups = judged.filter(({ shape }) => shape === 'peak-and-background');
  const matters = groups.some(
    ({ components }) => 1 - (components?.[0].share.mean ?? 1) >= LEAST_BACKGROUND,
  );
  const isTold = above.some(
    (claim) => isFinding(claim) && 'overBackground' in claim && claim.overBackground,
  );
  return matters && !isTold ? [{ kind: 'background', priority: 'background', groups }] : [];
}
