// All four samplers on one data set, each measured against the exact posterior.
import { Analysis } from '../analysis/analysis';
import { chainFaults } from '../analysis/checks/convergence';
import { chosenModel } from '../analysis/chosen-model';
import type { Dataset, InputSummary } from '../data/dataset';
import type { Fitted } from '../engines/engine';
import type { Model } from '../engines/model';
import { allOf, type Parameter, parametersOf } from '../engines/parameters';
import { drawFrom } from '../engines/sampling';
import { concatenate, mean } from '../numerics/arrays';
import { type Choices, settingsOf } from '../options/options';
import { bySetting, InputError } from '../options/problem';
import { written, type WrittenWarning } from '../options/warning';
import { type Estimate, FORMAT_VERSION } from '../result/result';
import { SAMPLER_NAMES, type SamplerName } from '../samplers/names';
import { hasDirection } from '../statistics/resultant';
import { commandFor } from './command';
import type { Progress } from './fit';

export const OPENING_ITERATIONS = 500;
const PAPER_KAPPA_START = 2;
/** An untimed run comes first, or a short one would time the compiler. */
const WARM_UP_VALUES = 100_000;

export interface ComparedParameter extends Estimate {
  name: string;
  kind: Parameter['kind'];
  ess: number | null;
  rhat: number | null;
  /** The mean of the draws minus the exact mean, in Monte Carlo standard errors. */
  distance: number | null;
}

interface ComparedSampler {
  name: SamplerName;
  burnIn: number;
  acceptance: number | null;
  seconds: number;
  /** Of the parameter with the fewest. */
  ess: number | null;
  essPerSecond: number | null;
  converged: boolean;
  parameters: ComparedParameter[];
}

export interface Comparison {
  formatVersion: typeof FORMAT_VERSION;
  input: InputSummary;
  level: number;
  chains: number;
  draws: number;
  thin: number;
  seed: number;
  samplers: ComparedSampler[];
  warnings: WrittenWarning[];
  command: string | null;
}

/** The first iterations of one chain of each sampler, with no burn-in. */
interface Opening {
  sampler: SamplerName;
  kappa: Float64Array;
  /** Of the first group. */
  offsets: Float64Array;
}

export interface Compared {
  comparison: Comparison;
  model: Model;
  openings: Opening[];
}

function compareParameter(parameter: Parameter, fitted: Fitted, level: number): ComparedParameter {
  const {
    name,
    kind,
    chains,
    shift,
    diagnostics: { ess, rhat, mcse },
  } = parameter;
  const j = parameter.group ?? 0;
  const { model } = fitted;
  const {
    mean: estimate,
    lower,
    upper,
  } = kind === 'kappa' ? fitted.kappa(j, level) : fitted.mean(j, level);
  const error =
    kind === 'kappa' ? mean(concatenate(chains)) - model.posteriors[j].kappaMean : shift;
  // The error of a circular mean is that of the sines over the resultant length, which the linear
  // one understates for diffuse draws.
  const standardError =
    kind === 'mu' && mcse ? mcse * circularErrorRatio(concatenate(chains)) : mcse;
  const distance =
    standardError && (kind === 'kappa' || hasDirection(model.updated[j]))
      ? error / standardError
      : null;
  return { name, kind, mean: estimate, lower, upper, ess, rhat, distance };
}

function circularErrorRatio(centred: Float64Array): number {
  return (
    Math.sqrt(
      mean(centred.map((angle) => Math.sin(angle) ** 2)) /
        mean(centred.map((angle) => angle * angle)),
    ) / mean(centred.map(Math.cos))
  );
}

export function compareSamplers(dataset: Dataset, choices: Choices, progress?: Progress): Compared {
  if (choices.covariate?.length)
    throw new InputError(
      'The samplers cannot be compared with a covariate, as there is then no exact posterior.',
      bySetting('Compare them without it', { covariate: null }),
    );
  if (choices.mixed)
    throw new InputError(
      'The paper’s samplers cannot fit the mixed model.',
      bySetting('Compare them on the subjects’ means', { mixed: null }),
    );
  const common = settingsOf(choices);
  const analysis = new Analysis(dataset);
  const model = chosenModel(analysis, common);
  const openings = SAMPLER_NAMES.map((sampler) => {
    const settings = {
      ...common,
      sampler,
      chains: 1,
      draws: OPENING_ITERATIONS,
      thin: 1,
      burnIn: 0,
      kappaStart: choices.kappaStart ?? PAPER_KAPPA_START,
    };
    const { kappa, offsets } = drawFrom(model, settings);
    return { sampler, kappa: kappa[0][0], offsets: offsets[0][0] };
  });
  const samplers = SAMPLER_NAMES.map((name, done): ComparedSampler => {
    const settings = settingsOf({ ...choices, sampler: name });
    const report = (share: number): void =>
      progress?.('Comparing the samplers', (done + share) / SAMPLER_NAMES.length);
    drawFrom(model, {
      ...settings,
      chains: 1,
      draws: Math.ceil(WARM_UP_VALUES / model.updated.length),
      thin: 1,
      burnIn: 0,
    });
    const started = performance.now();
    const fitted = analysis.engine.fit(model, settings, report);
    const draws = fitted.draws();
    const seconds = (performance.now() - started) / 1000;
    const parameters = parametersOf(analysis.engine, model, draws, () => report(1));
    const compared = allOf(parameters).map((parameter) =>
      compareParameter(parameter, fitted, settings.level),
    );
    const ess = compared.some((parameter) => parameter.ess === null)
      ? null
      : Math.min(...compared.map((parameter) => parameter.ess ?? 0));
    const converged = chainFaults(parameters, model, settings).length === 0;
    return {
      name,
      burnIn: settings.burnIn,
      acceptance: draws.acceptance,
      seconds,
      ess,
      essPerSecond: ess === null ? null : ess / seconds,
      converged,
      parameters: compared,
    };
  });
  const { level, chains, draws, thin, seed } = common;
  const command = commandFor(
    'compare',
    dataset.input,
    { ...choices, sampler: undefined },
    dataset.warnings,
  );
  return {
    comparison: {
      formatVersion: FORMAT_VERSION,
      input: dataset.input,
      level,
      chains,
      draws,
      thin,
      seed,
      samplers,
      warnings: dataset.warnings.map(written),
      command,
    },
    model,
    openings,
  };
}
