import { indices } from '../../numerics/arrays';
import { agreesClosely, type Asked, type Test } from '../../result/result';
import { namesOf } from '../../text/phrases';
import { isSignificant, testIn } from '../asked-tests';
import type { ClaimedGroup, ClaimOf, Facts } from '../claim';
import { ownCourseClaims } from '../consistency/claims';

export interface OrientationClaim extends ClaimOf<'orientation'> {
  oriented: ClaimedGroup[];
  unoriented: ClaimedGroup[];
  /** A test tells the oriented groups from the others. */
  isContrast: boolean;
  /** The unoriented groups are just those that have these levels of a factor. */
  lostAt: { factor: string; levels: string[] } | null;
  /** Every oriented group gathers around the expected direction. */
  onCourse: boolean;
}

function lostLevels({
  groups,
  unoriented,
  verdict: {
    grounds: { design },
  },
}: Facts): OrientationClaim['lostAt'] {
  if (!design?.levels.length) return null;
  const found = design.factors.map(({ name: factor, levels: all }, i) => {
    const at = (level: number): ClaimedGroup[] =>
      groups.filter((_, j) => design.levels[j][i] === level);
    const lost = indices(all.length).filter((level) =>
      at(level).every((group) => unoriented.includes(group)),
    );
    return lost.flatMap(at).length === unoriented.length
      ? { factor, levels: lost.map((level) => all[level]) }
      : null;
  });
  return found.find(Boolean) ?? null;
}

/** Below this R̄, a significant preference is called weak. */
const WEAK_BELOW = 0.3;

export const isWeak = ({ meanResultantLength }: ClaimedGroup): boolean =>
  meanResultantLength < WEAK_BELOW;

export const areToldApart = ({ verdict }: Facts): boolean =>
  verdict.spread === 'different' || verdict.distributions === 'different';

/**
 * That one group is oriented and another is not does not show that they differ. It does if the
 * other is more scattered too.
 */
export function orientationClaims(facts: Facts): OrientationClaim[] {
  const {
    withMean: oriented,
    unoriented,
    verdict: { spread, grounds },
  } = facts;
  if (unoriented.length === 0 && oriented.length !== 1) return [];
  const isLost =
    oriented.length > 0 &&
    spread === 'different' &&
    namesOf(unoriented).includes(grounds.spread?.loose ?? '');
  const isToldByOwnCourse =
    unoriented.length > 0 &&
    ownCourseClaims(facts)[0]?.groups.length === unoriented.length &&
    oriented.length !== 1;
  if (isToldByOwnCourse && !isLost) return [];
  return [
    {
      kind: 'orientation',
      priority: isLost ? 'finding' : 'background',
      oriented,
      unoriented,
      isContrast: areToldApart(facts),
      lostAt: isLost ? lostLevels(facts) : null,
      onCourse: isLost && oriented.every(({ expected }) => expected?.verdict === 'toward'),
    },
  ];
}

export interface TestedGroup extends ClaimedGroup {
  test: Test;
  adjustedP: number;
}

export const isPull = ({ method }: Pick<Test, 'method'>): boolean =>
  method === 'v' || method === 'series-t';

/** The groups that were tested, by their outcome. Angles that agree can still fail a pull, by pointing elsewhere. */
export function testedGroups(
  { tests }: Asked,
  { groups }: Facts,
): Record<'shown' | 'notShown' | 'unproven', TestedGroup[]> {
  const tested = groups.flatMap((group, j) => {
    const [test, { adjustedP }] = [testIn(tests[j]), tests[j]];
    return test && adjustedP !== null ? { ...group, test, adjustedP } : [];
  });
  const unproven = tested.filter(
    (group) =>
      group.holdsNoCourse ??
      (!isSignificant(group.adjustedP) && !isPull(group.test) && agreesClosely(group)),
  );
  const others = tested.filter((group) => !unproven.includes(group));
  return {
    shown: others.filter(({ adjustedP }) => isSignificant(adjustedP)),
    notShown: others.filter(({ adjustedP }) => !isSignificant(adjustedP)),
    unproven,
  };
}
