// The parts of a result that rest on the user's own model and run.
import { median } from 'd3-array';
import type { Analysis, Run } from '../analysis/analysis';
import { anglesIn } from '../data/dataset';
import type { Pair } from '../design/hypotheses';
import type { Model } from '../design/model';
import type { Samples } from '../design/samples';
import { type Diagnostics, NO_DIAGNOSTICS } from '../draws/diagnostics';
import type { Engine } from '../engines/engine';
import type { Parameters } from '../engines/parameters';
import { circularSd, kappaEstimates, rayleighTest } from '../model/classical';
import { Evidence } from '../model/evidence';
import { kappaRatio } from '../model/kappa-ratio';
import { hasDirection, type Resultant } from '../model/resultant';
import { type Scale, toDirection, toSpan } from '../numerics/circle';
import type { Settings } from '../options/options';
import { effectEstimates } from '../questions/effects/sizes';
import { testVerdict } from '../questions/rules';
import { slopeEstimate } from '../questions/slopes/test';
import type {
  ContrastEstimates,
  Effect,
  GroupEstimates,
  GroupResult,
  Result,
  Slope,
  Verdict,
} from '../result/result';

const MOST_GROUPS_FOR_PARTITIONS = 8;
const PARTITIONS_LISTED = 10;

/** After `auto` has switched, the common model is still reported, though it was not sampled. */
export function commonKappa(
  { engine, samples }: Analysis,
  { fitted, model, parameters }: Run,
  settings: Settings,
): Result['kappa'] {
  if (!model.separate)
    return { ...fitted.kappa(0, settings.level), ...parameters.kappa[0].diagnostics };
  if (settings.kappa !== 'auto') return null;
  return {
    ...engine
      .fit(samples.flatModel(model.updated, false), engine.settings({}))
      .kappa(0, settings.level),
    ...NO_DIAGNOSTICS,
  };
}

export function evidenceSummary(
  evidence: Evidence | null,
  { groups }: Samples,
): Result['evidence'] {
  const partitions =
    evidence && groups.length <= MOST_GROUPS_FOR_PARTITIONS
      ? evidence.partitions().slice(0, PARTITIONS_LISTED)
      : [];
  return {
    log10BayesFactorDifferent: evidence?.log10Different() ?? null,
    partitions: partitions.map(({ sets, probability }) => ({
      sets: sets.map((set) => set.map((j) => groups[j].name)),
      probability,
    })),
  };
}

export function effectsOf(
  { samples, design }: Analysis,
  model: Model,
  level: number,
  { grounds }: Verdict,
): Effect[] {
  if (!grounds.design) return [];
  const { factors, effects: tests } = grounds.design;
  const names = factors.map(({ name }) => name);
  return effectEstimates(samples, design, model, level).map((estimate, i) => ({
    factors: i < names.length ? [names[i]] : names,
    verdict: testVerdict(tests.at(i) ?? null) ?? 'withheld',
    p: tests.at(i)?.p ?? null,
    ...estimate,
  }));
}

export function slopesOf(
  { covariates }: Engine,
  { slopes }: Parameters,
  level: number,
  { grounds }: Verdict,
): Slope[] {
  return covariates.map(({ name, centre }, k) => ({
    covariate: name,
    centre,
    ...slopeEstimate(slopes[k].chains, level),
    ...slopes[k].diagnostics,
    verdict: testVerdict(grounds.slopes.at(k) ?? null) ?? 'withheld',
    p: grounds.slopes.at(k)?.p ?? null,
  }));
}

const inUnit = (diagnostics: Diagnostics, scale: Scale): Diagnostics => ({
  ...diagnostics,
  mcse: diagnostics.mcse === null ? null : toSpan(diagnostics.mcse, scale),
});

function classicalOf(resultant: Resultant, scale: Scale): GroupResult['classical'] {
  const [sd, rayleigh, kappa] = [
    circularSd(resultant),
    rayleighTest(resultant),
    kappaEstimates(resultant),
  ];
  return {
    circularSd: sd === null ? null : toSpan(sd, scale),
    rayleighZ: rayleigh.z,
    rayleighP: rayleigh.p,
    kappaMl: kappa?.ml ?? null,
    kappaCorrected: kappa?.corrected ?? null,
  };
}

/** What describes a sample describes it as it was read, before any covariate adjusts it. */
export function groupEstimates(
  { engine }: Analysis,
  { fitted, model, parameters }: Run,
  settings: Settings,
): GroupEstimates[] {
  const { groups, input } = engine.asRead;
  const ownKappa = (j: number): GroupResult['kappa'] => {
    if (model.separate)
      return { ...fitted.kappa(j, settings.level), ...parameters.kappa[j].diagnostics };
    const alone = engine.alone(model.updated[j]);
    return alone && { ...alone.kappaSummary(settings.level), ...NO_DIAGNOSTICS };
  };
  return groups.map(({ name, resultant, subjects }, j) => ({
    name,
    n: anglesIn(groups[j]),
    subjects: subjects?.means.length ?? null,
    consistency:
      median(subjects?.means.filter(({ size }) => size > 1) ?? [], (mean) => mean.consistency) ??
      null,
    sampleMean: hasDirection(resultant) ? toDirection(resultant.direction, input) : null,
    meanResultantLength: resultant.length / resultant.size,
    mu: { ...fitted.mean(j, settings.level), ...inUnit(parameters.mu[j].diagnostics, input) },
    kappa: ownKappa(j),
    log10BayesFactorDirected: new Evidence([resultant]).log10Directed(),
    classical: classicalOf(resultant, input),
  }));
}

export function contrastsOf(
  { samples, engine, pairing }: Analysis,
  { fitted, model }: Run,
  pairs: Pair[],
  evidence: Evidence | null,
  { level }: Settings,
  onStep?: (share: number) => void,
): ContrastEstimates[] {
  const { groups } = samples;
  return pairs.map(([a, b], done) => {
    onStep?.(done / pairs.length);
    const [from, to] = [a, b].map((j) => engine.alone(model.updated[j]));
    const turns = pairing.sharperTurns(a, b);
    return {
      from: groups[a].name,
      to: groups[b].name,
      paired: turns !== null,
      ...(turns ? turns.fitted.difference(null, 0, level) : fitted.difference(a, b, level)),
      log10BayesFactorDifferent: evidence?.log10Different([a, b]) ?? null,
      kappaRatio: from && to && kappaRatio(from, to, level),
    };
  });
}
