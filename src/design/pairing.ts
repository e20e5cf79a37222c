// Where two groups share subjects, each subject's turn from one to the other is an angle too.
import type { DataGroup } from '../data/dataset';
import { sum } from '../numerics/arrays';
import { wrapPositive } from '../numerics/circle';
import { onceFor } from '../numerics/remember';
import { groupOf } from '../statistics/tally';
import type { Samples } from './samples';

const FEWEST_SHARED = 3;

/** Two groups, by their places. */
export type Pair = [from: number, to: number];

export class Pairing {
  /** Whether any two groups have enough subjects in common to be compared within them. */
  readonly isShared: boolean;
  /** For each group, its subjects' directions by their ids. */
  readonly directions: Map<number, number>[];

  constructor(readonly samples: Samples) {
    const { groups, input } = samples;
    this.directions = groups.map(
      ({ subjects }) => new Map(subjects?.means.map(({ id, direction }) => [id, direction])),
    );
    const isNested =
      sum(groups.map(({ resultant }) => resultant.size)) <
      (input.subjects ?? Infinity) + FEWEST_SHARED;
    this.isShared =
      !isNested && groups.some((_, a) => groups.some((_, b) => a < b && this.turns(a, b)));
  }

  /** Null if the groups share too few subjects. */
  turns(a: number, b: number): DataGroup | null {
    const [from, to] = [this.samples.groups[a], this.samples.groups[b]];
    const turns: number[] = [];
    for (const [id, end] of this.directions[b]) {
      const start = this.directions[a].get(id);
      if (start !== undefined) turns.push(wrapPositive(end - start));
    }
    if (turns.length < FEWEST_SHARED) return null;
    return groupOf(`${to.name} − ${from.name}`, Float64Array.from(turns));
  }
}

export const pairingOf = onceFor((samples: Samples) => new Pairing(samples));
