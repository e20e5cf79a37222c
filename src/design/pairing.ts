// Where two groups share subjects, each subject's turn from one to the other is an angle too.
import type { DataGroup } from '../data/dataset';
import type { Engine } from '../engines/engine';
import { type FixedRun, type FlatFit, flatFitOf } from '../engines/flat-fit';
import { orientationsOf } from '../engines/orientation';
import { sum } from '../numerics/arrays';
import { invertRatioComplement } from '../numerics/bessel';
import { wrapPositive } from '../numerics/circle';
import type { Resultant } from '../statistics/resultant';
import { type Group, groupOf } from '../statistics/tally';
import type { Samples } from './samples';

const FEWEST_SHARED = 3;

/** n·r·κ̂: the precision of a mean. */
const precisionOf = ({ size, length, gap }: Resultant): number =>
  length * invertRatioComplement(gap / size);

export class Pairing {
  /** Whether any two groups have enough subjects in common to be compared within them. */
  readonly isShared: boolean;
  /** For each group, its subjects' directions by their ids. */
  readonly directions: Map<number, number>[];
  private readonly sharper = new Map<string, FlatFit | null>();

  readonly samples: Samples;

  constructor(
    readonly engine: Engine,
    private readonly run?: FixedRun,
  ) {
    const { groups, input } = (this.samples = engine.samples);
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

  /** True if the subjects of both groups turn by similar angles, wherever each one points. */
  turnConsistently(a: number, b: number): boolean {
    const turns = this.turns(a, b);
    return turns !== null && orientationsOf(this.samples.derived([turns]))[0].oriented === 'yes';
  }

  /**
   * The turns, if they give the sharper contrast. That is judged by spread alone, so the choice
   * cannot favour a finding.
   */
  sharperTurns(a: number, b: number): FlatFit | null {
    if (!this.isShared || this.engine.modelsSubjects) return null;
    const { samples, sharper } = this;
    const key = `${a} ${b}`;
    if (!sharper.has(key)) {
      const [from, to] = [samples.groups[a], samples.groups[b]];
      const found = this.turns(a, b);
      const turns = found && this.engine.forTurns(found, a, b);
      const varianceOf = (group: Group): number =>
        1 / precisionOf(samples.allowingForRounding(group));
      const isSharper =
        turns && varianceOf(turns.samples.groups[0]) < varianceOf(from) + varianceOf(to);
      sharper.set(key, isSharper ? flatFitOf(turns, false, this.run) : null);
    }
    return sharper.get(key) ?? null;
  }
}
