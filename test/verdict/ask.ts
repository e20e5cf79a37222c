// Runs one question's test without the rest of a fit, which a calibration has no time for.
import { Analysis } from '../../src/analysis/analysis';
import { hypothesesOf } from '../../src/plan/hypotheses';
import { planFor } from '../../src/plan/plan';

/** The claims that are counted rest on tests. Only the intervals beside them need draws. */
const SHORT_RUN = { chains: 1, draws: 20, burnIn: 0 };

export function inquiryInto(analysis, choices = {}) {
  const [settings, { fitted }] = [analysis.engine.settings(choices), analysis.flat()];
  const plan = planFor(analysis, settings, fitted.model);
  return { analysis, plan, hypotheses: hypothesesOf(analysis.dataset, choices), settings, fitted };
}

export const inquiryAbout = (dataset, choices) =>
  inquiryInto(new Analysis(dataset, SHORT_RUN), choices);
