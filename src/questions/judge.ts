// The verdict on a data set. It sees no prior, level or sampler, so none of them can change it.
import type { Analysis } from '../analysis/analysis';
import { Pairing } from '../analysis/pairing';
import type { Dataset } from '../data/dataset';
import type { Hypotheses } from '../design/hypotheses';
import type { OnProgress } from '../engines/engine';
import { ExactEngine } from '../engines/exact/engine';
import { vTest } from '../model/classical';
import { ERROR_RATE, VERDICT_LEVEL } from '../model/levels';
import type { Group } from '../model/tally';
import { toRadians } from '../numerics/circle';
import type { Withholding } from '../options/warning';
import { NO_ESTIMATE } from '../result/estimate';
import type { Contrast, ExpectedVerdict, Grounds, Oriented, Verdict } from '../result/result';
import { judgeConsistency } from './consistency/test';
import { distributionsTest } from './distributions/test';
import { designGrounds } from './effects/test';
import { judgeExpected } from './expected/test';
import { judgeMeans, testMeans } from './means/test';
import { testVerdict } from './rules';
import { type JudgedShape, judgePeakDifferences, judgeShape, NO_SHAPE } from './shapes/test';
import { slopeGrounds } from './slopes/test';
import { spreadGrounds } from './spread/test';

export interface GroupJudgement extends JudgedShape {
  oriented: Oriented;
  expected: { vTestP: number; verdict: ExpectedVerdict } | null;
}

export interface Judgement {
  verdict: Verdict;
  groups: GroupJudgement[];
  contrasts: Pick<Contrast, 'verdict' | 'components'>[];
}

const clusteredBy = ({ warnings }: Dataset): string | null =>
  warnings.find(({ column }) => column !== undefined)?.column ?? null;

const NOT_EXPECTED = { expectedP: null, towardP: null, offP: null };

/** Claims nothing at all. */
function withheld(
  analysis: Analysis,
  { pairs, expected }: Hypotheses,
  doubt: Withholding,
): Judgement {
  const { groups, input } = analysis.samples;
  const unjudged = ({ resultant }: Group): GroupJudgement => ({
    oriented: 'unclear',
    ...NO_SHAPE,
    expected:
      expected === null
        ? null
        : { vTestP: vTest(resultant, toRadians(expected, input)), verdict: 'undirected' },
  });
  const grounds: Grounds = {
    withheld: doubt,
    clusteredBy: clusteredBy(analysis.dataset),
    kappa: analysis.assumptions().unequalKappa ? 'separate' : 'common',
    shared: analysis.pairing.isShared,
    means: null,
    spread: null,
    distributions: null,
    consistency: null,
    design: designGrounds(analysis, null),
    slopes: [],
    differUnadjusted: null,
    groups: groups.map(({ resultant: { size, length } }) => ({
      mu: NO_ESTIMATE,
      size,
      meanResultantLength: length / size,
      rayleighP: 1,
      orientedP: 1,
      log10BayesFactorDirected: null,
      ...NOT_EXPECTED,
      peakShare: null,
      peaksWithinSubjects: false,
      consistency: null,
    })),
    contrasts: pairs.map(() => ({ ...NO_ESTIMATE, p: 1, turns: null })),
  };
  return {
    verdict: {
      means: pairs.length ? 'withheld' : null,
      p: null,
      spread: null,
      distributions: null,
      consistency: null,
      grounds,
    },
    groups: groups.map(unjudged),
    contrasts: pairs.map(() => ({ verdict: 'withheld', components: null })),
  };
}

function differUnadjusted(
  { engine: { asRead, covariates } }: Analysis,
  hypotheses: Hypotheses,
): boolean | null {
  if (covariates.length === 0 || hypotheses.pairs.length === 0) return null;
  const unadjusted = new ExactEngine(asRead);
  return (
    (testMeans(new Pairing(unadjusted), unadjusted.tests(), [], hypotheses).p ?? 1) < ERROR_RATE
  );
}

export function judge(analysis: Analysis, hypotheses: Hypotheses, onStep?: OnProgress): Judgement {
  const doubt = analysis.dataset.warnings.find((warning) => warning.withholds)?.withholds;
  if (doubt) return withheld(analysis, hypotheses, doubt);
  const { pairing, samples } = analysis;
  const { input } = samples;
  const { shapes } = analysis.assumptions();
  const inference = analysis.flat();
  const expected =
    hypotheses.expected === null
      ? []
      : judgeExpected(analysis, toRadians(hypotheses.expected, input));
  const means = judgeMeans(analysis, hypotheses, onStep);
  const consistency = judgeConsistency(samples);
  const grounds: Grounds = {
    withheld: null,
    clusteredBy: clusteredBy(analysis.dataset),
    kappa: inference.fitted.model.separate ? 'separate' : 'common',
    shared: pairing.isShared,
    means: means.test,
    spread: spreadGrounds(analysis),
    distributions: distributionsTest(analysis),
    consistency: consistency.test,
    design: designGrounds(analysis, inference),
    slopes: slopeGrounds(analysis, hypotheses.pairs),
    differUnadjusted: differUnadjusted(analysis, hypotheses),
    groups: inference.tests.orientations.map(({ oriented, ...evidence }, j) => ({
      mu: oriented === 'yes' ? inference.fitted.mean(j, VERDICT_LEVEL) : NO_ESTIMATE,
      size: samples.effective[j].resultant.size,
      ...evidence,
      ...(expected.at(j)?.grounds ?? NOT_EXPECTED),
      peakShare: shapes[j]?.name === 'two-peaks' ? shapes[j].components[0].weight : null,
      peaksWithinSubjects: shapes[j]?.withinSubjects ?? false,
      consistency: consistency.groups[j],
    })),
    contrasts: means.pairs.map((pair) => pair.grounds),
  };
  return {
    verdict: {
      means: means.verdict,
      p: means.p,
      spread: testVerdict(grounds.spread),
      distributions: testVerdict(grounds.distributions),
      consistency: testVerdict(grounds.consistency),
      grounds,
    },
    groups: inference.tests.orientations.map(({ oriented }, j) => {
      const own = expected.at(j);
      return {
        oriented,
        ...judgeShape(analysis, j, oriented),
        expected: own ? { vTestP: own.vTestP, verdict: own.verdict } : null,
      };
    }),
    contrasts: judgePeakDifferences(analysis, hypotheses.pairs).map((components, i) => ({
      verdict: means.pairs[i].verdict,
      components,
    })),
  };
}
