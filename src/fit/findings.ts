// Joins a run's estimates to the verdict.
import { version } from '../../package.json';
import type { Analysis, Run } from '../analysis/analysis';
import type { Hypotheses } from '../design/hypotheses';
import type { OnProgress } from '../engines/engine';
import { hoursPerUnit } from '../input/quantity';
import type { Settings } from '../options/options';
import type { Judgement } from '../questions/judge';
import { overlapsOf } from '../questions/overlap/test';
import { deviationOf, NO_ESTIMATE } from '../result/estimate';
import { type Findings, FORMAT_VERSION, type GroupResult } from '../result/result';
import {
  commonKappa,
  contrastsOf,
  effectsOf,
  evidenceSummary,
  groupEstimates,
  slopesOf,
} from './result-parts';

export function findingsOf(
  analysis: Analysis,
  run: Run,
  settings: Settings,
  hypotheses: Hypotheses,
  judgement: Judgement,
  onProgress?: OnProgress,
): Omit<Findings, 'warnings'> {
  const { engine, samples, pairing } = analysis;
  const { model, draws, parameters } = run;
  const { input } = samples;
  const { reference, expected, margin, pairs } = hypotheses;
  const groups = groupEstimates(analysis, run, settings).map((group, j): GroupResult => {
    const judged = judgement.groups[j];
    const deviation = expected === null ? NO_ESTIMATE : deviationOf(group.mu, expected, input);
    return {
      ...group,
      ...judged,
      expected: judged.expected && { ...deviation, ...judged.expected },
    };
  });
  const canComputeBayesFactors = settings.kappa !== 'separate' && !pairing.isShared;
  const evidence = canComputeBayesFactors ? engine.evidence() : null;
  const contrasts = contrastsOf(analysis, run, pairs, evidence, settings, onProgress);
  const overlaps = overlapsOf(analysis, settings, pairs, judgement.verdict);
  const { sampler: name, chains, burnIn, thin, seed, level } = settings;
  return {
    formatVersion: FORMAT_VERSION,
    softwareVersion: version,
    input,
    model: {
      kappa: model.separate ? 'separate' : 'common',
      level,
      priors: model.priors,
      reference,
      orientation:
        settings.orientation ??
        (input.unit === 'radians' && !hoursPerUnit(input) ? 'math' : 'compass'),
      expected,
      margin,
    },
    sampler: {
      name,
      chains,
      draws: settings.draws,
      burnIn,
      thin,
      seed,
      acceptance: draws.acceptance,
      largestTerm: draws.largestTerm,
    },
    kappa: commonKappa(analysis, run, settings),
    groups,
    contrasts: contrasts.map((contrast, i) => ({
      ...contrast,
      ...judgement.contrasts[i],
      ...overlaps.pairs[i],
    })),
    overlaps: overlaps.matrix,
    effects: effectsOf(analysis, model, level, judgement.verdict),
    slopes: slopesOf(engine, parameters, level, judgement.verdict),
    evidence: evidenceSummary(evidence, samples),
    checks: analysis.assumptions().checks,
    verdict: judgement.verdict,
  };
}
