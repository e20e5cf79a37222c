// Groups alone: the model of Mulder and Klugkist (2015), which has an exact posterior.
import type { Samples } from '../../design/samples';
import { indices } from '../../numerics/arrays';
import { remembered } from '../../numerics/remember';
import type { FTest } from '../../numerics/special';
import { type Settings, settingsOf } from '../../options/options';
import { bySetting } from '../../options/problem';
import { allowingFor, type MethodId, type Test, testOf } from '../../result/result';
import { Evidence } from '../../statistics/evidence';
import { watsonOneSample, watsonWelch, welchJames } from '../../statistics/mean-tests';
import type { Posterior } from '../../statistics/posterior';
import type { Resultant } from '../../statistics/resultant';
import { independentComparisons } from '../direct-comparisons';
import type { Engine, Fitted, OnProgress, Tests, Traits } from '../engine';
import { fittedOf } from '../fitted';
import type { Model } from '../model';
import { orientationsOf } from '../orientation';
import { drawFrom } from '../sampling';

const TRAITS: Traits = {
  name: 'exact',
  randomTerms: [],
  hasFlatKappaPrior: true,
  testsByPosterior: false,
  simplerFit: bySetting('Use the exact sampler', { sampler: 'exact' }),
};

export class ExactEngine implements Engine {
  readonly asRead: Samples;
  readonly forShapes: Samples;
  readonly covariates = [];
  readonly traits = TRAITS;
  readonly uncomputed = null;
  readonly compare = independentComparisons;
  readonly settings = settingsOf;

  constructor(readonly samples: Samples) {
    this.asRead = this.forShapes = samples;
  }

  fit(model: Model, settings: Settings, onProgress?: OnProgress): Fitted {
    return fittedOf(model, settings, this.samples.input, () =>
      drawFrom(model, settings, onProgress),
    );
  }

  tests(): Tests {
    const { samples } = this;
    const meanOf = remembered((j: number) => samples.meanOf(j));
    const named = (method: MethodId, test: FTest, among: number[]): Test =>
      allowingFor(testOf(method, test), { rounding: among.some((j) => meanOf(j).isRounded) });
    return {
      orientations: orientationsOf(samples),
      equalMeans: (groups) => named('watson', watsonWelch(groups.map((j) => meanOf(j))), groups),
      meanIs: (group, direction) =>
        named('watson', watsonOneSample(meanOf(group), direction), [group]),
      contrasts(weights, directions): Test {
        const means = directions.map((direction, j) => ({ ...meanOf(j), direction }));
        return named('welch-james', welchJames(means, weights), indices(means.length));
      },
      slopes: [],
    };
  }

  canHaveOwnKappa(): boolean {
    return true;
  }

  alone(group: Resultant): Posterior | null {
    return this.samples.posteriors.alone(group);
  }

  evidence(): Evidence {
    return new Evidence(this.samples.effective.map((group) => group.resultant));
  }

  trend(): null {
    return null;
  }
}
