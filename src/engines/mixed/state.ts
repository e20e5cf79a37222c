// The parameters of the mixed model, and the terms of its log posterior density:
//
//   row ~ VM(cell + 2·atan(z·β_subject), κ_rows)
//   cell ~ VM(μ_group + subject + its responses to the factors, κ_cells)
//   subject ~ VM(0, κ_subjects)
//   response ~ VM(0, κ_term)
//
// The cells' directions are integrated out, as the means are in Mulder and Klugkist (2015).
import { group as groupBy, sort } from 'd3-array';
import { besselRatioComplement, besselRatioSlope, logI0 } from '../../numerics/bessel';
import { interpolatedLogI0 } from '../../numerics/bessel-table';
import type { Random } from '../../numerics/random';
import { CellSum } from './cell-sum';
import type { Cell, Layout } from './cells';

/** At a κ above 1e12, rounding error would swamp the density. */
const LEAST_WIDTH = 1e-6;

export class Direction {
  cos = NaN;
  sin = NaN;

  constructor(angle: number) {
    this.set(angle);
  }

  get angle(): number {
    return Math.atan2(this.sin, this.cos);
  }

  set(angle: number): void {
    this.cos = Math.cos(angle);
    this.sin = Math.sin(angle);
  }

  /** `a` may be this direction itself. */
  setToSum({ cos, sin }: Direction, b: Direction): void {
    this.cos = cos * b.cos - sin * b.sin;
    this.sin = sin * b.cos + cos * b.sin;
  }

  setToDifference(a: Direction, b: Direction): void {
    this.cos = a.cos * b.cos + a.sin * b.sin;
    this.sin = a.sin * b.cos - a.cos * b.sin;
  }
}

export class Concentration {
  kappa = NaN;
  logI0 = NaN;
  /**
   * The density of `width` when the angular deviation √(2(1 − A(κ))) is uniform (after Gelman 2006).
   */
  logPrior = NaN;
  /** 1 − A(κ) */
  private complement = NaN;

  constructor(width: number) {
    this.setWidth(width);
  }

  /** The chain moves in 1/√(1 + κ), which lies between 0 and 1 and has no long tails. */
  get width(): number {
    return 1 / Math.sqrt(1 + this.kappa);
  }

  /** Returns false, and changes nothing, if the width is out of range. */
  setWidth(width: number): boolean {
    if (!(width > LEAST_WIDTH && width < 1)) return false;
    const kappa = (this.kappa = 1 / (width * width) - 1);
    this.logI0 = logI0(kappa);
    this.complement = besselRatioComplement(kappa);
    const slope = besselRatioSlope(kappa, 1 - this.complement);
    this.logPrior = Math.log(slope / (Math.sqrt(this.complement) * width * width * width));
    return true;
  }

  /** −2 ln A(κ), which adds up over the levels. */
  get variance(): number {
    return -2 * Math.log1p(-this.complement);
  }
}

export interface Group {
  mean: Direction;
  rows: Concentration;
  cells: CellState[];
}

/** A random effect: a turn that some cells share. */
export interface Effect {
  offset: Direction;
  spread: Concentration;
  cells: CellState[];
}

export interface Subject extends Effect {
  slopes: Float64Array;
}

export class CellState extends CellSum {
  readonly size: number;
  readonly covariates: Float64Array[];
  /** Its subject, and then that subject's responses. */
  readonly effects: Effect[];
  private readonly centre = new Direction(0);

  /** `level` is κ_cells, or null if the model has no such level. */
  constructor(
    { rows, size }: Cell,
    readonly group: Group,
    readonly subject: Subject,
    readonly level: Concentration | null,
  ) {
    super(rows, subject.slopes);
    this.size = size;
    this.covariates = rows.covariates;
    this.effects = [subject];
  }

  /** The group's mean, turned by every effect but one. The result is valid until the next call. */
  centreWithout(omitted: Effect | null): Direction {
    const { centre, effects } = this;
    let sum = this.group.mean;
    for (let i = 0; i < effects.length; i++)
      if (effects[i] !== omitted) {
        centre.setToSum(sum, effects[i].offset);
        sum = centre;
      }
    return sum;
  }

