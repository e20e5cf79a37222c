// How the verdict was reached and what was checked, for a Methods paragraph. It names only the steps that these data went through.
import { failsShape } from '../analysis/checks/shape';
import { failsTrend } from '../analysis/checks/trend';
import { FIXED_RUN } from '../analysis/engines/regression';
import { VERDICT_LEVEL } from '../analysis/levels';
import type { WarningCode } from '../options/warning';
import type { Grounds, Result } from '../result/result';
import type { StoredResult } from '../result/stored';
import { joinWithAnd, quoted, quotedList } from '../text/phrases';
import { givenText } from './format-angle';
import { pText } from './format-number';
import { sentence } from './telling';

function meansSentences({ groups, contrasts, model, input, verdict }: Result): string[] {
  const test =
    'a likelihood-ratio test in which each group has its own κ, corrected for small samples and bounded by each group’s evidence against uniformity';
  const pairs = verdict.grounds.means
    ? 'Pairs were then compared in the same way, with Holm’s correction.'
    : model.reference === null
      ? 'As the groups shared subjects, only the pairs were tested, with Holm’s correction.'
      : `Only the pairs with ${quoted(model.reference ?? '')} were tested, with Holm’s correction.`;
  const paired = contrasts.filter((contrast) => contrast.paired).length;
  const where = paired === contrasts.length ? 'as' : 'where';
  const byTurns = `Groups were compared within subjects, ${where} that was the more precise comparison, judged by spread alone: each subject’s turn from one to the other was modelled as von Mises with flat priors, and a mean turn of zero was tested by a likelihood ratio corrected for small samples.`;
  return [
    ...(paired < contrasts.length
      ? [`Means were compared by ${test}; no difference was estimated for a group that was not oriented.`]
      : []),
    ...(paired > 0 ? [byTurns] : []),
    ...(groups.length > 2 ? [pairs] : []),
    ...(model.margin === null
      ? []
      : [`Groups were called alike if the 95% interval for their difference lay within ±${givenText(model.margin, input, 'span')}.`]),
  ];
}

function factorSentences({ design }: Grounds): string[] {
  if (!design?.effects.length) return [];
  const [within, between] = [true, false].map((wanted) => quoted(design.factors.find((factor) => factor.within === wanted)?.name ?? ''));
  return [
    design.factors.some((factor) => factor.within)
      ? `The effect of ${within} and its interaction with ${between} were tested on each subject’s turn, and the effect of ${between} on each subject’s direction midway through its turn, by the same likelihood ratios.`
      : `The interaction of ${quotedList(design.factors.map(({ name }) => name))} was tested by the likelihood ratio of a model in which their effects add on the circle, and each factor by leaving it out of that model.`,
  ];
}

/** Said only where the quoted intervals are not those of the model that was just described. */
function quotedIntervals({ model, sampler, groups, verdict: { grounds } }: Result): string[] {
  const source = grounds.slopes.length ? 'a default run with the seed 1' : 'the exact posterior, with flat priors';
  const isOtherRun = grounds.slopes.length
    ? sampler.name !== FIXED_RUN.sampler || (['seed', 'chains', 'draws', 'thin'] as const).some((name) => sampler[name] !== FIXED_RUN[name])
    : sampler.name !== 'exact';
  const otherKappa = groups.length > 1 && grounds.kappa !== model.kappa;
  const departs = otherKappa || model.level !== VERDICT_LEVEL || isOtherRun || model.priors.some((prior) => prior.c > 0);
  const kappa = groups.length === 1 ? '' : ` and ${grounds.kappa === 'common' ? 'one common κ' : 'a separate κ for each group'}`;
  return departs ? [`The intervals quoted with these conclusions are 95% intervals from ${source}${kappa}.`] : [];
}

export function decisionSentences(result: Result): string[] {
  const {
    groups,
    model,
    input,
    verdict: { grounds },
  } = result;
  const spreadTest = input.summary
    ? 'a likelihood-ratio test of equal κ'
    : 'an analysis of variance on each angle’s distance from its group’s circular median';
  const ranks = grounds.distributions
    ? ', and distributions were then compared by a rank test on the first two harmonics of the uniform scores'
    : '';
  return [
    'Conclusions were drawn from the data alone, at the 5% level.',
    `${groups.length > 1 ? 'A group' : 'The sample'} was called oriented if Rayleigh’s test was significant and the Bayes factor for a direction was at least 1.`,
    ...(groups.some((group) => group.peaks)
      ? [
          `Two peaks were reported where a mixture of two von Mises distributions was clearly better by BIC and the angles showed a trough${ranks}.`,
        ]
      : []),
    ...(model.expected === null
      ? []
      : [
          `The expected direction, ${givenText(model.expected, input, 'direction')}, was tested by the V test and by a likelihood-ratio test of the mean.`,
        ]),
    ...(groups.length > 1 ? meansSentences(result) : []),
    ...factorSentences(grounds),
    ...(grounds.slopes.length
      ? [
          'Each slope was tested by a likelihood ratio, every test was minimised over the slopes, and the other checks were made on the residuals.',
        ]
      : []),
    ...(grounds.spread ? [`Spread was compared by ${spreadTest}.`] : []),
    ...quotedIntervals(result),
  ];
}

export function checksSentence({ checks: { equalKappa, shape, axial, trend }, warnings, verdict }: StoredResult): string {
  const warned = (code: WarningCode): boolean => warnings.some((warning) => warning.code === code);
  const failed = [
    equalKappa &&
      (verdict?.grounds.kappa === 'separate' || warned('unequal-kappa')) &&
      `equal concentrations were rejected (likelihood ratio, ${pText(equalKappa.p)})`,
    shape &&
      warned('poor-fit') &&
      failsShape(shape) &&
      `the von Mises shape was rejected for ${quotedList(shape.groups)} (Watson’s U², ${pText(shape.p)})`,
    axial && warned('looks-axial') && `the angles of ${quotedList(axial.groups)} looked axial (${pText(axial.p)})`,
    trend && failsTrend(trend) && `a trend with ${quoted(trend.covariate)} remained in the residuals (${pText(trend.p)})`,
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
  const checked = run.length ? `We checked for ${joinWithAnd(run)}.` : 'The model’s assumptions could not be checked with these data.';
  if (failed.length) return `${checked} ${sentence(joinWithAnd(failed))}`;
  return run.length ? `${checked} No check failed.` : checked;
}
