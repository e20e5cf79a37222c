// One data set, and all that is worked out from it. Each part is computed once, from those above
// it.
import type { Dataset } from '../data/dataset';
import type { Model } from '../design/model';
import { Samples } from '../design/samples';
import type { Engine, Inference, OnProgress } from '../engines/engine';
import { groupsEngine } from '../engines/exact/engine';
import type { Parameters } from '../engines/parameters';
import { CovariatesEngine } from '../engines/regression/engine';
import type { Draws } from '../engines/sampling';
import { isProper } from '../model/posterior';
import type { Group } from '../model/tally';
import { once } from '../numerics/remember';
import { Activity } from '../questions/overlap/activity';
import { Peaks } from '../questions/shapes/peaks';
import { assumptionsOf } from './checks/assumptions';
import { type Design, designOf } from './factors';
import { Pairing } from './pairing';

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