  logLikelihood(): number {
    const { x, y, level } = this;
    const { rows } = this.group;
    const { cos, sin } = this.centreWithout(null);
    const normaliser = this.size * rows.logI0;
    if (!level) return rows.kappa * (x * cos + y * sin) - normaliser;
    const along = rows.kappa * x + level.kappa * cos;
    const across = rows.kappa * y + level.kappa * sin;
    return interpolatedLogI0(Math.sqrt(along * along + across * across)) - level.logI0 - normaliser;
  }

  /**
   * As a function of its centre, its likelihood is close to a von Mises density. This times its
   * resultant is the concentration of that density, and it is exact without a level of cells.
   */
  get pull(): number {
    const { x, y, level } = this;
    const { kappa } = this.group.rows;
    if (!level) return kappa;
    const both = kappa * Math.sqrt(x * x + y * y) + level.kappa;
    return (kappa * level.kappa) / Math.sqrt(both * both + 4);
  }
}

export function logLikelihood(cells: CellState[]): number {
  let total = 0;
  for (let i = 0; i < cells.length; i++) total += cells[i].logLikelihood();
  return total;
}

export function logDensityOfOffsets(effects: Effect[]): number {
  let total = 0;
  for (let i = 0; i < effects.length; i++) {
    const { offset, spread } = effects[i];
    total += spread.kappa * offset.cos - spread.logI0;
  }
  return total;
}

export interface State {
  /** In the layout's order of groups. */
  groups: Group[];
  subjects: Subject[];
  /** For each of the layout's terms, an effect for every subject at every level. */
  responses: Effect[][];
  cells: CellState[];
  cellLevel: Concentration | null;
  betas: Float64Array;
  /** For each covariate, τ: the standard deviation of the subjects' own β. It is 0 if they share one. */
  spreads: Float64Array;
}

/** The chains start scattered, and at low concentrations so that they can reach any mode. */
export function startingState(layout: Layout, separate: boolean, random: Random): State {
  const concentration = (): Concentration => new Concentration(0.4 + 0.4 * random.uniform());
  const [commonRows, commonSpread] = [concentration(), concentration()];
  const cellLevel = layout.hasCellLevel ? concentration() : null;
  const betas = Float64Array.from(layout.hasOwnSlopes, () => 0.05 * random.normal());
  const spreads = Float64Array.from(layout.hasOwnSlopes, (isOwn) =>
    isOwn ? 0.1 * Math.exp(0.5 * random.normal()) : 0,
  );
  const subjects = layout.subjects.map((): Subject => ({
    offset: new Direction(0.3 * random.normal()),
    spread: commonSpread,
    slopes: betas.map((beta, k) => beta + spreads[k] * random.normal()),
    cells: [],
  }));
  const groups = layout.groupOrder.map((j): Group => {
    const group: Group = {
      mean: new Direction(0),
      rows: separate ? concentration() : commonRows,
      cells: [],
    };
    const spread = separate && !layout.sharesSubjects ? concentration() : commonSpread;
    let [x, y] = [0, 0];
    for (const cell of sort(layout.cells[j], ({ subject }) => subject)) {
      const subject = subjects[cell.subject];
      const state = new CellState(cell, group, subject, cellLevel);
      subject.spread = spread;
      subject.cells.push(state);
      group.cells.push(state);
      [x, y] = [x + state.x / cell.size, y + state.y / cell.size];
    }
    group.mean.set(Math.atan2(y, x) + 0.3 * random.normal());
    return group;
  });
  const responses = layout.responses.map(({ levels }) => {
    const spread = concentration();
    const levelOf = ({ group }: CellState): string =>
      levels[layout.groupOrder[groups.indexOf(group)]];
    return subjects
      .flatMap(({ cells }) => [...groupBy(cells, levelOf).values()])
      .map((cells) => {
        const effect = { offset: new Direction(0.1 * random.normal()), spread, cells };
        for (const { effects } of cells) effects.push(effect);
        return effect;
      });
  });
  return {
    groups,
    subjects,
    responses,
    cells: groups.flatMap(({ cells }) => cells),
    cellLevel,
    betas,
    spreads,
  };
}
