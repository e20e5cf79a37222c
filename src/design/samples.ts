// The groups' angles, as the model and its tests see them.
import {
  type DataGroup,
  type Dataset,
  type InputSummary,
  orderedAngles,
  type RowOrder,
} from '../data/dataset';
import { indices, sum } from '../numerics/arrays';
import { toDirection, toRadians, TWO_PI, wrapSigned } from '../numerics/circle';
import type { Withholding } from '../options/warning';
import { FEWEST_TO_JUDGE } from '../statistics/levels';
import { type SampleMean, varianceOfMean } from '../statistics/mean-tests';
import { Posteriors } from '../statistics/posterior';
import type { Resultant } from '../statistics/resultant';
import { detectGrid, type Grid, NO_GRID, withRoundingSpread } from '../statistics/rounding';
import {
  type Dependence,
  detectDependence,
  downweighted,
  measureDependence,
} from '../statistics/series';
import { maximumLikelihood } from '../statistics/shape-fit';
import { type Group, pooledTally, type Tally } from '../statistics/tally';

/**
 * The coarsest of 1, 0.1, 0.01 and so on, or of minutes and seconds, that the value is a multiple
 * of.
 */
function writtenStep(value: number, { notation }: InputSummary): number {
  const steps =
    notation === 'clock' || notation === 'dms'
      ? [1 / 60, 1 / 3600]
      : indices(7).map((decimals) => 10 ** -decimals);
  return (
    steps.find((step) => Math.abs(wrapSigned(value, step)) < 1e-4 * step) ?? steps[steps.length - 1]
  );
}

/** A mean square sine below this is a rounding error of zero. */
const NEGLIGIBLE = 1e-20;

/** The mean of sin²(θ − θ̄). Summary rows have no angles, and get the von Mises value R̄/κ. */
function meanSquareSine({ tally, resultant }: Group): number {
  const { size, length, direction } = resultant;
  if (!tally) return length / size / maximumLikelihood(resultant).kappa || 0;
  return (
    sum(tally.angles.map((angle, i) => tally.counts[i] * Math.sin(angle - direction) ** 2)) / size
  );
}

export interface SampleGroup extends DataGroup {
  /** Set if its rows are a series. */
  series?: Dependence;
}

function dependenceIn(groups: DataGroup[], order: RowOrder): (Dependence | undefined)[] {
  if (order === 'declared') return groups.map((group) => measureDependence(orderedAngles(group)));
  return order === 'regular' ? detectDependence(groups.map(orderedAngles)) : [];
}

export class Samples {
  readonly groups: SampleGroup[];
  readonly input: InputSummary;
  /** All the angles together. Summary rows have none. */
  readonly pooled: Tally | null;
  /** The values that these angles can take. */
  readonly grid: Grid;
  /** Each group at its effective size: a series counts for fewer angles. */
  readonly effective: Group[];
  /** For each group, whether it enters the tests. None does while the verdict is withheld. */
  readonly isJudged: boolean[];
  /** The doubt about the data that stops every claim, if there is one. */
  readonly withheld: Withholding | null;
  readonly posteriors = new Posteriors();
  /**
   * The step that the angles were recorded to. Adjusting them takes them off their grid, but makes
   * them no more precise.
   */
  readonly recordedStep: number;

  /** True if slopes that were estimated from these angles have been taken out of them. */
  readonly areResiduals: boolean;

  constructor(
    {
      groups,
      input,
      grid,
      order = 'independent',
      warnings = [],
      withheld,
    }: Pick<Dataset, 'groups' | 'input' | 'grid'> & Partial<Dataset>,
    recordedStep?: number,
  ) {
    const tallies = groups.flatMap((group) => group.tally ?? []);
    const dependence = dependenceIn(groups, order);
    this.groups = groups.map((group, j) =>
      dependence[j] ? { ...group, series: dependence[j] } : group,
    );
    this.input = input;
    this.pooled = tallies.length ? pooledTally(tallies) : null;
    this.grid = grid ?? (this.pooled ? detectGrid(this.pooled) : NO_GRID);
    this.effective = this.groups.map((group) =>
      group.series ? downweighted(group, group.series.effective) : group,
    );
    this.withheld = withheld ?? warnings.find(({ withholds }) => withholds)?.withholds ?? null;
    this.isJudged = groups.map(
      ({ resultant }) => !this.withheld && resultant.size >= FEWEST_TO_JUDGE,
    );
    this.areResiduals = groups.some(({ observed }) => observed);
    this.recordedStep = recordedStep ?? this.grid.step;
  }

  /** The indices of the groups that enter the tests. */
  get judged(): number[] {
    return indices(this.groups.length).filter((j) => this.isJudged[j]);
  }

  /** The step that a group was rounded to. Identical readings with no grid have only their digits. */
  private stepOf({ resultant }: Group, areIdentical: boolean): number {
    const { input, recordedStep } = this;
    if (recordedStep || !areIdentical) return recordedStep;
    const written = writtenStep(toDirection(resultant.direction, input), input);
    return Math.min(TWO_PI / 8, toRadians(written, input));
  }

  /** A group's statistics, no tighter than its rounding allows. */
  allowingForRounding(group: Group): Resultant {
    return withRoundingSpread(group.resultant, this.stepOf(group, group.resultant.gap === 0));
  }

  /** For a posterior of one group alone, which identical readings would not have. */
  withSomeSpread(group: Group): Resultant {
    return group.resultant.gap === 0 ? this.allowingForRounding(group) : group.resultant;
  }

  /** A group's mean with its standard error. That of a series rests on its effective size. */
  meanOf(j: number): SampleMean {
    const [group, { size }] = [this.groups[j], this.effective[j].resultant];
    const observed = meanSquareSine(group);
    const least = this.stepOf(group, observed < NEGLIGIBLE) ** 2 / 12;
    const variance = varianceOfMean(group.resultant, Math.max(observed, least));
    return {
      direction: group.resultant.direction,
      variance: (variance * group.resultant.size) / size,
      df: size - 1,
      isRounded: observed < least,
    };
  }

  /** Other angles that were computed from these, such as the subjects' turns. */
  derived(groups: DataGroup[]): Samples {
    return new Samples({ groups, input: this.input, grid: NO_GRID }, this.recordedStep);
  }
}
