// How releases before 0.4.0 reached their conclusions, for the results that they stored.
import { sentence, sentences } from '../questions/phrases';
import { type Citations, MULDER_2017, RIDOUT } from '../questions/sources';
import type { Result } from '../result/result';
import { type StoredResult, versionOf, withClaims } from '../result/stored';
import { joinWithAnd, quotedList } from '../text/phrases';
import { givenText } from '../wording/format-angle';

function testSentences(result: Result, version: string, cite: Citations): string[] {
  const { groups, contrasts, model, input, overlaps, verdict } = result;
  const { grounds } = verdict;
  const isAdjusted = version !== '0.2.0' && groups.length > 1;
  const byRatio = sentences(
    contrasts.length && 'differences between means',
    grounds.design?.effects.length && 'the factors’ effects',
    grounds.slopes.length && 'slopes',
    model.expected !== null && 'departures from the expected direction',
  );
  const kappa = grounds.kappa === 'common' ? 'one common κ' : 'a separate κ for each group';
  return sentences(
    `A group counted as oriented if Rayleigh’s test was significant${isAdjusted ? ', controlling the false discovery rate,' : ''} and the Bayes factor for a direction was at least 1.`,
    byRatio.length &&
      sentence(
        `${joinWithAnd(byRatio)} were tested by likelihood ratios with unpublished corrections that are specific to version ${version}${contrasts.length > 1 ? ', with Holm’s adjustment over the pairs' : ''}`,
      ),
    contrasts.some(({ paired }) => paired) &&
      'Groups that shared subjects were compared by each subject’s turn, where that was more precise.',
    model.expected !== null && 'A pull toward the expected direction was tested by the V test.',
    model.margin !== null &&
      `Groups counted as alike if the interval for their difference lay within ±${givenText(model.margin, input, 'span')}.`,
    grounds.spread &&
      `Spread was compared by ${input.summary ? 'a likelihood-ratio test of equal κ' : 'an analysis of variance on distances from each group’s circular median'}.`,
    grounds.distributions &&
      'Distributions were compared by a rank test on two harmonics of the uniform scores.',
    grounds.consistency &&
      'Subjects’ mean resultant lengths were compared by an ANOVA-type statistic.',
    groups.some(({ modes, shape }) => modes.length > 0 || shape === 'peak-and-background') &&
      'Shapes were chosen by BIC among mixtures of von Mises distributions.',
    contrasts.some(({ components }) => components) &&
      'Matching peaks were compared by draws of their estimates, with Holm’s adjustment.',
    overlaps?.groups.length &&
      `Overlap was estimated from kernel densities ${cite.of(RIDOUT)}, with a smoothed bootstrap and Watson’s U² test.`,
    `The intervals in the text are 95% intervals with flat priors and ${kappa}.`,
  );
}

export function earlierSentences(result: StoredResult, cite: Citations): string[] {
  const { input, warnings } = result;
  const claiming = withClaims(result);
  const isSeries = warnings.some(({ code }) => code === 'serial-correlation');
  return sentences(
    input.covariate?.length &&
      `The standardised ${quotedList(input.covariate)} entered through a 2·atan link ${cite.of(MULDER_2017)}.`,
    `The model treated the ${input.subjects ? 'subjects' : 'observations'} as independent.`,
    isSeries &&
      'They were serially correlated in the order of the file, so the tests and the intervals in the text used an effective sample size.',
    ...(claiming ? testSentences(claiming, versionOf(result), cite) : []),
  );
}
