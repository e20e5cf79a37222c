// The tests of means: a row for each effect, or one for all the groups, and then one for each slope.
import { least } from 'd3-array';
import { classicalAmong } from '../../analysis/checks/classical';
import type { Samples } from '../../design/samples';
import { factorSets } from '../../design/terms';
import type { Traits } from '../../engines/engine';
import type { Settings } from '../../options/options';
import { bySetting, InputError } from '../../options/problem';
import { AS_AVERAGES } from '../../options/read-options';
import { MEANS_METHODS, namedFor, SLOPE_METHODS } from '../../result/plan';
import type { AskedTest, Test } from '../../result/result';
import { quoted } from '../../text/phrases';
import { QUESTION_OF_TEST } from '../../text/question-names';
import { BY_USUAL_TEST, effectTerm, groupsTerm, rowOf } from '../asked-tests';
import type { Question, Topical } from '../question';
import type { Inquiry } from '../topic';
import { comparisonsFor } from './comparisons';

export function prepareMeans({ input }: Samples, { test }: Settings, { name }: Traits): void {
  if (!test || QUESTION_OF_TEST[test] !== 'means' || name === 'exact') return;
  throw new InputError(
    `The test ${quoted(test)} cannot allow for ${input.covariate.length ? 'covariates' : 'random effects'}.`,
    BY_USUAL_TEST,
    input.covariate.length ? bySetting('Fit no covariates', { covariate: null }) : AS_AVERAGES,
  );
}

/** Where the pairs decide, the row is that of the clearest pair, with its adjusted p. */
function overallRow(inquiry: Inquiry, { verdict }: Topical): AskedTest {
  const { analysis, plan, hypotheses } = inquiry;
  const clearest = (): Test | null =>
    least(
      hypotheses.pairs.flatMap((pair) => comparisonsFor(inquiry).pair(pair).test ?? []),
      ({ p }) => p,
    ) ?? null;
  const test = verdict.grounds.means ?? clearest();
  return rowOf(
    groupsTerm(analysis.samples.input),
    namedFor('means', plan) ?? MEANS_METHODS[plan.engine],
    test && { ...test, p: verdict.p ?? test.p },
  );
}

export function askMeans(inquiry: Inquiry, found: Topical): ReturnType<Question['ask']> {
  const { analysis, plan } = inquiry;
  const { samples, design, engine } = analysis;
  const { grounds } = found.verdict;
  const named = namedFor('means', plan);
  const ran = (test?: Partial<Test> | { p: null }): Test | null =>
    typeof test?.p === 'number' ? (test as Test) : null;
  const ofEffects = plan.engine === 'exact' ? 'welch-james' : 'posterior-contour';
  const effects = factorSets(design.factors.length).map((own, i) =>
    rowOf(
      effectTerm(own.map((factor) => design.factors[factor].name)),
      ofEffects,
      ran(grounds.design?.effects.at(i)),
    ),
  );
  const slopes = engine.covariates.map(({ name }, k) =>
    rowOf(name, SLOPE_METHODS[plan.engine], ran(grounds.slopes[k])),
  );
  const hasOverall = samples.groups.length > 1 || slopes.length === 0;
  const ofGroups =
    effects.length > 0 && !named ? effects : hasOverall ? [overallRow(inquiry, found)] : [];
  const classical =
    named === 'watson-williams' &&
    classicalAmong(samples, samples.judged, analysis.assumptions().checks);
  return {
    tests: [...ofGroups, ...slopes],
    ...(classical && { broken: classical.watsonWilliams?.caveats ?? [] }),
  };
}
