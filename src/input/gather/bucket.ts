// The values of one group, as they are gathered.
import { type DataGroup, groupInScale } from '../../data/dataset';
import type { Scale } from '../../numerics/circle';
import { Numbers } from '../../numerics/numbers';
import { sandwichTerm } from '../../statistics/brown-forsythe';
import { MOST_IN_ORDER } from '../../statistics/series';
import type { Tally } from '../../statistics/tally';
import { Heaviest } from './heaviest';

/** So many are listed before any are counted. */
const LISTED = MOST_IN_ORDER;
/** Enough for every hundredth of a degree to have its own. */
const SLOTS = 2 ** 16;

/**
 * Readings are rounded, so a large group repeats few values. Counting them saves holding and
 * sorting them all.
 */
export class Bucket {
  readonly heaviest = new Heaviest();
  private readonly values = new Numbers();
  private readonly counts = new Numbers();
  /** Of one row, where `counts` has the product of its count and its weight. */
  private readonly weights = new Numbers();
  /**
   * For each small arc, the first value that fell in it and its count. Any other value of that arc
   * is listed.
   */
  private slots: Float64Array | null = null;
  private inSlots = 0;
  private readonly slotsPerUnit: number;

  constructor(
    readonly name: string,
    private readonly levels: string[],
    period: number,
  ) {
    this.slotsPerUnit = SLOTS / period;
  }

  get isEmpty(): boolean {
    return this.values.length === 0;
  }

  add(value: number): void {
    const { slots, values } = this;
    const at = ((value * this.slotsPerUnit) & (SLOTS - 1)) << 1;
    if (slots && (slots[at] === value || slots[at + 1] === 0)) {
      slots[at] = value;
      slots[at + 1]++;
      this.inSlots++;
      return;
    }
    values.push(value);
    if (values.length === LISTED) this.slots = new Float64Array(2 * SLOTS);
  }

  addCounted(value: number, count: number): void {
    this.values.push(value);
    this.counts.push(count);
  }

  addWeighted(value: number, count: number, weight: number, line: number): void {
    this.addCounted(value, count * weight);
    this.weights.push(weight);
    this.heaviest.add(weight, count, line);
  }

  /** Uses up the bucket. */
  toGroup(scale: Scale): DataGroup {
    const { values, counts, slots } = this;
    const { rows: size, unit, total, squares } = this.heaviest;
    const isCounted = counts.length > 0 && size !== counts.length;
    const sandwich = size > 0 && this.sandwichIn(scale);
    if (size > 0) {
      // The weights then add up to Kish's (1965) effective size, (Σw)²/Σw².
      const weights = counts.all;
      weights.forEach((weight, i) => (weights[i] = (weight / unit) * (total / squares)));
    }
    if (slots) this.listSlots(slots);
    return {
      ...groupInScale(this.name, values.all, scale, counts.length ? counts.all : undefined),
      levels: this.levels,
      ...(sandwich && { weightedRows: size, sandwich }),
      inOrder: isCounted ? undefined : values.all.slice(0, LISTED),
    };
  }

  private sandwichIn(scale: Scale): Tally {
    const { unit, total, squares } = this.heaviest;
    const counts = this.counts.all;
    const terms = this.weights.all.map(
      (weight, i) =>
        (counts[i] / weight) * sandwichTerm(weight / unit / total) * (total ** 2 / squares),
    );
    return groupInScale(this.name, this.values.all.slice(), scale, terms).tally as Tally;
  }

  /**
   * With counts, or value by value if that takes less room than a count for each of those that are
   * listed already.
   */
  private listSlots(slots: Float64Array): void {
    const { values, counts } = this;
    const rarelyRepeated = this.inSlots < values.length;
    while (!rarelyRepeated && counts.length < values.length) counts.push(1);
    for (let at = 0; at < slots.length; at += 2) {
      if (rarelyRepeated) for (let i = 0; i < slots[at + 1]; i++) values.push(slots[at]);
      else if (slots[at + 1] > 0) this.addCounted(slots[at], slots[at + 1]);
    }
  }
}
