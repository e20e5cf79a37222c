import { sort } from 'd3-array';
import { clarityOf } from '../../result/estimate';
import type { Estimate, PeakEstimate, Test } from '../../result/result';
import { ERROR_RATE, FEWEST_TO_JUDGE } from '../../statistics/levels';
import type { ShapeName } from '../../statistics/shapes/shape';
import {
  type ClaimedGroup,
  type ClaimedPair,
  type ClaimOf,
  type Facts,
  isFinding,
  type Tested,
} from '../claim';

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
  aspect: 'direction' | 'kappaRatio' | 'share';
  from: { name: string; peak: PeakEstimate };
  to: { name: string; peak: PeakEstimate };
  /** For κ, this is the ratio of `to` over `from`. */
  difference: Estimate & Tested;
  overBackground: boolean;
}

/** The pairs of groups between which subjects clearly turn. */
const clearTurns = ({ pairs }: Facts): ClaimedPair[] =>
  pairs.filter(({ turns, verdict }) => turns !== null && verdict === 'different');

/** Subjects' turns see a change that tests of whole groups miss, since those ignore the pairing. */
export const subjectsTurn = (facts: Facts): boolean => clearTurns(facts).length > 0;

export function peaksClaims(facts: Facts): PeaksClaim[] {
  const {
    severalPeaked,
    verdict: { distributions, grounds },
  } = facts;
  const differ = distributions === 'different';
  const test =
    differ || !subjectsTurn(facts)
      ? grounds.distributions && { ...grounds.distributions, differ }
      : null;
  return [severalPeaked.filter(({ peaks }) => peaks), severalPeaked.filter(({ peaks }) => !peaks)]
    .filter(({ length }) => length > 0)
    .map((groups, i) => ({
      kind: 'peaks',
      priority: 'finding',
      groups,
      distributions: i ? null : test,
    }));
}

/** Every comparison of one aspect of matching peaks, the clearest first. */
function peakComparisons(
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
      (components ?? [])
        .slice(0, aspect === 'share' ? 1 : 2)
        .flatMap((each): PeakDifferenceClaim | [] => {
          const size =
            aspect === 'kappaRatio'
              ? each.kappaRatio && { ...each.kappaRatio, mean: each.kappaRatio.median }
              : each[aspect];
          if (!size) return [];
          return {
            kind: 'peak-difference',
            priority: size.p < ERROR_RATE ? 'finding' : 'background',
            aspect,
            overBackground: shape !== 'two-peaks',
            from: sideOf(from, each.from),
            to: sideOf(to, each.to),
            difference: { ...size, method: 'wald', isAdjusted: true },
          };
        }),
    );
  return sort(
    found,
    ({ difference }) => difference.p,
    ({ difference }) => -clarityOf(difference),
  );
}

/** A component that is no peak of the drawn curve makes no finding, nor does a shift that subjects' turns have told. */
function clearest(
  facts: Facts,
  shape: ShapeName,
  aspects: PeakDifferenceClaim['aspect'][],
): PeakDifferenceClaim[] {
  const isOnCurves = ({ name }: { name: string }): boolean =>
    !facts.groups.find((group) => group.name === name)?.components?.some(({ isBroad }) => isBroad);
  const isTold = ({ aspect, from, to }: PeakDifferenceClaim): boolean =>
    aspect === 'direction' &&
    clearTurns(facts).some((pair) => pair.from === from.name && pair.to === to.name);
  return aspects.flatMap((aspect) =>
    peakComparisons(facts, shape, aspect)
      .filter(
        (claim) => isFinding(claim) && !isTold(claim) && [claim.from, claim.to].every(isOnCurves),
      )
      .slice(0, 1),
  );
}

export const peakDifferenceClaims = (facts: Facts): PeakDifferenceClaim[] =>
  clearest(facts, 'two-peaks', ['direction', 'share', 'kappaRatio']);

/** The peak over a background is the group's mean, which the claims about means compare. */
export const backgroundDifferenceClaims = (facts: Facts): PeakDifferenceClaim[] =>
  clearest(facts, 'peak-and-background', ['share', 'kappaRatio']);

/** The angles outside its peak contradict an even background. */
export const hasUnevenBackground = ({ background }: ClaimedGroup): boolean =>
  (background?.p ?? 1) < ERROR_RATE;

export function backgroundClaims({ judged }: Facts, above: ClaimOf<string>[]): BackgroundClaim[] {
  const groups = judged.filter(({ shape }) => shape === 'peak-and-background');
  const matters = groups.some(
    ({ components, background }) =>
      1 - (components?.[0].share.mean ?? 1) >= LEAST_BACKGROUND &&
      Math.round(background?.outside ?? Infinity) >= FEWEST_TO_JUDGE,
  );
  const isTold = above.some(
    (claim) => isFinding(claim) && 'overBackground' in claim && claim.overBackground,
  );
  return matters && !isTold ? [{ kind: 'background', priority: 'background', groups }] : [];
}

/** The groups that the common mixture describes, and its shape. */
export function fittedGroups({ judged }: Facts): { shape: ShapeName; groups: ClaimedGroup[] } {
  const shape = judged.some((group) => group.shape === 'two-peaks')
    ? 'two-peaks'
    : 'peak-and-background';
  return { shape, groups: judged.filter((group) => group.shape === shape) };
}

/** For each aspect: its comparisons between two groups, or its clearest among more. Findings come first, the clearest leading. */
export function askedPeakClaims(facts: Facts): PeakDifferenceClaim[] {
  const { shape, groups } = fittedGroups(facts);
  const claims = (['kappaRatio', 'share', 'direction'] as const).flatMap((aspect) =>
    peakComparisons(facts, shape, aspect).slice(0, groups.length > 2 ? 1 : 2),
  );
  return sort(claims, (claim) => (isFinding(claim) ? claim.difference.p : 1));
}
