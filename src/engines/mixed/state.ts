// The parameters of the mixed model, and the terms of its log posterior density:
//
//   row ~ VM(cell + 2·atan(z·β_subject), κ_rows)
//   cell ~ VM(μ_group + subject, κ_cells)
//   subject ~ VM(0, κ_subjects)
//
// The cells' directions are integrated out, as the means are in Mulder and Klugkist (2015).
import { sort } from 'd3-array';
import { besselRatioComplement, besselRatioSlope, logI0 } from '../../numerics/bessel';
import { interpolatedLogI0 } from '../../numerics/bessel-table';
import type { Random } from '../../numerics/random';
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

  setToSum(a: Direction, b: Direction): void {
    this.cos = a.cos * b.cos - a.sin * b.sin;
    this.sin = a.sin * b.cos + a.cos * b.sin;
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

export interface Subject {
  /** From its groups' means. */
  offset: Direction;
  spread: Concentration;
  slopes: Float64Array;
  cells: CellState[];
}

export class CellState {
  /** The resultant of its rows, turned back by its subject's slopes. */
  x = NaN;
  y = NaN;
  readonly size: number;
  /** Each row's covariates, cosine and sine in turn. One array is faster to read than several. */
  private readonly packed: Float64Array;
  readonly covariates: Float64Array[];

  /** `level` is κ_cells, or null if the model has no such level. */
  constructor(
    { rows, size }: Cell,
    readonly group: Group,
    readonly subject: Subject,
    readonly level: Concentration | null,
  ) {
    this.size = size;
    this.packed = Float64Array.from(
      Array.from(rows.angles, (angle, i) => [
        ...rows.covariates.map((column) => column[i]),
        rows.weights[i] * Math.cos(angle),
        rows.weights[i] * Math.sin(angle),
      ]).flat(),
    );
    this.covariates = rows.covariates;
    this.adjust();
  }

  /** Turning back by 2·atan(η) multiplies by (1 − iη)²/(1 + η²), which needs no trigonometry. */
  adjust(): void {
    const { packed } = this;
    const { slopes } = this.subject;
    let x = 0;
    let y = 0;
    for (let at = 0; at < packed.length;) {
      let eta = 0;
      for (let k = 0; k < slopes.length; k++) eta += slopes[k] * packed[at++];
      const cos = packed[at++];
      const sin = packed[at++];
      const scale = 2 / (1 + eta * eta);
      x += (scale - 1) * cos + scale * eta * sin;
      y += (scale - 1) * sin - scale * eta * cos;
    }
    this.x = x;
    this.y = y;
  }

  logLikelihood(): number {
    const { x, y, level } = this;
    const { mean, rows } = this.group;
    const { offset } = this.subject;
    const cos = mean.cos * offset.cos - mean.sin * offset.sin;
    const sin = mean.sin * offset.cos + mean.cos * offset.sin;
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

export function logDensityOfOffsets(subjects: Subject[]): number {
  let total = 0;
  for (let i = 0; i < subjects.length; i++) {
    const { offset, spread } = subjects[i];
    total += spread.kappa * offset.cos - spread.logI0;
  }
  return total;
}

export interface State {
  /** In the layout's order of groups. */
  groups: Group[];
  subjects: Subject[];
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
  return {
    groups,
    subjects,
    cells: groups.flatMap(({ cells }) => cells),
    cellLevel,
    betas,
    spreads,
  };
}
