// The likeliest mixture of each kind for one group's angles.
import { greatest } from 'd3-array';
import { indices } from '../../numerics/arrays';
import { TWO_PI } from '../../numerics/circle';
import { circularSd } from '../classical';
import { type Resultant, resultantOf } from '../resultant';
import { maximumLikelihood } from '../shape-fit';
import { coarsened, type Tally } from '../tally';
import { BinnedLikelihood, type Component, type Mixture } from './mixture';

/** Each start gets this many rounds, and only the best goes on. */
const TRIAL_ROUNDS = 8;
/** How many times tighter than the whole group a peak may be. */
const MOST_SHARPENING = 1000;
/** Of κ·step², for the group as a whole. Rounding can be ignored below the first. */
const COARSENESS = { felt: 0.002, coarse: 0.1 };
/** A large sample can tell finer cells apart. */
const cellsFor = (size: number): number => Math.min(300, Math.round(25 + 2 * Math.sqrt(size)));

export class Candidates {
  readonly likelihood: BinnedLikelihood;
  readonly mostKappa: number;
  /** One reading is so wide that a whole peak may lie within it. */
  readonly isCoarse: boolean;
  private readonly binned: Tally;
  private readonly reach: number;

  constructor(
    tally: Tally,
    private readonly resultant: Resultant,
    step: number,
    cells = cellsFor(resultant.size),
  ) {
    const tightness = resultant.size / resultant.gap;
    this.binned = coarsened(tally, cells);
    const isFelt = this.binned === tally && tightness * step ** 2 > COARSENESS.felt;
    this.likelihood = new BinnedLikelihood(this.binned, isFelt ? step : 0);
    this.mostKappa = Math.min(MOST_SHARPENING * tightness, 12 / step ** 2);
    this.isCoarse = tightness * step ** 2 > COARSENESS.coarse;
    this.reach = Math.min(circularSd(resultant) ?? Math.PI, Math.PI / 2);
  }

  onePeak(): Mixture {
    return this.bestFrom([[{ weight: 1, ...maximumLikelihood(this.resultant) }]]);
  }

  overBackground(): Mixture {
    const starts = [this.resultant.direction, ...this.crests(2)].map((centre) => [
      { ...this.evenlyAt([centre])[0], weight: 0.7 },
      { weight: 0.3, direction: 0, kappa: 0 },
    ]);
    return this.bestFrom(starts);
  }

  /** A start beside the best single peak. */
  overFaintBackground(): Component[] {
    return [
      { ...this.onePeak().components[0], weight: 0.99 },
      { weight: 0.01, direction: 0, kappa: 0 },
    ];
  }

  two(): Mixture {
    const [{ direction }, { reach }] = [this.resultant, this];
    const starts = [
      [direction - reach, direction + reach],
      [direction, direction + 2 * reach],
      [direction, direction - 2 * reach],
      this.crests(2),
    ];
    return this.bestFrom(starts.map((centres) => this.evenlyAt(centres)));
  }

  /** From the best two, with either one split or with an even part that may gather, or afresh. */
  three({ components }: Mixture): Mixture {
    const split = components.map(({ weight, direction, kappa }, k) => [
      components[1 - k],
      ...[-1, 1].map((side) => ({
        weight: weight / 2,
        direction: direction + side * Math.min(1, 1 / Math.sqrt(kappa)),
        kappa: 3 * kappa + 1,
      })),
    ]);
    const widened = [
      ...components.map(({ weight, direction, kappa }) => ({
        weight: 0.8 * weight,
        direction,
        kappa: 2 * kappa,
      })),
      { weight: 0.2, direction: this.resultant.direction + Math.PI, kappa: 0.1 },
    ];
    return this.bestFrom([...split, widened, this.evenlyAt(this.crests(3))]);
  }

  /** Where the kth harmonic of the angles is highest. */
  private crests(k: number): number[] {
    const { angles, counts } = this.binned;
    const { direction } = resultantOf(
      angles.map((angle) => k * angle),
      counts,
    );
    return indices(k).map((i) => (direction + i * TWO_PI) / k);
  }

  private evenlyAt(centres: number[]): Component[] {
    const kappa = Math.max(2, centres.length) ** 2 / this.reach ** 2;
    return centres.map((direction) => ({ weight: 1 / centres.length, direction, kappa }));
  }

  /** The heaviest peak comes first, and a background last. */
  private bestFrom(starts: Component[][]): Mixture {
    const { likelihood, mostKappa } = this;
    const trials = starts.map((start) =>
      likelihood.fit(
        start.map((each) => ({ ...each, kappa: Math.min(each.kappa, mostKappa) })),
        mostKappa,
        TRIAL_ROUNDS,
      ),
    );
    const best = greatest(trials, (trial) => trial.logLikelihood) ?? trials[0];
    const { components, logLikelihood } = likelihood.fit(best.components, mostKappa);
    const rank = ({ kappa, weight }: Component): number => (kappa > 0 ? weight : -1);
    return { components: components.toSorted((a, b) => rank(b) - rank(a)), logLikelihood };
  }
}
