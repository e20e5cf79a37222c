// Subjects' means, where groups share subjects. The wrapped engine takes the groups to be
// independent, and this one allows for the pairing in every comparison.
import { designOf } from '../../design/factors';
import { type Pair, pairingOf } from '../../design/pairing';
import { remembered } from '../../numerics/remember';
import { canTurn } from '../comparable';
import type { Comparisons, PairComparison, Peaked } from '../comparisons';
import type { Engine } from '../engine';
import type { FixedRun, FlatFit } from '../flat-fit';
import { slopeSources } from './slopes';
import { splitPlotEffects, splitPlotOf } from './split-plot';
import { sharperTurns } from './turns';

function pairedComparison(
  own: PairComparison,
  turns: FlatFit,
  canBeTested: boolean,
): PairComparison {
  // Turns can be consistent where neither group is oriented.
  const isTested =
    canBeTested && (own.test !== null || turns.tests.orientations[0].oriented === 'yes');
  const [group] = turns.engine.samples.groups;
  return {
    test: isTested ? turns.tests.meanIs(0, 0) : null,
    estimate: (_, level) => turns.fitted.difference(null, 0, level),
    turns: group,
    shared: canBeTested ? group.resultant.size : null,
  };
}

/** Returns the engine itself unless its groups share subjects. */
export function withPairing(inner: Engine, run: FixedRun = {}): Engine {
  const { asRead, samples, forShapes, covariates, traits } = inner;
  const [pairing, design] = [pairingOf(samples), designOf(samples)];
  if (!pairing.isShared) return inner;
  const plot = design.factors.some(({ within }) => within) ? splitPlotOf(pairing, design) : null;
  const turnsOf = remembered((...pair: Pair) => sharperTurns(inner, pair, run));
  const unadjusted = inner.withoutCovariates?.bind(inner);

  function compare(flat: FlatFit, peaks: Peaked): Comparisons {
    const unpaired = inner.compare(flat, peaks);
    return {
      pair(pair): PairComparison {
        const [own, turns] = [unpaired.pair(pair), turnsOf(...pair)];
        return turns ? pairedComparison(own, turns, canTurn(samples, peaks, pair)) : own;
      },
      overall: () => null,
      effects: () =>
        plot && typeof plot !== 'string'
          ? splitPlotEffects(samples, plot, peaks)
          : unpaired.effects(),
      slope: (k, pairs) =>
        slopeSources(
          flat,
          k,
          pairs.flatMap((pair) => turnsOf(...pair) ?? []),
        ),
    };
  }

  return {
    ...{ asRead, samples, forShapes, covariates, traits, compare },
    uncomputed: typeof plot === 'string' ? plot : null,
    canHaveOwnKappa: (group) => inner.canHaveOwnKappa(group),
    settings: (choices) => inner.settings(choices),
    fit: (...given) => inner.fit(...given),
    tests: (flat) => inner.tests(flat),
    alone: (group) => inner.alone(group),
    trend: () => inner.trend(),
    // Bayes factors assume independent groups.
    evidence: () => null,
    withoutCovariates: unadjusted && (() => withPairing(unadjusted())),
  };
}
