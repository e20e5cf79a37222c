import { sort } from 'd3-array';
import { type Asked, type Grounds, type GroupSpread, testVerdict } from '../../result/result';
import type { StoredResult } from '../../result/stored';
import type { KappaRatio } from '../../statistics/kappa-ratio';
import type { ClaimedGroup, ClaimOf, Facts } from '../claim';

export interface SpreadClaim extends ClaimOf<'spread'>, NonNullable<Grounds['spread']> {}

/** The κ of the loose group over that of the tight one, if that pair was compared. */
function ratioOf({ contrasts }: Facts, { tight, loose }: SpreadClaim): KappaRatio | null {
  const between = (from: string, to: string): KappaRatio | null =>
    contrasts.find((pair) => pair.from === from && pair.to === to)?.kappaRatio ?? null;
  const inverse = between(loose, tight);
  return inverse
    ? { median: 1 / inverse.median, lower: 1 / inverse.upper, upper: 1 / inverse.lower }
    : between(tight, loose);
}

/** If one group is oriented and another is not, a reader must hear that they may be equally spread. */
export function spreadClaims(facts: Facts): SpreadClaim[] {
  const { withMean, unoriented } = facts;
  const { spread, means, grounds } = facts.verdict;
  const seemsToDiffer = means === 'not-comparable' && withMean.length > 0 && unoriented.length > 0;
  if (!grounds.spread || (spread !== 'different' && !seemsToDiffer)) return [];
  const priority = spread === 'different' ? 'finding' : 'background';
  const claim: SpreadClaim = { kind: 'spread', priority, ...grounds.spread };
  const ratio = ratioOf(facts, claim);
  // A few outliers can swamp κ and leave the test unmoved, and then the ratio would only mislead.
  return [{ ...claim, kappaRatio: ratio && ratio.upper < 1 ? ratio : null }];
}

/** True if the test of a common κ rejected it, while the test of spread found no difference. */
export const testsOfSpreadDisagree = ({
  checks,
  verdict,
}: Pick<StoredResult, 'checks' | 'verdict'>): boolean =>
  verdict?.spread === 'not-shown' &&
  verdict.grounds.kappa === 'separate' &&
  testVerdict(checks.equalKappa) === 'different';

export type SpreadGroup = ClaimedGroup & { spread: GroupSpread };

export const withSpread = ({ groups }: Facts): SpreadGroup[] =>
  groups.flatMap((group) => (group.spread ? { ...group, spread: group.spread } : []));

/** The most scattered first, on the scale that was tested. */
export const byScatter = (groups: SpreadGroup[]): SpreadGroup[] =>
  sort(groups, ({ spread }) => -(spread.distance ?? -spread.meanResultantLength.estimate));

/** True if the question was answered by how well each subject's own rows agree. */
export const isWithinSubjects = ({ tests }: Asked): boolean => tests[0].method === 'anova-type';
