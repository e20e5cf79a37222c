// Do the means differ, overall and in each pair?
import { meanTurn } from '../analysis/contrasts';
import { pairedTurns, sharesSubjects, turnRegression } from '../analysis/designs/pairing';
import { profileTestsOf } from '../analysis/engines/slopes';
import { NO_ESTIMATE } from '../analysis/estimates';
import type { Hypotheses } from '../analysis/hypotheses';
import { orientationOf } from '../analysis/orientation';
import { allowingForRounding } from '../analysis/samples';
import type { DataGroup, Dataset } from '../data/dataset';
import { holmAdjusted } from '../model/combine-tests';
import { chiSquareTest, DirectionCurve, type ChiSquareTest } from '../model/direction-curve';
import { thinned } from '../model/series';
import { indices } from '../numerics/arrays';
import type { Estimate, Grounds, MeansVerdict } from '../result/result';
import { isOriented, type GroupTests, type PlainFit } from './plain-fit';
import { ERROR_RATE, meansVerdict, pairVerdict, VERDICT_LEVEL } from './rules';

export interface MeansJudgement {
  verdict: MeansVerdict | null;
  p: number | null;
  test: ChiSquareTest | null;
  pairs: { verdict: MeansVerdict; grounds: Grounds['contrasts'][number] }[];
}

interface Comparison {
  test: ChiSquareTest;
  turns: DataGroup | null;
  /** The pair has a difference to speak of. */
  comparable: boolean;
}

function testNoTurn(dataset: Dataset, turns: DataGroup): ChiSquareTest {
  if (!turns.observed) return chiSquareTest(new DirectionCurve(allowingForRounding(dataset, turns)).against(0), 1);
  const { regression, model } = turnRegression(turns.observed);
  return profileTestsOf(regression, model, [new DirectionCurve(model.updated[0])], 0).meanIs(0, 0);
}

/** Turns can be clear where neither group is oriented. */
function comparisonOf(dataset: Dataset, tests: GroupTests, [a, b]: [number, number]): Comparison {
  const bothOriented = isOriented(tests, a) && isOriented(tests, b);
  const paired = pairedTurns(dataset, a, b);
  if (!paired) return { test: tests.equalMeans([a, b]), turns: null, comparable: bothOriented };
  const turns = paired.series ? thinned(paired, paired.series) : paired;
  const test = testNoTurn(dataset, turns);
  return { test, turns, comparable: bothOriented || test.p < ERROR_RATE || orientationOf(turns.resultant).oriented === 'yes' };
}

function testMeans(
  dataset: Dataset,
  tests: GroupTests,
  { pairs, planned }: Hypotheses,
  onStep?: (share: number) => void,
): { test: ChiSquareTest | null; p: number; comparisons: (Comparison & { p: number })[] } {
  const found = pairs.map((pair, i) => {
    onStep?.(i / pairs.length / 2);
    return comparisonOf(dataset, tests, pair);
  });
  // The test of all the means takes the groups to be independent.
  const pairsDecide = planned || sharesSubjects(dataset);
  const test = pairs.length === 1 ? found[0].test : pairsDecide ? null : tests.equalMeans(indices(dataset.groups.length));
  const adjusted = holmAdjusted(found.map((comparison) => comparison.test.p));
  // No pair is said to differ unless the groups as a whole are.
  const comparisons = found.map((comparison, i) => ({ ...comparison, p: Math.max(adjusted[i], test?.p ?? 0) }));
  return { test, comparisons, p: test?.p ?? Math.min(1, ...comparisons.filter(({ comparable }) => comparable).map(({ p }) => p)) };
}

/** What the verdict would be, short of a margin, with no interval worked out. */
export function meansDiffer(dataset: Dataset, tests: GroupTests, hypotheses: Hypotheses): boolean {
  const { p, comparisons } = testMeans(dataset, tests, hypotheses);
  return p < ERROR_RATE && (comparisons.length > 1 || comparisons[0].comparable);
}

export function judgeMeans(dataset: Dataset, plain: PlainFit, hypotheses: Hypotheses, onStep?: (share: number) => void): MeansJudgement {
  const { pairs, margin } = hypotheses;
  if (pairs.length === 0) return { verdict: null, p: null, test: null, pairs: [] };
  const { test, p, comparisons } = testMeans(dataset, plain, hypotheses, onStep);
  const estimateOf = (turns: DataGroup | null, i: number): Estimate =>
    turns ? meanTurn(dataset, turns, VERDICT_LEVEL) : plain.difference(...pairs[i]);
  const judged = comparisons.map(({ turns, comparable, p: own }, i) => {
    onStep?.((1 + i / pairs.length) / 2);
    const { mean, lower, upper } = comparable ? estimateOf(turns, i) : NO_ESTIMATE;
    const grounds = { mean, lower, upper, p: own, turns: turns?.resultant.size ?? null };
    return { verdict: pairVerdict(grounds, comparable, margin), grounds };
  });
  return {
    verdict: meansVerdict(
      p,
      judged.map(({ verdict }) => verdict),
    ),
    p,
    test,
    pairs: judged,
  };
}
