// Groups alone: the model of Mulder and Klugkist (2015), which has an exact posterior.
import type { Samples } from '../../design/samples';
import { chiSquareTest, testEqualMeans } from '../../model/direction-curve';
import { VERDICT_LEVEL } from '../../model/levels';
import { settingsOf } from '../../options/options';
import { differencesOf } from '../contrasts';
import type { Engine, MeanTests } from '../engine';
import { exactMean } from '../estimates';
import { orientationsOf } from '../orientation';
import { drawFrom } from '../sampling';

export function meanTestsOf(samples: Samples): MeanTests {
  const orientations = orientationsOf(samples);
  const unoriented = orientations.filter(
    ({ oriented }, j) => samples.isJudged[j] && oriented !== 'yes',
  ).length;
  const curves = samples.effective.map((group, j) =>
    samples.curveOf(group, unoriented + Number(orientations[j].oriented === 'yes') || 1),
  );
  return {
    curves,
    orientations,
    equalMeans: (groups) => testEqualMeans(groups.map((j) => curves[j])),
    meanIs: (group, direction) => chiSquareTest(curves[group].against(direction), 1),
  };
}

export function groupsEngine(samples: Samples): Engine {
  return {
    asRead: samples,
    samples,
    covariates: [],
    isExact: true,
    fewestAlone: 0,
    settings: settingsOf,
    draws: drawFrom,
    commonKappa: (model, level) => model.posteriors[0].kappaSummary(level),
    trend: () => null,
    infer: (model) => ({
      ...meanTestsOf(samples),
      model,
      mean: (group) => exactMean(model, group, VERDICT_LEVEL, samples.input),
      difference: differencesOf(model, null, VERDICT_LEVEL, samples.input),
      slopes: () => [],
    }),
  };
}
