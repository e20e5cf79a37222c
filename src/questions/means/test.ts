// Means are compared among the groups that have one, or within subjects where that is more precise.
import { least } from 'd3-array';
import type { Analysis } from '../../analysis/analysis';
import { hasOneMean, type Peaked } from '../../analysis/checks/assumptions';
import { Pairing } from '../../analysis/pairing';
import type { Hypotheses, Pair } from '../../design/hypotheses';
import type { Tests } from '../../engines/engine';
import { ExactEngine } from '../../engines/exact/engine';
import type { FlatFit } from '../../engines/flat-fit';
import { adjustedAmongTested, holmAdjusted } from '../../model/combine-tests';
import { ERROR_RATE, VERDICT_LEVEL } from '../../model/levels';
import { indices } from '../../numerics/arrays';
import { NO_ESTIMATE } from '../../result/estimate';
import type { Test } from '../../result/result';
import type { Fields, Inquiry } from '../question';
import { meansVerdict, pairVerdict } from './verdicts';

interface Comparison {
  /** Null if the pair has no difference to test. */
  test: Test | null;
  turns: FlatFit | null;
}

/**
 * Turns can be consistent where neither group is oriented. They mean nothing where a subject's own
 * mean falls between two peaks.
 */
function comparisonOf(pairing: Pairing, tests: Tests, peaks: Peaked, pair: Pair): Comparison {
  const haveMeans = pair.every((j) => hasOneMean(tests, peaks, j));
  const canTurn = pair.every((j) => pairing.samples.isJudged[j] && !peaks[j]?.withinSubjects);
  const turns = canTurn ? pairing.sharperTurns(...pair) : null;
  if (!turns) return { test: haveMeans ? tests.equalMeans(pair) : null, turns };
  const isComparable = haveMeans || turns.tests.orientations[0].oriented === 'yes';
  return { test: isComparable ? turns.tests.meanIs(0, 0) : null, turns };
}

/** `p` is null if no means can be compared. Each pair's `p` is adjusted by Holm's rule. */
function compareMeans(
  pairing: Pairing,
  tests: Tests,
  peaks: Peaked,
  { pairs, planned }: Hypotheses,
): { test: Test | null; p: number | null; comparisons: (Comparison & { p: number | null })[] } {
  const found = pairs.map((pair) => comparisonOf(pairing, tests, peaks, pair));
  const compared = indices(tests.orientations.length).filter((j) => hasOneMean(tests, peaks, j));
  // The test of all the means takes the groups to be independent.
  const pairsDecide = planned || pairing.isShared || compared.length < 2;
  const test = pairs.length === 1 ? found[0].test : pairsDecide ? null : tests.equalMeans(compared);
  // No pair is said to differ unless the groups as a whole do.
  const adjusted = adjustedAmongTested(
    found.map((comparison) => comparison.test?.p ?? null),
    (values) => holmAdjusted(values).map((p) => Math.max(p, test?.p ?? 0)),
  );
  return {
    test,
    p: test?.p ?? least(adjusted.filter((p) => p !== null)) ?? null,
    comparisons: found.map((comparison, i) => ({ ...comparison, p: adjusted[i] })),
  };
}

/** With covariates: whether the means would differ without them. */
function differUnadjusted({ engine, withheld }: Analysis, hypotheses: Hypotheses): boolean | null {
  if (withheld || engine.covariates.length === 0 || hypotheses.pairs.length === 0) return null;
  const unadjusted = new ExactEngine(engine.asRead);
  const { p } = compareMeans(new Pairing(unadjusted), unadjusted.tests(), [], hypotheses);
  return (p ?? 1) < ERROR_RATE;
}

export function testMeans({ analysis, hypotheses, onProgress }: Inquiry): Fields {
  const { pairing, samples, withheld } = analysis;
  const { pairs, margin } = hypotheses;
  const { fitted, tests } = analysis.flat();
  const { test, p, comparisons } = compareMeans(
    pairing,
    tests,
    analysis.assumptions().peaks,
    hypotheses,
  );
  const grounds = comparisons.map(({ test: own, turns, p: adjusted }, i) => {
    onProgress?.(i / pairs.length);
    const { mean, lower, upper } = !own
      ? NO_ESTIMATE
      : (turns?.fitted.difference(null, 0, VERDICT_LEVEL) ??
        fitted.difference(...pairs[i], VERDICT_LEVEL));
    const subjects = turns?.engine.samples.groups[0].resultant.size ?? null;
    return { mean, lower, upper, p: adjusted, unadjustedP: own?.p ?? null, turns: subjects };
  });
  const judged = grounds.map((pair) => ({ ...pair, verdict: pairVerdict(pair, margin) }));
  const counted = judged.filter((_, i) => pairs[i].every((j) => samples.isJudged[j]));
  return {
    contrasts: judged.map(({ verdict }) => ({ verdict: withheld ? 'withheld' : verdict })),
    verdict: {
      means: pairs.length === 0 ? null : withheld ? 'withheld' : meansVerdict(p, counted),
      p,
      grounds: {
        means: test,
        differUnadjusted: differUnadjusted(analysis, hypotheses),
        contrasts: grounds,
      },
    },
  };
}
