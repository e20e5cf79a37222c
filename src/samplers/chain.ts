import type { Random } from '../numerics/random';
import { drawHalfSine } from '../numerics/von-mises-variate';
import type { Posterior } from '../statistics/posterior';

export interface ChainStart {
  kappa: number;
  /**
   * The rest are for Gibbs alone. Without them it starts from its conditional laws and does not
   * truncate.
   */
  mu?: number;
  w?: number;
  terms?: number;
}

/** The contract of every sampler: one chain, which `step` advances by one iteration. */
export abstract class Chain {
  kappa = 0.5;
  /**
   * sin((μⱼ − μₙⱼ)/2) for each group. Measuring from the centre makes the draws the same for
   * rotated data.
   */
  readonly halfSines: Float64Array;
  /** Candidates for κ, and how many were taken. */
  proposed = 0;
  accepted = 0;
  /** The highest term that bounded κ in a truncated Gibbs chain. */
  largestTerm = 0;
  protected readonly lengths: Float64Array;
  protected readonly size: number;
  private gap: number;

  constructor(
    posterior: Posterior,
    protected readonly random: Random,
    start: ChainStart,
  ) {
    this.lengths = posterior.kernel.lengths.slice();
    this.size = posterior.kernel.size;
    this.gap = posterior.kernel.gap;
    this.halfSines = new Float64Array(this.lengths.length);
    this.kappa = start.kappa;
  }

  abstract step(): void;

  /**
   * For data that have moved, as they do when a slope changes. Only for a sampler whose state is κ
   * alone.
   */
  retarget(lengths: Float64Array, first: number): void {
    this.gap = this.size;
    for (let j = 0; j < this.lengths.length; j++) this.gap -= this.lengths[j] = lengths[first + j];
  }

  /** Draws each μⱼ from VM(μₙⱼ, Rⱼκ), and returns m − Σ Rⱼ cos(μⱼ − μₙⱼ). */
  protected drawMeans(): number {
    const { lengths, halfSines, random, kappa } = this;
    let shortfall = this.gap;
    for (let j = 0; j < lengths.length; j++) {
      const halfSine = drawHalfSine(random, lengths[j] * kappa);
      halfSines[j] = halfSine;
      shortfall += 2 * lengths[j] * halfSine * halfSine;
    }
    return shortfall;
  }
}
