// What a reader must know before quoting the claims. In a paper, each sentence states a fact and
// gives no advice.
import { failsTrend } from '../analysis/checks/trend';
import { sum } from '../numerics/arrays';
import { flagOf } from '../options/flags';
import type { Severity, WarningCode } from '../options/warning';
import { quotesMeans } from '../questions';
import { type Facts, warns } from '../questions/claim';
import { weakSupport } from '../questions/means/weak-support';
import { byReason, unprovenClause } from '../questions/orientation/unproven';
import { type Phrases, sentences } from '../questions/phrases';
import { isSeries, type Uncomputed } from '../result/result';
import { quotedColumn, quotedColumns } from '../text/column-title';
import { joinWithAnd, quoted, withCommas } from '../text/phrases';

/** Gives false if it does not apply. */
type Caveat = (say: Phrases) => string | false;

function untestedEffects(say: Phrases): string | false {
  const { design, shared } = say.facts.verdict.grounds;
  const { effects, unproven, unoriented, severalPeaked } = say.facts;
  // Where the factors interact, their average effects would not be told anyway.
  if (!design?.uncomputed || effects.at(-1)?.verdict === 'different') return false;
  const causes: Record<Uncomputed, string> = {
    'empty-cell': `${quoted(design.emptyCells[0] ?? '')} ${say.it('have')} no ${say.rows}`,
    'three-factors': `there ${say.they('be')} more than two factors`,
    covariates: `there ${say.they('be')} covariates`,
    'both-within': `both factors ${say.they('be')} within subjects`,
    'many-levels-within': `one ${say.it('have')} more than two levels within subjects`,
    'few-shared': `too few subjects ${say.they('have')} both conditions`,
    unoriented:
      unproven.length > 0 && unoriented.length + severalPeaked.length === 0
        ? unprovenClause(byReason(unproven)[0], say)
        : `some groups ${say.they('have')} no single ${say.words.preference}`,
  };
  const untested = effects.filter(({ p }) => p === null);
  const which =
    untested.length === 1
      ? `The ${untested[0].factors.length > 1 ? 'interaction' : 'effect'} of ${quotedColumns(untested[0].factors)} was`
      : `${untested.length < effects.length ? 'Some of the' : 'The'} factors’ effects were`;
  const isAveraging = shared && effects.length === 0;
  const offer =
    isAveraging && !say.isPaper ? `; the mixed model (${flagOf('mixed')}) can test them` : '';
  return `${which} not tested, because ${causes[design.uncomputed]}${offer}.`;
}

function effectiveSize(say: Phrases): string | false {
  const { groups } = say.facts;
  if (!groups.some(({ effectiveN }) => effectiveN)) return false;
  const all = sum(groups.map(({ n, subjects }) => subjects ?? n));
  const effective = sum(groups.map(({ size }) => size));
  const causes = sentences(
    say.input.weight && 'their weights',
    groups.some(isSeries) && 'serial correlation',
  );
  return `Allowing for ${joinWithAnd(causes)}, the ${withCommas(all)} ${say.angles} ${say.they('count')} as ${withCommas(effective)} independent ones.`;
}

function trendLeft(say: Phrases): string | false {
  const { trend } = say.facts.checks;
  if (!trend || !failsTrend(trend)) return false;
  const fault =
    trend.kind === 'curve'
      ? `The ${say.rows} ${say.they('do')} not follow the fitted curve`
      : `The groups ${say.they('do')} not share one slope`;
  return `${fault} with ${quotedColumn(trend.covariate)}, so its slope and the adjusted means may mislead.`;
}

function clustered(say: Phrases): string | false {
  const column = say.facts.verdict.grounds.clusteredBy;
  return (
    column !== null &&
    `This may overstate the evidence, as ${say.rows} with the same ${quotedColumn(column)} ${say.they('resemble')} each other.`
  );
}

function overstatedMeans(say: Phrases): string | false {
  const weakness = weakSupport(say.facts);
  if (!weakness) return false;
  const cause =
    weakness === 'many-small-groups'
      ? 'the test of means is too liberal with many small groups'
      : `${say.names(weakness)} may have a ${say.words.preference} only by chance`;
  return `This may overstate the evidence for different means, as ${cause}.`;
}

/** A warning that is shown for its own sake. */
const isRaised = ({ warnings }: Facts, code: WarningCode, severity?: Severity): boolean =>
  warnings.some(
    (warning) =>
      warning.code === code &&
      !warning.partOf &&
      (severity ?? warning.severity) === warning.severity,
  );

function approximate(say: Phrases): string | false {
  const { facts } = say;
  const causes = sentences(
    warns(facts, 'unequal-kappa') && `one common κ ${say.it('do')} not fit the groups`,
    isRaised(facts, 'small-groups') && `there ${say.they('be')} few ${say.unit}s`,
    facts.withMean.some(({ isMisshapen }) => isMisshapen) &&
      `the ${say.angles} ${say.they('depart')} from a von Mises shape`,
  );
  return (
    facts.withMean.length > 0 &&
    causes.length > 0 &&
    `The intervals are only approximate, because ${joinWithAnd(causes)}.`
  );
}

function brokenAssumptions({ facts: { asked } }: Phrases): string | false {
  const broken = asked.flatMap((each) => each.broken ?? []);
  return broken.length > 0 && `The test’s assumptions are not met, as ${joinWithAnd(broken)}.`;
}

/** A caveat about the comparison of means is told only if the text makes that comparison. */
const aboutComparedMeans =
  (caveat: Caveat): Caveat =>
  (say) => {
    const { questions, test } = say.facts.plan;
    return (
      (questions.length === 0 || (questions.includes('means') && test !== 'watson-williams')) &&
      caveat(say)
    );
  };

/** A caveat about the fitted model is told only if the text quotes its means. */
const aboutModel =
  (caveat: Caveat): Caveat =>
  (say) =>
    quotesMeans(say.facts.plan) && caveat(say);

const SLIGHT = aboutModel(approximate);

/** The gravest first. */
const CAVEATS: Caveat[] = [
  clustered,
  (say) =>
    warns(say.facts, 'partial-year') &&
    `This may reflect the survey’s timing, as the dates ${say.they('do')} not span whole years.`,
  brokenAssumptions,
  aboutComparedMeans(overstatedMeans),
  ({ facts }) =>
    isRaised(facts, 'looks-axial', 'doubt') &&
    'These results assume that opposite angles are different directions, and not one axis.',
  aboutModel(
    ({ facts }) =>
      warns(facts, 'not-converged') &&
      'The intervals may be wrong, because the chains did not converge.',
  ),
  trendLeft,
  aboutModel(
    (say) =>
      warns(say.facts, 'prior-conflict') &&
      `The prior ${say.it('conflict')} with the data, and ${say.it('affect')} the estimates but not the tests.`,
  ),
  effectiveSize,
  aboutComparedMeans(untestedEffects),
  SLIGHT,
];

/** A grave one is told even at the cost of a finding. */
export const caveatsOf = (say: Phrases): { text: string; isGrave: boolean }[] =>
  CAVEATS.flatMap((caveat) =>
    sentences(caveat(say)).map((text) => ({ text, isGrave: caveat !== SLIGHT })),
  );
