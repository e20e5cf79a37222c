// Means are compared among the groups that have one, or within subjects where that is more precise.
import { groups, least } from 'd3-array';
import type { Analysis } from '../../analysis/analysis';
import type { Peaked } from '../../analysis/checks/assumptions';
import { Pairing } from '../../design/pairing';
import { canTurn, comparableSets } from '../../engines/comparable';
import type { Tests } from '../../engines/engine';
import { ExactEngine } from '../../engines/exact/engine';
import type { FlatFit } from '../../engines/flat-fit';
import { indices } from '../../numerics/arrays';
import type { Hypotheses, Pair } from '../../plan/hypotheses';
import { NO_ESTIMATE } from '../../result/estimate';
import type { Test } from '../../result/result';
import { adjustedAmongTested, holmAdjusted } from '../../statistics/combine-tests';
import { ERROR_RATE, VERDICT_LEVEL } from '../../statistics/levels';
import type { Fields, Inquiry } from '../question';
import { meansVerdict, pairVerdict } from './verdicts';

interface Comparison {
  /** Null if the pair has no difference to test. */
  test: Test | null;
  /** The fit of the subjects' turns, if the test rests on that. */
  turns: FlatFit | null;
  /** The number of subjects in both groups, if the test allows for them. */
  shared: number | null;
}

/** Turns can be consistent where neither group is oriented. */
function comparisonOf(
  pairing: Pairing,
  tests: Tests,
  peaks: Peaked,
  sets: number[],
  pair: Pair,
): Comparison {
  const areComparable = sets[pair[0]] === sets[pair[1]];
  const turns = canTurn(pairing, peaks, pair) ? pairing.sharperTurns(...pair) : null;
  const isPaired = turns || (pairing.engine.modelsSubjects && areComparable);
  const shared = (isPaired && pairing.turns(...pair)?.resultant.size) || null;
  if (!turns) return { test: areComparable ? tests.equalMeans(pair) : null, turns, shared };
  const isTested = areComparable || turns.tests.orientations[0].oriented === 'yes';
  return { test: isTested ? turns.tests.meanIs(0, 0) : null, turns, shared };
}

/** `p` is null if no means can be compared. Each pair's `p` is adjusted by Holm's rule. */
function compareMeans(
  pairing: Pairing,
  tests: Tests,
  peaks: Peaked,
  { pairs, planned }: Hypotheses,
): { test: Test | null; p: number | null; comparisons: (Comparison & { p: number | null })[] } {
  const sets = comparableSets(pairing, tests, peaks);
  const found = pairs.map((pair) => comparisonOf(pairing, tests, peaks, sets, pair));
  const [compared = [], ...others] = groups(indices(sets.length), (j) => sets[j])
    .map(([, members]) => members)
    .filter(({ length }) => length > 1);
  const hasOverallTest =
    compared.length > 0 &&
    others.length === 0 &&
    (!pairing.isShared || pairing.engine.modelsSubjects);
  const pairsDecide = planned || !hasOverallTest;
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

/**
 * With covariates: whether the means would differ without them. For the mixed model that would take
 * a second long run, so it is not asked.
 */
function differUnadjusted({ engine, withheld }: Analysis, hypotheses: Hypotheses): boolean | null {
  if (
    withheld ||
    engine.modelsSubjects ||
    engine.covariates.length === 0 ||
    hypotheses.pairs.length === 0
  )
    return null;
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
  const grounds = comparisons.map(({ test: own, turns, shared, p: adjusted }, i) => {
    onProgress?.(i / pairs.length);
    const { mean, lower, upper } = !own
      ? NO_ESTIMATE
      : (turns?.fitted.difference(null, 0, VERDICT_LEVEL) ??
        fitted.difference(...pairs[i], VERDICT_LEVEL));
    return { mean, lower, upper, p: adjusted, unadjustedP: own?.p ?? null, turns: shared };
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
