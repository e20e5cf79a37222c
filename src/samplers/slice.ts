// Slice sampling in one dimension, by shrinking an interval of fixed width (Neal 2003).
import type { Random } from '../numerics/random';

/** The interval is tuned to this many times the mean length of a step. */
const WIDTH_IN_STEPS = 10;
const TUNING_RATE = 0.05;
/** By now the interval is narrower than rounding error. */
const MOST_TRIES = 200;

export class Slice {
  private width: number;

  constructor(private readonly widest: number) {
    this.width = widest;
  }

  /**
   * `moveBy` moves the state by a step from where it began, and returns its log density. The state
   * is left at the accepted step. The width may be tuned during burn-in alone.
   */
  sample(moveBy: (step: number) => number, random: Random, isTuning: boolean): void {
    const height = moveBy(0) - random.exponential();
    let low = -this.width * random.uniform();
    let high = low + this.width;
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const step = low + (high - low) * random.uniform();
      if (moveBy(step) >= height) {
        if (isTuning) this.tune(step);
        return;
      }
      if (step < 0) low = step;
      else high = step;
    }
    moveBy(0);
  }

  private tune(step: number): void {
    const aim = WIDTH_IN_STEPS * Math.abs(step);
    this.width = Math.min(this.widest, this.width + TUNING_RATE * (aim - this.width));
  }
}
