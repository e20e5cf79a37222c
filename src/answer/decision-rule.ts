// How the verdict was reached and what was checked, for a Methods paragraph. It names only the
// steps that these data went through.
import { failsShape } from '../analysis/checks/shape';
import { failsTrend } from '../analysis/checks/trend';
import { FIXED_RUN } from '../engines/regression/regression';
import { FEWEST_TO_JUDGE, VERDICT_LEVEL } from '../model/levels';
import type { WarningCode } from '../options/warning';
import { sentence } from '../questions/phrases';
import type { Grounds, Result } from '../result/result';
import type { StoredResult } from '../result/stored';
import { joinWithAnd, quoted, quotedList } from '../text/phrases';
import { givenText } from '../wording/format-angle';
import { pText } from '../wording/format-number';

function meansSentences(
  { groups, contrasts, model, input, verdict }: Result,
  byTodaysRules: boolean,
): string[] {
  const sandwich =
    byTodaysRules && !input.summary ? ' and, by a sandwich estimate, for other shapes,' : '';
  const test = `a likelihood-ratio test in which each group has its own κ, corrected for small samples${sandwich} and bounded by each group’s evidence against uniformity`;
  const pairs = verdict.grounds.means
    ? 'Pairs were then compared in the same way, with Holm’s correction.'
    : model.reference === null
      ? `${verdict.grounds.shared ? 'As the groups shared subjects, only' : 'Only'} the pairs were tested, with Holm’s correction.`
      : `Only the pairs with ${quoted(model.reference ?? '')} were tested, with Holm’s correction.`;
  const paired = contrasts.filter((contrast) => contrast.paired).length;
  const where = paired === contrasts.length ? 'as' : 'where';
  const byTurns = `Groups were compared within subjects, ${where} that was the more precise comparison, judged by spread alone: each subject’s turn from one to the other was modelled as von Mises with flat priors, and a mean turn of zero was tested by a likelihood ratio corrected for small samples.`;
  return [
    ...(paired < contrasts.length
      ? [
          `Means were compared by ${test}; ${byTodaysRules ? 'only oriented groups with one peak were compared' : 'no difference was estimated for a group that was not oriented'}.`,
        ]
      : []),
    ...(paired > 0 ? [byTurns] : []),
    ...(groups.length > 2 ? [pairs] : []),
    ...(model.margin === null
      ? []
      : [
          `Groups were called alike if the 95% interval for their difference lay within ±${givenText(model.margin, input, 'span')}.`,
        ]),
  ];
}

function factorSentences({ design }: Grounds): string[] {
  if (!design?.effects.length) return [];
  const [within, between] = [true, false].map((wanted) =>
    quoted(design.factors.find((factor) => factor.within === wanted)?.name ?? ''),
  );
  return [
    design.factors.some((factor) => factor.within)
      ? `The effect of ${within} and its interaction with ${between} were tested on each subject’s turn, and the effect of ${between} on each subject’s direction midway through its turn, by the same likelihood ratios.`
      : `The interaction of ${quotedList(design.factors.map(({ name }) => name))} was tested by the likelihood ratio of a model in which their effects add on the circle, and each factor by leaving it out of that model.`,
  ];
}

/** Said only where the quoted intervals are not those of the model that was just described. */
function quotedIntervals({ model, sampler, groups, verdict: { grounds } }: Result): string[] {
  const source = grounds.slopes.length
    ? 'a default run with the seed 1'
    : 'the exact posterior, with flat priors';
  const isOtherRun = grounds.slopes.length
    ? sampler.name !== FIXED_RUN.sampler ||
      (['seed', 'chains', 'draws', 'thin'] as const).some(
        (name) => sampler[name] !== FIXED_RUN[name],
      )
    : sampler.name !== 'exact';
  const otherKappa = groups.length > 1 && grounds.kappa !== model.kappa;
  const departs =
    otherKappa ||
    model.level !== VERDICT_LEVEL ||
    isOtherRun ||
    model.priors.some((prior) => prior.c > 0);
  const kappa =
    groups.length === 1
      ? ''
      : ` and ${grounds.kappa === 'common' ? 'one common κ' : 'a separate κ for each group'}`;
  return departs
    ? [`The intervals quoted with these conclusions are 95% intervals from ${source}${kappa}.`]
    : [];
}

function subjectSentences({ verdict: { grounds }, input }: Result): string[] {
  const tested = grounds.groups.filter(({ consistency }) => consistency).length;
  const test =
    tested > 2
      ? 'an ANOVA-type statistic that allows for unequal variances and shared subjects'
      : grounds.shared
        ? 'a paired t test'
        : 'Welch’s t test';
  return [
    tested > 0 &&
      `A subject’s consistency was measured by the mean cosine between two of its angles, which does not depend on their number, and is reported as R̄, the root of its average${grounds.consistency ? `; groups were compared by ${test}` : ''}.`,
    tested > 0 &&
      input.subjects &&
      grounds.spread &&
      'A difference in spread was discounted as far as fewer or more scattered angles within subjects could explain it.',
    grounds.groups.some(({ peaksWithinSubjects }) => peaksWithinSubjects) &&
      'Shapes were looked for in the angles before averaging, and counted only if they held within subjects.',
  ].filter((text) => typeof text === 'string');
}

