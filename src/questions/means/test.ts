import type { Analysis } from '../../analysis/analysis';
import type { GroupShape } from '../../analysis/checks/group-shapes';
import { Pairing } from '../../analysis/pairing';
import type { Hypotheses, Pair } from '../../design/hypotheses';
import type { OnProgress, Tests } from '../../engines/engine';
import { ExactEngine } from '../../engines/exact/engine';
import type { FlatFit } from '../../engines/flat-fit';
import { orientationOf } from '../../engines/orientation';
import { adjustedAmongTested, holmAdjusted } from '../../model/combine-tests';
import { ERROR_RATE, VERDICT_LEVEL } from '../../model/levels';
import { indices } from '../../numerics/arrays';
import { NO_ESTIMATE } from '../../result/estimate';
import type { Estimate, Grounds, MeansVerdict, Test } from '../../result/result';
import type { Fields, Inquiry } from '../question';
import { meansVerdict, pairVerdict } from './verdicts';

interface MeansJudgement {
  verdict: MeansVerdict | null;
  p: number | null;
  test: Test | null;
  pairs: { verdict: MeansVerdict; grounds: Grounds['contrasts'][number] }[];
}

interface Comparison {
  /** Null if the pair was not tested. */
  test: Test | null;
  turns: FlatFit | null;
  /** The pair has a difference to speak of. */
  comparable: boolean;
}

/** Whether one mean describes a group: it is oriented, and has no second peak. */
export const hasOneMean = (
  { orientations }: Tests,
  peaks: (GroupShape | null)[],
  j: number,
): boolean => orientations[j].oriented === 'yes' && !peaks[j];

/**
 * Turns can be clear where neither group is oriented, but not where a subject's own mean falls
 * between two peaks.
 */
function comparisonOf(
  pairing: Pairing,
  tests: Tests,
  peaks: (GroupShape | null)[],
  pair: Pair,
): Comparison {
  const haveMeans = pair.every((j) => hasOneMean(tests, peaks, j));
  const paired = pair.some((j) => peaks[j]?.withinSubjects) ? null : pairing.sharperTurns(...pair);
  if (!paired)
    return { test: haveMeans ? tests.equalMeans(pair) : null, turns: null, comparable: haveMeans };
  const test = paired.tests.meanIs(0, 0);
  return {
    test,
    turns: paired,
    comparable:
      haveMeans ||
      test.p < ERROR_RATE ||
      orientationOf(paired.engine.samples.effective[0].resultant).oriented === 'yes',
  };
}

/** `p` is null if no means can be compared. */
function compareMeans(
  pairing: Pairing,
  tests: Tests,
  peaks: (GroupShape | null)[],
  { pairs, planned }: Hypotheses,
  onStep?: OnProgress,
): { test: Test | null; p: number | null; comparisons: (Comparison & { p: number })[] } {
  const found = pairs.map((pair, i) => {
    onStep?.(i / pairs.length / 2);
    return comparisonOf(pairing, tests, peaks, pair);
  });
  const compared = indices(tests.orientations.length).filter((j) => hasOneMean(tests, peaks, j));
  // The test of all the means takes the groups to be independent.
  const pairsDecide = planned || pairing.isShared || compared.length < 2;
  const test = pairs.length === 1 ? found[0].test : pairsDecide ? null : tests.equalMeans(compared);
  const adjusted = adjustedAmongTested(
    found.map((comparison) => comparison.test?.p ?? null),
    holmAdjusted,
  );
  // No pair is said to differ unless the groups as a whole are.
  const comparisons = found.map((comparison, i) => ({
    ...comparison,
    p: Math.max(adjusted[i], test?.p ?? 0),
  }));
  const ofPairs = comparisons.filter(({ comparable }) => comparable).map(({ p }) => p);
  const p = pairsDecide ? (ofPairs.length ? Math.min(...ofPairs) : null) : (test?.p ?? null);
  return { test, comparisons, p };
}

function judgeMeans(
  analysis: Analysis,
  hypotheses: Hypotheses,
  onStep?: OnProgress,
): MeansJudgement {
  const { pairing, samples } = analysis;
  const { pairs, margin } = hypotheses;
  if (pairs.length === 0) return { verdict: null, p: null, test: null, pairs: [] };
  if (analysis.withheld) {
    const grounds = { ...NO_ESTIMATE, p: 1, turns: null };
    const verdict = 'withheld';
    return { verdict, p: null, test: null, pairs: pairs.map(() => ({ verdict, grounds })) };
  }
  const { fitted, tests } = analysis.flat();
  const { test, p, comparisons } = compareMeans(
    pairing,
    tests,
    analysis.assumptions().peaks,
    hypotheses,
    onStep,
  );
  const estimateOf = (turns: FlatFit | null, i: number): Estimate =>
    turns
      ? turns.fitted.difference(null, 0, VERDICT_LEVEL)
      : fitted.difference(...pairs[i], VERDICT_LEVEL);
  const judged = comparisons.map(({ turns, comparable, p: own }, i) => {
    onStep?.((1 + i / pairs.length) / 2);
    const { mean, lower, upper } = comparable ? estimateOf(turns, i) : NO_ESTIMATE;
    const grounds = {
      mean,
      lower,
      upper,
      p: own,
      turns: turns?.engine.samples.effective[0].resultant.size ?? null,
    };
    return { verdict: pairVerdict(grounds, comparable, margin), grounds };
  });
  const counted = judged.filter((_, i) => pairs[i].every((j) => samples.isJudged[j]));
  return {
    verdict: meansVerdict(
      p,
      counted.map(({ verdict, grounds }) => ({ verdict, ...grounds })),
    ),
    p: p ?? 1,
    test,
    pairs: judged,
  };
}

/** With covariates: whether the means would differ without them. */
function differUnadjusted({ engine, withheld }: Analysis, hypotheses: Hypotheses): boolean | null {
  if (withheld || engine.covariates.length === 0 || hypotheses.pairs.length === 0) return null;
  const unadjusted = new ExactEngine(engine.asRead);
  return (
    (compareMeans(new Pairing(unadjusted), unadjusted.tests(), [], hypotheses).p ?? 1) < ERROR_RATE
  );
}

export function testMeans({ analysis, hypotheses, onProgress }: Inquiry): Fields {
  const { verdict, p, test, pairs } = judgeMeans(analysis, hypotheses, onProgress);
  return {
    contrasts: pairs.map((pair) => ({ verdict: pair.verdict })),
    verdict: {
      means: verdict,
      p,
      grounds: {
        means: test,
        differUnadjusted: differUnadjusted(analysis, hypotheses),
        contrasts: pairs.map((pair) => pair.grounds),
      },
    },
  };
}
