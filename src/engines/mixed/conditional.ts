// A random effect's offset, given everything else, is close to von Mises. Moves that carry the offset
// along with that approximation mix nearly as if it were integrated out (Papaspiliopoulos, Roberts
// and Sköld 2007). The approximation affects the speed of the chain, and not its target.
import { Direction, type Effect } from './state';

export class Conditional extends Direction {
  kappa = NaN;

  constructor(private readonly effect: Effect) {
    super(0);
  }

  /** Brings it up to date with the other parameters. */
  update(): void {
    const { spread, cells } = this.effect;
    let along = spread.kappa;
    let across = 0;
    for (let i = 0; i < cells.length; i++) {
      const { x, y, pull } = cells[i];
      const { cos, sin } = cells[i].centreWithout(this.effect);
      along += pull * (x * cos + y * sin);
      across += pull * (y * cos - x * sin);
    }
    this.kappa = Math.sqrt(along * along + across * across);
    this.cos = along / this.kappa;
    this.sin = across / this.kappa;
  }
}
