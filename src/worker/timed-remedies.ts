// A result holds no timing, so the time that a longer run would take is measured here, for the
// editor alone.
import type { Fit } from '../analysis/analysis';
import { hasExactPosterior } from '../engines/parameters';
import { drawFrom } from '../engines/sampling';
import { type Choices, settingsOf } from '../options/options';
import type { Warning } from '../options/warning';

const LEAST_TRIAL_MS = 40;

function secondsPerIteration({ model }: Fit, choices: Choices): number {
  for (let thin = 10; ; thin *= 2) {
    const started = performance.now();
    drawFrom(model, settingsOf({ ...choices, chains: 1, draws: 100, thin, burnIn: 0 }));
    const spent = performance.now() - started;
    if (spent >= LEAST_TRIAL_MS) return spent / 1000 / (100 * thin * model.posteriors.length);
  }
}

export function timedWarnings(fit: Fit, choices: Choices): Warning[] {
  if (!hasExactPosterior(fit.parameters)) return fit.warnings;
  return fit.warnings.map((warning) => ({
    ...warning,
    remedies: warning.remedies.map((remedy) =>
      remedy.iterations
        ? { ...remedy, seconds: remedy.iterations * secondsPerIteration(fit, choices) }
        : remedy,
    ),
  }));
}
