// One data set, and all that is worked out from it. Each part is computed once, from those above
// it.
import type { Dataset } from '../data/dataset';
import { isProper } from '../model/posterior';
import type { Group } from '../model/tally';
import { assumptionsOf } from './checks/assumptions';
import { type Design, designOf } from './designs/factors';
import { Pairing } from './designs/pairing';
import { CovariatesEngine } from './engines/covariates';
import type { Engine, Inference, OnProgress } from './engines/engine';
import { groupsEngine } from './engines/groups';
import type { Model } from './model';
import type { Parameters } from './parameters';
import { once } from './remember';
import { Samples } from './samples';
import type { Draws } from './sampling';
import { Activity } from './shapes/activity';
import { Peaks } from './shapes/peaks';

/** The user's own model, and draws from it. */
export interface Run {
  model: Model;
  draws: Draws;
  parameters: Parameters;
}

export class Analysis {
  readonly engine: Engine;
  readonly samples: Samples;
  readonly pairing: Pairing;
  readonly design: Design;
  /** The groups that cannot have a κ of their own. */
  readonly tooSmallAlone: Group[];
  readonly assumptions = once(() => assumptionsOf(this.engine));
  readonly peaks = once(() => new Peaks(this.engine, this.assumptions().shapes));
  readonly activity = once(() => new Activity(this.engine.asRead.groups));
  private inferred: Inference | undefined;

  constructor(readonly dataset: Dataset) {
    this.engine = dataset.input.covariate.length
      ? new CovariatesEngine(dataset)
      : groupsEngine(new Samples(dataset));
    this.samples = this.engine.samples;
    this.pairing = new Pairing(this.samples);
    this.design = designOf(this.pairing, this.engine);
    this.tooSmallAlone = this.samples.effective.filter(
      ({ resultant }) => resultant.size < this.engine.fewestAlone,
    );
  }

  inference(onProgress?: OnProgress): Inference {
    return (this.inferred ??= this.engine.infer(this.verdictModel(), onProgress));
  }

  /** It has no prior, and shares a κ only if that passes its check. */
  private verdictModel(): Model {
    const { samples } = this;
    const separate = this.assumptions().unequalKappa && this.tooSmallAlone.length === 0;
    const needsSpread = separate || !isProper(samples.effective.map((group) => group.resultant));
    return samples.flatModel(
      samples.effective.map((group) =>
        needsSpread ? samples.withSomeSpread(group) : group.resultant,
      ),
      separate,
    );
  }
}
