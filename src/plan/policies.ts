// What is chosen where the user has not. The library and JSON output keep their released defaults.
import type { Analysis } from '../analysis/analysis';
import { hasCurve } from '../data/dataset';
import { quantityOf } from '../input/quantity';
import type { Choices } from '../options/options';
import { withBestEngine } from './mixed-choice';

/** A report is for reading, so it takes the model that fits. What programs read keeps one κ. */
export const REPORT_DEFAULTS: Choices = { kappa: 'auto' };

/** The editor also gives times of day their activity curves, and may choose the mixed model. */
export function editorPolicy(
  asRead: Analysis,
  choices: Choices,
): { analysis: Analysis; choices: Choices } {
  const { groups, input } = asRead.dataset;
  const hasCurves = quantityOf(input) === 'time' && !input.weight && groups.some(hasCurve);
  return {
    analysis: withBestEngine(asRead, choices),
    choices: hasCurves ? { overlap: true, ...choices } : choices,
  };
}
