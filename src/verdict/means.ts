// Do the means differ, overall and in each pair?
import { meanTurn } from '../analysis/contrasts';
import type { Pairing} from '../analysis/designs/pairing';
import { type Turns } from '../analysis/designs/pairing';
import type { Inference, MeanTests } from '../analysis/engines/engine';
import { NO_ESTIMATE } from '../analysis/estimates';
import type { Hypotheses, Pair } from '../analysis/hypotheses';
import { ERROR_RATE, VERDICT_LEVEL } from '../analysis/levels';
import { isOriented, orientationOf } from '../analysis/orientation';
import type { Samples } from '../analysis/samples';
import { holmAdjusted } from '../model/combine-tests';
import { chiSquareTest, type ChiSquareTest } from '../model/direction-curve';
import { thinned } from '../model/series';
import { indices } from '../numerics/arrays';
import type { Estimate, Grounds, MeansVerdict } from '../result/result';
import { meansVerdict, pairVerdict } from './rules';

export interface MeansJudgement {
  verdict: MeansVerdict | null;
  p: number | null;
  test: ChiSquareTest | null;
  pairs: { verdict: MeansVerdict; grounds: Grounds['contrasts'][number] }[];
}

interface Comparison {
  test: ChiSquareTest;
  turns: Turns | null;
  /** The pair has a difference to speak of. */
  comparable: boolean;
}

function testNoTurn(samples: Samples, turns: Turns): ChiSquareTest {
  return turns.onChanges?.tests.meanIs(0, 0) ?? chiSquareTest(samples.curveOf(turns).against(0), 1);
}

/** Turns can be clear where neither group is oriented. */
function comparisonOf(pairing: Pairing, tests: MeanTests, [a, b]: Pair): Comparison {
  const bothOriented = isOriented(tests, a) && isOriented(tests, b);
  const paired = pairing.sharperTurns(a, b);
  if (!paired) return { test: tests.equalMeans([a, b]), turns: null, comparable: bothOriented };
  const turns = paired.series ? thinned(paired, paired.series) : paired;
  const test = testNoTurn(pairing.samples, turns);
  return { test, turns, comparable: bothOriented || test.p < ERROR_RATE || orientationOf(turns.resultant).oriented === 'yes' };
}

function testMeans(
  pairing: Pairing,
  tests: MeanTests,
  { pairs, planned }: Hypotheses,
  onStep?: (share: number) => void,
): { test: ChiSquareTest | null; p: number; comparisons: (Comparison & { p: number })[] } {
  const found = pairs.map((pair, i) => {
    onStep?.(i / pairs.length / 2);
    return comparisonOf(pairing, tests, pair);
  });
  // The test of all the means takes the groups to be independent.
  const pairsDecide = planned || pairing.isShared;
  const test = pairs.length === 1 ? found[0].test : pairsDecide ? null : tests.equalMeans(indices(tests.curves.length));
  const adjusted = holmAdjusted(found.map((comparison) => comparison.test.p));
  // No pair is said to differ unless the groups as a whole are.
  const comparisons = found.map((comparison, i) => ({ ...comparison, p: Math.max(adjusted[i], test?.p ?? 0) }));
  return { test, comparisons, p: test?.p ?? Math.min(1, ...comparisons.filter(({ comparable }) => comparable).map(({ p }) => p)) };
}

/** What the verdict would be, short of a margin, with no interval worked out. */
export function meansDiffer(pairing: Pairing, tests: MeanTests, hypotheses: Hypotheses): boolean {
  const { p, comparisons } = testMeans(pairing, tests, hypotheses);
  return p < ERROR_RATE && (comparisons.length > 1 || comparisons[0].comparable);
}

export function judgeMeans(
  pairing: Pairing,
  inference: Inference,
  hypotheses: Hypotheses,
  onStep?: (share: number) => void,
): MeansJudgement {
  const { pairs, margin } = hypotheses;
  if (pairs.length === 0) return { verdict: null, p: null, test: null, pairs: [] };
  const { test, p, comparisons } = testMeans(pairing, inference, hypotheses, onStep);
  const estimateOf = (turns: Turns | null, i: number): Estimate =>
    turns ? meanTurn(pairing.samples, turns, VERDICT_LEVEL) : inference.difference(...pairs[i]);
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
