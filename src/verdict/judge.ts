// The verdict on a data set. It sees no prior, level or sampler, so none of them can change it.
import type { Analysis } from '../analysis/analysis';
import { Pairing } from '../analysis/designs/pairing';
import type { Inference } from '../analysis/engines/engine';
import { meanTestsOf } from '../analysis/engines/groups';
import { NO_ESTIMATE } from '../analysis/estimates';
import type { Hypotheses } from '../analysis/hypotheses';
import type { Dataset } from '../data/dataset';
import { vTest } from '../model/classical';
import type { ChiSquareTest } from '../model/direction-curve';
import { testEqualDistributions } from '../model/equal-distributions';
import { pooledTally, type Group } from '../model/tally';
import { toDirection, toRadians } from '../numerics/circle';
import type { Withholding } from '../options/warning';
import {
  testOf,
  type ExpectedVerdict,
  type Grounds,
  type GroupGrounds,
  type MeansVerdict,
  type Oriented,
  type Verdict,
} from '../result/result';
import { designGrounds } from './effects';
import { judgeMeans, meansDiffer } from './means';
import { expectedVerdict, testVerdict } from './rules';
import { spreadGrounds } from './spread';

export interface GroupJudgement {
  oriented: Oriented;
  peaks: [number, number] | null;
  expected: { vTestP: number; verdict: ExpectedVerdict } | null;
}

export interface Judgement {
  verdict: Verdict;
  groups: GroupJudgement[];
  contrasts: MeansVerdict[];
}

function judgeGroup(
  { samples, assumptions }: Analysis,
  j: number,
  inference: Inference,
  { expected }: Hypotheses,
): [GroupJudgement, GroupGrounds] {
  const { input } = samples;
  const { resultant } = samples.effective[j];
  const components = assumptions().peaks[j];
  const { oriented, ...evidence } = inference.orientations[j];
  const target = expected === null ? null : toRadians(expected, input);
  const tests = target === null ? null : { vTestP: vTest(resultant, target), departureP: inference.meanIs(j, target).p };
  return [
    {
      oriented,
      peaks: components && [toDirection(components[0].direction, input), toDirection(components[1].direction, input)],
      expected: tests && { vTestP: tests.vTestP, verdict: expectedVerdict(tests.vTestP, tests.departureP) },
    },
    {
      mu: oriented === 'yes' ? inference.mean(j) : NO_ESTIMATE,
      size: resultant.size,
      ...evidence,
      expectedP: tests?.departureP ?? null,
      peakShare: components?.[0].weight ?? null,
    },
  ];
}

const clusteredBy = ({ warnings }: Dataset): string | null => warnings.find(({ column }) => column !== undefined)?.column ?? null;

/** A rank test cannot allow for the doubt about a slope. */
function distributionsTest({ engine, samples: { groups, pooled, effective } }: Analysis): ChiSquareTest | null {
  if (!engine.isExact) return null;
  const tallies = effective.flatMap((group) => group.tally ?? []);
  return pooled && testEqualDistributions(tallies, groups.some(({ series }) => series) ? pooledTally(tallies) : pooled);
}

/** Claims nothing at all. */
function withheld(analysis: Analysis, { pairs, expected }: Hypotheses, doubt: Withholding): Judgement {
  const { groups, input } = analysis.samples;
  const unjudged = ({ resultant }: Group): GroupJudgement => ({
    oriented: 'unclear',
    peaks: null,
    expected: expected === null ? null : { vTestP: vTest(resultant, toRadians(expected, input)), verdict: 'undirected' },
  });
  const grounds: Grounds = {
    withheld: doubt,
    clusteredBy: clusteredBy(analysis.dataset),
    kappa: analysis.assumptions().unequalKappa ? 'separate' : 'common',
    shared: analysis.pairing.isShared,
    means: null,
    spread: null,
    distributions: null,
    design: designGrounds(analysis, null),
    slopes: [],
    differUnadjusted: null,
    groups: groups.map(({ resultant: { size, length } }) => ({
      mu: NO_ESTIMATE,
      size,
      meanResultantLength: length / size,
      rayleighP: 1,
      log10BayesFactorDirected: null,
      expectedP: null,
      peakShare: null,
    })),
    contrasts: pairs.map(() => ({ ...NO_ESTIMATE, p: 1, turns: null })),
  };
  return {
    verdict: { means: pairs.length ? 'withheld' : null, p: null, spread: null, distributions: null, grounds },
    groups: groups.map(unjudged),
    contrasts: pairs.map(() => 'withheld'),
  };
}

export function judge(analysis: Analysis, hypotheses: Hypotheses, onStep?: (share: number) => void): Judgement {
  const doubt = analysis.dataset.warnings.find((warning) => warning.withholds)?.withholds;
  if (doubt) return withheld(analysis, hypotheses, doubt);
  const { engine, pairing, samples } = analysis;
  const inference = analysis.inference(onStep);
  const slopes = inference.slopes(pairing, hypotheses.pairs);
  const differUnadjusted =
    slopes.length && hypotheses.pairs.length ? meansDiffer(new Pairing(engine.asRead), meanTestsOf(engine.asRead), hypotheses) : null;
  const judged = samples.groups.map((_, j) => judgeGroup(analysis, j, inference, hypotheses));
  const groups = judged.map(([group]) => group);
  const means = judgeMeans(pairing, inference, hypotheses, onStep);
  const spread = spreadGrounds(analysis);
  const distributions = distributionsTest(analysis);
  return {
    verdict: {
      means: means.verdict,
      p: means.p,
      spread: testVerdict(spread),
      distributions: testVerdict(distributions),
      grounds: {
        withheld: null,
        clusteredBy: clusteredBy(analysis.dataset),
        kappa: inference.model.separate ? 'separate' : 'common',
        shared: analysis.pairing.isShared,
        means: means.test && testOf(means.test),
        spread,
        distributions: distributions && testOf(distributions),
        design: designGrounds(analysis, inference),
        slopes,
        differUnadjusted,
        groups: judged.map(([, grounds]) => grounds),
        contrasts: means.pairs.map((pair) => pair.grounds),
      },
    },
    groups,
    contrasts: means.pairs.map((pair) => pair.verdict),
  };
}
