import { quoted } from '../../text/phrases';
import { significant } from '../../wording/format-number';
import { isFinding } from '../claim';
import { type Phrases, sentence, sentences } from '../phrases';
import { type Citations, source } from '../sources';
import { type SpreadClaim, testsOfSpreadDisagree } from './claims';

const BROWN = source(
  ['Brown, M. B.', 'Forsythe, A. B.'],
  1974,
  'Robust tests for the equality of variances. Journal of the American Statistical Association 69, 364–367',
);

/** Explains how one test can reject a common κ while the other finds no difference in spread. */
export const TWO_TESTS_OF_SPREAD =
  'The test of a common κ is more sensitive than the test of spread, both to real differences and to outliers, so the two can disagree.';

export function wordSpread(claim: SpreadClaim, say: Phrases): string[] {
  if (!isFinding(claim))
    return [
      ...say.noClear('difference in spread', claim, null),
      ...sentences(testsOfSpreadDisagree(say.facts) && TWO_TESTS_OF_SPREAD),
    ];
  const { loose, tight, kappaRatio: ratio } = claim;
  const finding = `the groups ${say.facts.severalPeaked.length ? 'without several peaks ' : ''}${say.they('differ')} in spread`;
  // Among more than two groups, the test is of them all and not of the two extremes.
  const lead =
    (claim.df[0] ?? 1) > 1
      ? sentence(
          `${finding} (${say.test(claim)}): ${quoted(loose)} ${say.it('be')} the most scattered, and ${quoted(tight)} the least`,
        )
      : sentence(
          `${finding}: ${quoted(loose)} ${say.it('be')} more scattered than ${quoted(tight)}`,
          say.test(claim),
        );
  if (!ratio) return [lead];
  const [median, lower, upper] = [ratio.median, ratio.lower, ratio.upper].map((value) =>
    significant(value, 2),
  );
  return [
    lead,
    `The ratio of their concentrations ${say.it('be')} ${median} (${say.intervalName} ${lower} to ${upper}).`,
  ];
}

export function spreadMethods(
  claims: SpreadClaim[],
  { input }: Phrases,
  cite: Citations,
): string[] {
  if (claims.length === 0) return [];
  if (input.summary) return ['Spread was compared by a likelihood-ratio test of equal κ.'];
  const discount =
    input.used > (input.subjects ?? Infinity)
      ? ', discounting the sampling error of subjects’ means'
      : '';
  return [
    `Spread was compared by Brown and Forsythe’s ${cite.year(BROWN)} test on distances from each group’s circular median${discount}.`,
  ];
}
