// Has a sample one preferred direction?
import { orderedAngles } from '../data/dataset';
import { holdNoCourse } from '../design/own-course';
import type { SampleGroup, Samples } from '../design/samples';
import { type Oriented, type Test, testOf } from '../result/result';
import { rayleighTest, vTest } from '../statistics/classical';
import { adjustedAmongTested, falseDiscoveryAdjusted } from '../statistics/combine-tests';
import { Evidence } from '../statistics/evidence';
import { ERROR_RATE, LOG10_MODERATE } from '../statistics/levels';
import { seriesHotelling, seriesPull } from '../statistics/series-orientation';
import type { Group } from '../statistics/tally';

export interface Orientedness {
  oriented: Oriented;
  meanResultantLength: number;
  rayleighP: number;
  orientedTest: Test;
  /** The p of that test, adjusted for the number of groups. Null if the group was not tested. */
  orientedP: number | null;
  log10BayesFactorDirected: number | null;
  /** Set if the subjects' means agree, but describe nothing. */
  holdsNoCourse?: true;
}

/** The Bayes factor only says how firmly a preference is ruled out. It is null when infinite. */
export function orientedVerdict(p: number, log10Factor: number | null): Oriented {
  if (p < ERROR_RATE) return 'yes';
  return (log10Factor ?? Infinity) <= -LOG10_MODERATE ? 'no' : 'unclear';
}

export function rayleighTestOf({ resultant }: Group): Test {
  const { z, p } = rayleighTest(resultant);
  return { method: 'rayleigh', symbol: 'z', statistic: z, df: [], p };
}

export function vTestOf({ resultant }: Group, expected: number): Test {
  const { u, p } = vTest(resultant, expected);
  return { method: 'v', symbol: 'u', statistic: u, df: [], p };
}

const seriesIn = (group: SampleGroup): Float64Array | undefined =>
  group.series && orderedAngles(group)?.angles;

function orientedTestOf(group: SampleGroup): Test {
  const series = seriesIn(group);
  return series ? testOf('series-hotelling', seriesHotelling(series)) : rayleighTestOf(group);
}

/** Does the group gather around `expected`, which is in radians? */
export function towardTestOf(group: SampleGroup, expected: number): Test {
  const series = seriesIn(group);
  if (!series) return vTestOf(group, expected);
  const { t, df, p } = seriesPull(series, expected);
  return { method: 'series-t', symbol: 't', statistic: t, df: [df], p };
}

export function orientationsOf(samples: Samples): Orientedness[] {
  const { groups, isJudged } = samples;
  const tests = groups.map(orientedTestOf);
  const adjusted = adjustedAmongTested(
    tests.map(({ p }, j) => (isJudged[j] ? p : null)),
    falseDiscoveryAdjusted,
  );
  return adjusted.map((orientedP, j) => {
    const { resultant } = groups[j];
    const factor = new Evidence([resultant]).log10Directed();
    const oriented = orientedP === null ? 'unclear' : orientedVerdict(orientedP, factor);
    const isEmpty = oriented === 'yes' && holdNoCourse(samples, [j]);
    return {
      oriented: isEmpty ? 'unclear' : oriented,
      meanResultantLength: resultant.length / resultant.size,
      rayleighP: rayleighTest(resultant).p,
      orientedTest: tests[j],
      orientedP,
      log10BayesFactorDirected: factor,
      ...(isEmpty && { holdsNoCourse: true }),
    };
  });
}

/**
 * Searching for a slope can make uniform angles look oriented. So a group must be oriented in
 * `forShapes` too, which is unadjusted unless the covariates matter.
 */
export function adjustedOrientations(adjusted: Samples, forShapes: Samples): Orientedness[] {
  const confirming = orientationsOf(forShapes);
  return orientationsOf(adjusted).map((own, j) =>
    own.oriented === 'yes' && confirming[j].oriented !== 'yes' ? confirming[j] : own,
  );
}
