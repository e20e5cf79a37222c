// The verdict's fit when there are covariates. Its intervals come from one fixed run, so that no option changes them.
import { differencesOf } from '../analysis/contrasts';
import type { Adjusted } from '../analysis/engines/covariates';
import { FIXED_RUN } from '../analysis/engines/regression';
import { profileTestsOf, slopeGrounds } from '../analysis/engines/slopes';
import { drawnMean } from '../analysis/estimates';
import type { OrientationEvidence } from '../analysis/orientation';
import { glanceAt } from '../analysis/samples';
import type { SlopeGrounds } from '../result/result';
import { groupTestsOf, plainModelOf, type GroupTests, type PlainFit } from './plain-fit';
import { ERROR_RATE, VERDICT_LEVEL } from './rules';

/** Searching for a slope can make uniform angles look oriented. So unless the covariates matter, a group must be oriented without them too. */
function doubted(adjusted: OrientationEvidence, raw: OrientationEvidence): OrientationEvidence {
  return adjusted.oriented === 'yes' && raw.oriented !== 'yes' ? raw : adjusted;
}

export function adjustedFitOf(
  dataset: Adjusted,
  unadjusted: GroupTests,
  pairs: [number, number][],
  onStep?: (share: number) => void,
): PlainFit & { slopes: SlopeGrounds[] } {
  const { regression, input } = dataset;
  const model = plainModelOf(dataset);
  const { curves, orientations } = groupTestsOf(dataset);
  const tests = profileTestsOf(regression, model, curves, glanceAt(dataset.raw).grid.step);
  const draws = regression.draws(model, FIXED_RUN, onStep);
  const judged = tests.anySlopeP() < ERROR_RATE ? orientations : orientations.map((each, j) => doubted(each, unadjusted.orientations[j]));
  const slopes = slopeGrounds(
    dataset,
    model,
    tests,
    pairs,
    judged.some(({ oriented }) => oriented === 'yes'),
  );
  return {
    model,
    curves,
    orientations: judged,
    equalMeans: (groups) => tests.equalMeans(groups),
    meanIs: (group, direction) => tests.meanIs(group, direction),
    mean: (group) => drawnMean(model, draws, group, VERDICT_LEVEL, input),
    difference: differencesOf(model, draws, VERDICT_LEVEL, input),
    slopes,
  };
}
