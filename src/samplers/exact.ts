import type { Random } from '../numerics/random';
import type { Posterior } from '../statistics/posterior';
import { Chain, type ChainStart } from './chain';
import { InverseCdf } from './inverse-cdf';

const tables = new WeakMap<Posterior, InverseCdf>();

/** Independent draws: κ from its marginal posterior, then each mean given κ. */
export class ExactChain extends Chain {
  private readonly kappaQuantile: InverseCdf;

  constructor(posterior: Posterior, random: Random, start: ChainStart) {
    super(posterior, random, start);
    this.kappaQuantile = tables.get(posterior) ?? new InverseCdf(posterior.kappa);
    tables.set(posterior, this.kappaQuantile);
  }

  step(): void {
    this.kappa = this.kappaQuantile.at(this.random.uniform());
    this.drawMeans();
  }
}
