import { version } from '../../package.json';
import { chainFaults } from '../analysis/checks/convergence';
import { longerRun } from '../analysis/checks/longer-run';
import { priorConflict } from '../analysis/checks/prior-conflict';
import { smallGroups } from '../analysis/checks/small-groups';
import { contrastsOf } from '../analysis/contrasts';
import { adjustedIfNeeded, isAdjusted } from '../analysis/engines/covariates';
import { deviationOf, groupResults, NO_ESTIMATE } from '../analysis/estimates';
import { hypothesesOf } from '../analysis/hypotheses';
import { modelOf, type Model } from '../analysis/model';
import { parametersOf, type Parameters } from '../analysis/parameters';
import { surveyOf, type Survey } from '../analysis/samples';
import { drawFrom, type Draws } from '../analysis/sampling';
import { settingsWithCovariates } from '../analysis/slopes';
import type { Dataset } from '../data/dataset';
import { Evidence } from '../model/evidence';
import { settingsOf, type Choices, type Settings } from '../options/options';
import type { PlotOptions } from '../options/plot-options';
import { written, type Warning } from '../options/warning';
import { FORMAT_VERSION, type Findings, type GroupResult, type Result } from '../result/result';
import { judge, type Judgement } from '../verdict/judge';
import { answerOf } from '../wording/answer';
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
import { commandFor } from './command';
import { commonKappa, effectsOf, evidenceSummary, slopesOf } from './result-parts';

export type Progress = (stage: string, share: number) => void;

/** A result, with what figures and exports need beside it. */
export interface Fit {
  result: Result;
  dataset: Dataset;
  model: Model;
  draws: Draws;
  parameters: Parameters;
  survey: Survey;
  plot: PlotOptions;
  /** The result's warnings, with their remedies. */
  warnings: Warning[];
}

type Sampled = Pick<Fit, 'model' | 'draws' | 'parameters'>;
type Stage = (stage: string) => ((share: number) => void) | undefined;

/** Keeps the last value for each data set, so that a change of option redoes only what depends on it. */
function lastOnly<Value>(): (dataset: Dataset, dependsOn: object, compute: () => Value) => Value {
  const kept = new WeakMap<Dataset, { key: string; value: Value }>();
  return (dataset, dependsOn, compute) => {
    const key = JSON.stringify(dependsOn);
    const earlier = kept.get(dataset);
    const value = earlier?.key === key ? earlier.value : compute();
    kept.set(dataset, { key, value });
    return value;
  };
}

const lastSample = lastOnly<Sampled>();
const lastJudgement = lastOnly<Judgement>();

export function drawsOf(dataset: Dataset, model: Model, settings: Settings, onProgress?: (share: number) => void): Draws {
  return isAdjusted(dataset) ? dataset.regression.draws(model, settings, onProgress) : drawFrom(model, settings, onProgress);
}

function sample(dataset: Dataset, settings: Settings, during: Stage): Sampled {
  const unused = { level: undefined, reference: undefined, orientation: undefined, expected: undefined, margin: undefined };
  return lastSample(dataset, { ...settings, ...unused }, () => {
    const model = modelOf(dataset, settings);
    const draws = drawsOf(dataset, model, settings, during('Sampling'));
    return { model, draws, parameters: parametersOf(dataset, model, draws, during('Checking the chains')) };
  });
}

/** Exact estimates need no draws, which take a third of a small fit's time. Without `showsDraws` they get a token one. */
export function fitDataset(given: Dataset, choices: Choices, progress?: Progress, showsDraws = true): Fit {
  const during: Stage = (stage) => progress && ((share) => progress(stage, share));
  const settings = given.input.covariate.length ? settingsWithCovariates(choices) : settingsOf(choices);
  const dataset = adjustedIfNeeded(given);
  const { input } = dataset;
  const hypotheses = hypothesesOf(dataset, settings);
  const { reference, expected, margin, pairs } = hypotheses;
  const sampled = sample(dataset, showsDraws || settings.sampler !== 'exact' ? settings : { ...settings, chains: 1, draws: 1 }, during);
  const { model, draws, parameters } = sampled;
  const survey = surveyOf(dataset);
  const judgement = lastJudgement(dataset, hypotheses, () => judge(dataset, hypotheses, during('Judging the groups')));

  const groups = groupResults(dataset, model, parameters, settings).map((group, j): GroupResult => {
    const judged = judgement.groups[j];
    const deviation = expected === null ? NO_ESTIMATE : deviationOf(group.mu, expected, input);
    return { ...group, ...judged, expected: judged.expected && { ...deviation, ...judged.expected } };
  });
  const hasFactors = settings.kappa !== 'separate' && !judgement.verdict.grounds.shared && !isAdjusted(dataset);
  const evidence = !hasFactors ? null : new Evidence(dataset.groups.map((group) => group.resultant));
  const contrasts = contrastsOf(dataset, sampled, pairs, evidence, settings, during('Comparing the groups'));
  const modelWarnings = [
    ...seriesWarnings(dataset),
    ...checkWarnings(survey, groups, model.separate, settings),
    ...trendWarnings(survey.checks),
    ...orientationWarnings(groups),
    ...sizeWarnings(smallGroups(dataset.groups, model.separate || survey.unequalKappa !== null), dataset),
  ];
  const warnings = [
    ...dataset.warnings,
    ...convergenceWarnings(
      chainFaults(parameters, model, settings),
      settings,
      () => longerRun(parameters, model, settings),
      isAdjusted(dataset),
    ),
    // While the data themselves are in doubt, the checks of the model would only distract.
    ...(judgement.verdict.grounds.withheld ? [] : modelWarnings),
    ...priorWarnings(priorConflict(dataset, model)),
    ...plotWarnings(dataset, choices),
  ];
  const { sampler: name, chains, burnIn, thin, seed, level } = settings;
  const findings: Findings = {
    formatVersion: FORMAT_VERSION,
    softwareVersion: version,
    input,
    model: {
      kappa: model.separate ? 'separate' : 'common',
      level,
      priors: model.priors,
      reference,
      orientation: settings.orientation ?? (input.unit === 'radians' ? 'math' : 'compass'),
      expected,
      margin,
    },
    sampler: { name, chains, draws: settings.draws, burnIn, thin, seed, acceptance: draws.acceptance, largestTerm: draws.largestTerm },
    kappa: commonKappa(dataset, sampled, settings),
    groups,
    contrasts: contrasts.map((contrast, i) => ({ ...contrast, verdict: judgement.contrasts[i] })),
    effects: effectsOf(dataset, model, level, judgement.verdict),
    slopes: slopesOf(dataset, parameters, level, judgement.verdict),
    evidence: evidenceSummary(evidence, dataset),
    checks: survey.checks,
    verdict: judgement.verdict,
    warnings: warnings.map(written),
  };
  const result = { ...findings, answer: answerOf(findings), command: commandFor('fit', input, choices, warnings) };
  return { result, dataset, ...sampled, survey, plot: choices, warnings };
}
