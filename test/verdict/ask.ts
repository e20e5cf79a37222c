// Runs one question's test without the rest of a fit, which a calibration has no time for.
import { Analysis } from '../../src/analysis/analysis';
import { hypothesesOf } from '../../src/plan/hypotheses';

/** The claims that are counted rest on tests. Only the intervals beside them need draws. */
const SHORT_RUN = { chains: 1, draws: 20, burnIn: 0 };

export const inquiryInto = (analysis, choices = {}) => ({
  analysis,
  hypotheses: hypothesesOf(analysis.dataset, choices),
  settings: analysis.engine.settings(choices),
  fitted: analysis.flat().fitted,
});

export const inquiryAbout = (dataset, choices) =>
  inquiryInto(new Analysis(dataset, SHORT_RUN), choices);
