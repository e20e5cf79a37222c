import type { SlopeSource } from '../../engines/comparisons';
import type { Fitted } from '../../engines/engine';
import { concatenate, mean } from '../../numerics/arrays';
import { toSpan } from '../../numerics/circle';
import { onceFor } from '../../numerics/remember';
import { quantileOfSorted, sortWithOrder } from '../../numerics/sorting';
import { excludesZero, NO_ESTIMATE } from '../../result/estimate';
import {
  type Estimate,
  NO_TEST,
  type Slope,
  type SlopeGrounds,
  testVerdict,
} from '../../result/result';
import { ERROR_RATE, VERDICT_LEVEL } from '../../statistics/levels';
import { link, twoValuesOf } from '../../statistics/regression/observed';
import type { Fields, Inquiry } from '../topic';

/** At two standard deviations from the mean, the slope is then a third less. */
const BENDING_BETA = 0.35;

/** Takes the draws of β to the data's unit, in ascending order. */
type Turns = (chains: Float64Array[]) => Float64Array;

const turnsBy = (turnOf: (beta: number) => number): Turns =>
  onceFor((chains: Float64Array[]) => sortWithOrder(concatenate(chains).map(turnOf)).values);

/** The interval allows for the source's `inflation`. */
function sizeFrom(
  { column, inflation }: SlopeSource,
  fitted: Fitted,
  turnsOf: Turns,
  level: number,
): Estimate {
  const turns = turnsOf(fitted.draws().slopes[column]);
  const centre = mean(turns);
  const [lower, upper] = [(1 - level) / 2, (1 + level) / 2].map(
    (share) => centre + Math.sqrt(inflation) * (quantileOfSorted(turns, share) - centre),
  );
  return { mean: centre, lower, upper };
}

function judgeSlope(
  { analysis, hypotheses, fitted, settings }: Inquiry,
  k: number,
): { slope: Partial<Slope>; grounds: SlopeGrounds } {
  const { samples, withheld } = analysis;
  const flat = analysis.flat();
  const { centre, sd, beta: peak } = flat.engine.covariates[k];
  const { across, best: source } = analysis.comparisons().slope(k, hypotheses.pairs);

  // A slope turns a mean, and a mean that falls between two peaks describes nothing.
  const { peaks } = analysis.assumptions();
  const haveMeans = !peaks.every(Boolean) && !peaks.some((shape) => shape?.withinSubjects);
  const slope = source.tests.slopes[source.column];
  const test = (!withheld && haveMeans && slope.test(source.inflation)) || NO_TEST;
  const isOriented = flat.tests.orientations.some(({ oriented }) => oriented === 'yes');
  const isWithin = source.within || Boolean(flat.fitted.draws().random?.ownSlopes[k]);
  const isSized =
    test.p !== null && (test.p < ERROR_RATE || isOriented || isWithin) && !slope.isAmbiguous();

  const values = source.within
    ? null
    : twoValuesOf(
        samples.groups.flatMap((group) => group.observed ?? []),
        k,
      );
  const perUnit = turnsBy((beta) => toSpan((2 * beta) / sd, samples.input));
  const turnsOf = values
    ? turnsBy((beta) => toSpan(link(beta * values[1]) - link(beta * values[0]), samples.input))
    : perUnit;
  const sizeIn = (posterior: Fitted, level: number): Estimate =>
    isSized ? sizeFrom(source, posterior, turnsOf, level) : NO_ESTIMATE;
  const size = sizeIn(source.fitted, VERDICT_LEVEL);
  // The interval assumes one spread at every value of the covariate, and the test does not.
  const isDisputed =
    test.p !== null &&
    isSized &&
    test.method === 'sandwich-score' &&
    excludesZero(size) !== test.p < ERROR_RATE;
  return {
    slope: {
      ...sizeFrom(across, fitted, perUnit, settings.level),
      reported: sizeIn(source.within ? source.fitted : fitted, settings.level),
      verdict: isDisputed ? 'not-shown' : (testVerdict(test) ?? 'withheld'),
      p: test.p,
    },
    grounds: {
      ...test,
      ...size,
      ...(isDisputed && { isDisputed }),
      between: values && [centre + sd * values[0], centre + sd * values[1]],
      bends: !values && !source.within && Math.abs(peak) > BENDING_BETA,
      within: source.within,
      widening: Math.sqrt(source.inflation),
    },
  };
}

export function testSlopes(inquiry: Inquiry): Fields {
  const judged = inquiry.analysis.engine.covariates.map((_, k) => judgeSlope(inquiry, k));
  return {
    slopes: judged.map(({ slope }) => slope),
    verdict: { grounds: { slopes: judged.map(({ grounds }) => grounds) } },
  };
}
