// Groups alone: the model of Mulder and Klugkist (2015), which has an exact posterior.
import type { DataGroup } from '../../data/dataset';
import type { Model } from '../../design/model';
import type { Samples } from '../../design/samples';
import { chiSquareTest, type DirectionCurve, testEqualMeans } from '../../model/direction-curve';
import { Evidence } from '../../model/evidence';
import type { Posterior } from '../../model/posterior';
import type { Resultant } from '../../model/resultant';
import { type Settings, settingsOf } from '../../options/options';
import { testOf } from '../../result/result';
import type { Engine, Fitted, OnProgress, Tests } from '../engine';
import { fittedOf } from '../fitted';
import { orientationsOf, type Orientedness } from '../orientation';
import { drawFrom } from '../sampling';

export function curvesOf(samples: Samples, orientations: Orientedness[]): DirectionCurve[] {
  const unoriented = orientations.filter(
    ({ oriented }, j) => samples.isJudged[j] && oriented !== 'yes',
  ).length;
  return samples.effective.map((group, j) =>
    samples.curveOf(group, unoriented + Number(orientations[j].oriented === 'yes') || 1),
  );
}

export class ExactEngine implements Engine {
  readonly asRead: Samples;
  readonly covariates = [];
  readonly fewestAlone = 0;
  readonly settings = settingsOf;

  constructor(readonly samples: Samples) {
    this.asRead = samples;
  }

  fit(model: Model, settings: Settings, onProgress?: OnProgress): Fitted {
    return fittedOf(model, settings, this.samples.input, () =>
      drawFrom(model, settings, onProgress),
    );
  }

  tests(): Tests {
    const orientations = orientationsOf(this.samples);
    const curves = curvesOf(this.samples, orientations);
    return {
      orientations,
      equalMeans: (groups) => testOf(testEqualMeans(groups.map((j) => curves[j]))),
      meanIs: (group, direction) => testOf(chiSquareTest(curves[group].against(direction), 1)),
      slopes: [],
    };
  }

  alone(group: Resultant): Posterior | null {
    return this.samples.posteriors.alone(group);
  }

  evidence(): Evidence {
    return new Evidence(this.samples.groups.map((group) => group.resultant));
  }

  trend(): null {
    return null;
  }

  forTurns(turns: DataGroup): Engine {
    return new ExactEngine(this.samples.derived([turns]));
  }
}
