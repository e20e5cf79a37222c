// What a verdict knows of each group. No option changes it: its intervals have no prior, and share a κ only if that passes its check.
import { differencesOf } from '../analysis/contrasts';
import { exactMean } from '../analysis/estimates';
import { flatModel, tooSmallAlone, type Model } from '../analysis/model';
import { orientationOf, type OrientationEvidence } from '../analysis/orientation';
import { allowingForRounding, glanceAt, surveyOf, withSomeSpread } from '../analysis/samples';
import type { Dataset } from '../data/dataset';
import { chiSquareTest, DirectionCurve, testEqualMeans, type ChiSquareTest } from '../model/direction-curve';
import { isProper } from '../model/posterior';
import type { Estimate } from '../result/result';
import { VERDICT_LEVEL } from './rules';

export interface GroupTests {
  curves: DirectionCurve[];
  orientations: OrientationEvidence[];
  equalMeans(groups: number[]): ChiSquareTest;
  meanIs(group: number, direction: number): ChiSquareTest;
}

export interface PlainFit extends GroupTests {
  model: Model;
  mean(group: number): Estimate;
  difference(from: number, to: number): Estimate;
}

export const isOriented = ({ orientations }: GroupTests, group: number): boolean => orientations[group].oriented === 'yes';

export function groupTestsOf(dataset: Dataset): GroupTests {
  const { weighed } = glanceAt(dataset);
  const curves = weighed.map((group) => new DirectionCurve(allowingForRounding(dataset, group)));
  return {
    curves,
    orientations: weighed.map(({ resultant }) => orientationOf(resultant)),
    equalMeans: (groups) => testEqualMeans(groups.map((j) => curves[j])),
    meanIs: (group, direction) => chiSquareTest(curves[group].against(direction), 1),
  };
}

export function plainModelOf(dataset: Dataset): Model {
  const { weighed: groups, unequalKappa } = surveyOf(dataset);
  const separate = unequalKappa !== null && tooSmallAlone(dataset).length === 0;
  const needsSpread = separate || !isProper(groups.map((group) => group.resultant));
  return flatModel(
    groups.map((group) => (needsSpread ? withSomeSpread(dataset, group) : group.resultant)),
    separate,
  );
}

export function plainFitOf(dataset: Dataset): PlainFit {
  const model = plainModelOf(dataset);
  return {
    ...groupTestsOf(dataset),
    model,
    mean: (group) => exactMean(model, group, VERDICT_LEVEL, dataset.input),
    difference: differencesOf(model, null, VERDICT_LEVEL, dataset.input),
  };
}
