// The few largest weights of one group, and where they stand.

/** Three that may dominate, and the next to compare them with. */
const KEPT = 4;

export interface HeavyWeight {
  weight: number;
  rows: number;
  /** The first that has it. */
  line: number;
}

export class Heaviest {
  /** Distinct, and descending. */
  readonly top: HeavyWeight[] = [];
  rows = 0;
  /** The sums are in units of this, the largest weight, so that no square overflows. */
  unit = 0;
  total = 0;
  squares = 0;

  add(weight: number, rows: number, line: number): void {
    const { top } = this;
    this.rows += rows;
    if (weight > this.unit) {
      this.total *= this.unit / weight;
      this.squares *= (this.unit / weight) ** 2;
      this.unit = weight;
    }
    this.total += rows * (weight / this.unit);
    this.squares += rows * (weight / this.unit) ** 2;
    if (top.length === KEPT && weight < top[KEPT - 1].weight) return;
    const same = top.find((each) => each.weight === weight);
    if (same) same.rows += rows;
    else {
      top.push({ weight, rows, line });
      top.sort((a, b) => b.weight - a.weight).splice(KEPT);
    }
  }
}
