// The verdict on a data set. It sees no prior, level or sampler, so none of them can change it.
import { designOf } from '../analysis/designs/factors';
import { sharesSubjects } from '../analysis/designs/pairing';
import { isAdjusted } from '../analysis/engines/covariates';
import { NO_ESTIMATE } from '../analysis/estimates';
import type { Hypotheses } from '../analysis/hypotheses';
import { surveyOf } from '../analysis/samples';
import type { Dataset } from '../data/dataset';
import { vTest } from '../model/classical';
import type { ChiSquareTest } from '../model/direction-curve';
import { testEqualDistributions } from '../model/equal-distributions';
import { pooledTally, type Group } from '../model/tally';
import { toDirection, toRadians } from '../numerics/circle';
import type { Withholding } from '../options/warning';
import type { ExpectedVerdict, Grounds, GroupGrounds, MeansVerdict, Oriented, Verdict } from '../result/result';
import { adjustedFitOf } from './adjusted-fit';
import { designGrounds } from './effects';
import { judgeMeans, meansDiffer } from './means';
import { groupTestsOf, plainFitOf, type PlainFit } from './plain-fit';
import { expectedVerdict, testOf, testVerdict } from './rules';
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

function judgeGroup(dataset: Dataset, j: number, plain: PlainFit, { expected }: Hypotheses): [GroupJudgement, GroupGrounds] {
  const { input } = dataset;
  const { resultant } = surveyOf(dataset).weighed[j];
  const components = surveyOf(dataset).peaks[j];
  const { oriented, ...evidence } = plain.orientations[j];
  const target = expected === null ? null : toRadians(expected, input);
  const tests = target === null ? null : { vTestP: vTest(resultant, target), departureP: plain.meanIs(j, target).p };
  return [
    {
      oriented,
      peaks: components && [toDirection(components[0].direction, input), toDirection(components[1].direction, input)],
      expected: tests && { vTestP: tests.vTestP, verdict: expectedVerdict(tests.vTestP, tests.departureP) },
    },
    {
      mu: oriented === 'yes' ? plain.mean(j) : NO_ESTIMATE,
      size: resultant.size,
      ...evidence,
      expectedP: tests?.departureP ?? null,
      peakShare: components?.[0].weight ?? null,
    },
  ];
}

const clusteredBy = ({ warnings }: Dataset): string | null => warnings.find(({ column }) => column !== undefined)?.column ?? null;

/** A rank test cannot allow for the doubt about a slope. */
function distributionsTest(dataset: Dataset): ChiSquareTest | null {
  if (isAdjusted(dataset)) return null;
  const { pooled, weighed } = surveyOf(dataset);
  const tallies = weighed.flatMap((group) => group.tally ?? []);
  return pooled && testEqualDistributions(tallies, dataset.groups.some(({ series }) => series) ? pooledTally(tallies) : pooled);
}

/** Claims nothing at all. */
function withheld(dataset: Dataset, { pairs, expected }: Hypotheses, doubt: Withholding): Judgement {
  const { groups, input } = dataset;
  const unjudged = ({ resultant }: Group): GroupJudgement => ({
    oriented: 'unclear',
    peaks: null,
    expected: expected === null ? null : { vTestP: vTest(resultant, toRadians(expected, input)), verdict: 'undirected' },
  });
  const grounds: Grounds = {
    withheld: doubt,
    clusteredBy: clusteredBy(dataset),
    kappa: surveyOf(dataset).unequalKappa ? 'separate' : 'common',
    shared: sharesSubjects(dataset),
    means: null,
    spread: null,
    distributions: null,
    design: designGrounds(dataset, designOf(dataset), null),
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

function fitToJudge(
  dataset: Dataset,
  hypotheses: Hypotheses,
  onStep?: (share: number) => void,
): { plain: PlainFit } & Pick<Grounds, 'slopes' | 'differUnadjusted'> {
  if (!isAdjusted(dataset)) return { plain: plainFitOf(dataset), slopes: [], differUnadjusted: null };
  const unadjusted = groupTestsOf(dataset.raw);
  const { slopes, ...plain } = adjustedFitOf(dataset, unadjusted, hypotheses.pairs, onStep);
  return { plain, slopes, differUnadjusted: hypotheses.pairs.length ? meansDiffer(dataset.raw, unadjusted, hypotheses) : null };
}

export function judge(dataset: Dataset, hypotheses: Hypotheses, onStep?: (share: number) => void): Judgement {
  const doubt = dataset.warnings.find((warning) => warning.withholds)?.withholds;
  if (doubt) return withheld(dataset, hypotheses, doubt);
  const { plain, slopes, differUnadjusted } = fitToJudge(dataset, hypotheses, onStep);
  const judged = dataset.groups.map((_, j) => judgeGroup(dataset, j, plain, hypotheses));
  const groups = judged.map(([group]) => group);
  const means = judgeMeans(dataset, plain, hypotheses, onStep);
  const spread = spreadGrounds(dataset);
  const distributions = distributionsTest(dataset);
  return {
    verdict: {
      means: means.verdict,
      p: means.p,
      spread: testVerdict(spread),
      distributions: testVerdict(distributions),
      grounds: {
        withheld: null,
        clusteredBy: clusteredBy(dataset),
        kappa: plain.model.separate ? 'separate' : 'common',
        shared: sharesSubjects(dataset),
        means: means.test && testOf(means.test),
        spread,
        distributions: distributions && testOf(distributions),
        design: designGrounds(dataset, designOf(dataset), plain),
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
