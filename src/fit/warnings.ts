// All of a fit's warnings.
import type { Analysis} from '../analysis/analysis';
import { type Run } from '../analysis/analysis';
import { chainFaults } from '../analysis/checks/convergence';
import { longerRun } from '../analysis/checks/longer-run';
import { priorConflict } from '../analysis/checks/prior-conflict';
import { smallGroups } from '../analysis/checks/small-groups';
import type { Choices, Settings } from '../options/options';
import type { Warning } from '../options/warning';
import type { Findings } from '../result/result';
import { convergenceWarnings } from '../wording/convergence';
import {
  checkWarnings,
  orientationWarnings,
  plotWarnings,
  priorWarnings,
  seriesWarnings,
  sizeWarnings,
  trendWarnings,
} from '../wording/warnings';

export function warningsOf(
  analysis: Analysis,
  { model, parameters }: Run,
  { groups, verdict }: Omit<Findings, 'warnings'>,
  settings: Settings,
  choices: Choices,
): Warning[] {
  const { dataset, samples, engine } = analysis;
  const assumptions = analysis.assumptions();
  const modelWarnings = [
    ...seriesWarnings(samples),
    ...checkWarnings(assumptions, groups, model.separate, settings),
    ...trendWarnings(assumptions.checks),
    ...orientationWarnings(groups),
    ...sizeWarnings(smallGroups(samples.groups, model.separate || assumptions.unequalKappa !== null), samples),
  ];
  return [
    ...dataset.warnings,
    ...convergenceWarnings(
      chainFaults(parameters, model, settings),
      settings,
      () => longerRun(parameters, model, settings),
      !engine.isExact,
    ),
    // While the data themselves are in doubt, the checks of the model would only distract.
    ...(verdict.grounds.withheld ? [] : modelWarnings),
    ...priorWarnings(priorConflict(samples, model)),
    ...plotWarnings(samples, choices),
  ];
}