function shapeSentences({ groups, contrasts, verdict }: Result): string[] {
  const mixed = groups.map(({ shape, components }) => shape !== 'one-peak' && components?.at(0));
  const hasIntervals = (within: boolean): boolean =>
    mixed.some(
      (peak, j) =>
        peak &&
        peak.share.lower !== null &&
        verdict.grounds.groups[j].peaksWithinSubjects === within,
    );
  if (!mixed.some(Boolean) && !groups.some(({ shape }) => shape === 'irregular'))
    return groups.some(({ peaks }) => peaks)
      ? [
          'Two peaks were reported where a mixture of two von Mises distributions was clearly better by BIC and the angles showed a trough.',
        ]
      : [];
  return [
    'Shapes were chosen by BIC among a uniform distribution, one von Mises peak, a peak over a uniform background, and two peaks with a trough between them; a shape was called irregular if a richer mixture fitted clearly better.',
    hasIntervals(false) &&
      'Intervals for the peaks came from 2,000 draws of each mixture’s posterior, with uniform priors on directions, shares and mean resultant lengths.',
    hasIntervals(true) &&
      'Intervals for peaks within subjects came from a sandwich estimate with subjects as clusters.',
    contrasts.some(({ components }) => components) &&
      'Matching peaks were compared by the differences of their estimates, taken as independent, with Holm’s correction.',
  ].filter((text) => typeof text === 'string');
}

/**
 * A result that an earlier release stored was reached without the later corrections, and must not
 * claim them.
 */
export function decisionSentences(result: Result, byTodaysRules: boolean): string[] {
  const {
    groups,
    model,
    input,
    verdict: { grounds },
  } = result;
  const spreadTest = input.summary
    ? 'a likelihood-ratio test of equal κ'
    : 'an analysis of variance on each angle’s distance from its group’s circular median';
  const isAdjusted = byTodaysRules && groups.length > 1;
  return [
    'Conclusions were drawn from the data alone, at the 5% level.',
    `${groups.length > 1 ? 'A group' : 'The sample'} was called oriented if Rayleigh’s test was significant${isAdjusted ? ' after Benjamini and Hochberg’s adjustment' : ''} and the Bayes factor for a direction was at least 1.`,
    ...(byTodaysRules && groups.some(({ n, subjects }) => (subjects ?? n) < FEWEST_TO_JUDGE)
      ? [`Groups of fewer than ${FEWEST_TO_JUDGE} were not tested.`]
      : []),
    ...shapeSentences(result),
    ...(model.expected === null
      ? []
      : [
          `The expected direction, ${givenText(model.expected, input, 'direction')}, was tested by the V test and by a likelihood-ratio test of the mean${isAdjusted ? ', with Benjamini and Hochberg’s and with Holm’s adjustment' : ''}.`,
        ]),
    ...(groups.length > 1 ? meansSentences(result, byTodaysRules) : []),
    ...factorSentences(grounds),
    ...(grounds.slopes.length
      ? [
          'Each slope was tested by a likelihood ratio, every test was minimised over the slopes, and the other checks were made on the residuals.',
        ]
      : []),
    ...(grounds.spread ? [`Spread was compared by ${spreadTest}.`] : []),
    ...(grounds.distributions
      ? [
          'Distributions were compared by a rank test on the first two harmonics of the uniform scores.',
        ]
      : []),
    ...subjectSentences(result),
    ...quotedIntervals(result),
  ];
}

export function checksSentence({
  checks: { equalKappa, shape, axial, trend },
  warnings,
  verdict,
}: StoredResult): string {
  const warned = (code: WarningCode): boolean => warnings.some((warning) => warning.code === code);
  const failed = [
    equalKappa &&
      (verdict?.grounds.kappa === 'separate' || warned('unequal-kappa')) &&
      `equal concentrations were rejected (likelihood ratio, ${pText(equalKappa.p)})`,
    shape &&
      warned('poor-fit') &&
      failsShape(shape) &&
      `the von Mises shape was rejected for ${quotedList(shape.groups)} (Watson’s U², ${pText(shape.p)})`,
    axial &&
      warned('looks-axial') &&
      `the angles of ${quotedList(axial.groups)} looked axial (${pText(axial.p)})`,
    trend &&
      failsTrend(trend) &&
      `a trend with ${quoted(trend.covariate)} remained in the residuals (${pText(trend.p)})`,
    warned('two-peaks') && 'not every group had a single peak',
    warned('small-groups') && 'the samples were small enough for the intervals to be too narrow',
    warned('prior-conflict') && 'the prior conflicted with the data',
    warned('not-converged') && 'the chains had not converged',
  ].filter((failure) => typeof failure === 'string');
  const run = [
    equalKappa && 'equal concentrations',
    shape && 'the von Mises shape',
    axial && 'hidden axial structure',
    trend && 'trends in the residuals',
  ].filter((check) => typeof check === 'string');
  const checked = run.length
    ? `We checked for ${joinWithAnd(run)}.`
    : 'The model’s assumptions could not be checked with these data.';
  if (failed.length) return `${checked} ${sentence(joinWithAnd(failed))}`;
  return run.length ? `${checked} No check failed.` : checked;
}
