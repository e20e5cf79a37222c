// A fit with no prior, and its tests. The verdict rests on these, whatever the user's options.
import type { Choices } from '../options/options';
import { isProper } from '../statistics/posterior';
import type { Engine, Fitted, Tests } from './engine';
import { modelWith } from './model';

export interface FlatFit {
  engine: Engine;
  fitted: Fitted;
  tests: Tests;
}

/** The length of a simulation that the user's options do not govern. */
export type FixedRun = Pick<Choices, 'chains' | 'draws' | 'burnIn'>;

export function flatFitOf(engine: Engine, separate = false, run: FixedRun = {}): FlatFit {
  const { samples } = engine;
  const needsSpread = separate || !isProper(samples.effective.map((group) => group.resultant));
  const resultants = samples.effective.map((group) =>
    needsSpread ? samples.withSomeSpread(group) : group.resultant,
  );
  const fitted = engine.fit(
    modelWith(resultants, separate, samples.posteriors),
    engine.settings(run),
  );
  return { engine, fitted, tests: engine.tests(fitted) };
}
