// How badly each β fits, with the means and κ at their best and the prior β ~ N(0, 1) counted in.
// It is on the scale of χ². With Bartlett's (1937) correction, the residual degrees of freedom
// less one half stand for the number of angles.
import { sum } from '../../numerics/arrays';
import { invertRatioComplement } from '../../numerics/bessel';
import { cholesky, diagonal, inverse, type Matrix } from '../../numerics/matrix';
import { type Resultant, resultantFrom } from '../resultant';
import { gainOverUniform } from '../shape-fit';
import type { AdjustedSums } from './adjusted-sums';
import { crossProducts, predictors, sumOfMatrices } from './observed';

/** The sums are not accurate enough to show a tighter fit. */
export const TIGHTEST = 1e-12;

export interface Weighting {
  /** Each group has its own κ. */
  separate: boolean;
  /** What each group's rows count for, which is less than 1 in a series. */
  shares: number[];
}

export class Deviance {
  readonly dimension: number;
  readonly sizes: number[];
  /** The share of the groups' degrees of freedom that the slopes leave. */
  readonly freedomLeft: number;

  constructor(
    readonly sums: AdjustedSums,
    readonly weighting: Weighting,
  ) {
    this.dimension = sums.dimension;
    this.sizes = sums.sizes.map((size, j) => size * weighting.shares[j]);
    const freedom = sum(this.sizes) - this.sizes.length;
    this.freedomLeft = Math.max(1, freedom - this.dimension) / freedom;
  }

  resultantsAt(beta: ArrayLike<number>): Resultant[] {
    const { sums, sizes, weighting } = this;
    sums.adjustBy(beta);
    return sizes.map((size, j) => {
      const length = weighting.shares[j] * Math.sqrt(sums.cosines[j] ** 2 + sums.sines[j] ** 2);
      return resultantFrom(
        size,
        Math.atan2(sums.sines[j], sums.cosines[j]),
        Math.min(length, size * (1 - TIGHTEST)),
      );
    });
  }

  /** Zero for uniform angles with no slope, and lower for a better fit. */
  at(beta: ArrayLike<number>, resultants: Resultant[] = this.resultantsAt(beta)): number {
    let total = this.sums.penalty(beta);
    for (const sharing of this.weighting.separate
      ? resultants.map((each) => [each])
      : [resultants]) {
      let [size, gap] = [0, 0];
      for (const each of sharing) [size, gap] = [size + each.size, gap + each.gap];
      total -=
        2 *
        Math.max(0.5, this.freedomLeft * (size - sharing.length) - 0.5) *
        gainOverUniform(gap / size);
    }
    return total;
  }

  /** The maximum-likelihood κ of each group. */
  concentrations(resultants: Resultant[]): number[] {
    const pooled = sum(resultants.map(({ gap }) => gap)) / sum(this.sizes);
    return resultants.map(({ gap, size }) =>
      invertRatioComplement(this.weighting.separate ? gap / size : pooled),
    );
  }

  /** The lower root of β's covariance, were the posterior normal about this point. */
  spreadAt(beta: number[]): Matrix {
    const resultants = this.resultantsAt(beta);
    const precisions = this.concentrations(resultants).map(
      (kappa, j) =>
        (this.freedomLeft * this.weighting.shares[j] * kappa * resultants[j].length) /
        resultants[j].size,
    );
    const products = this.sums.groups.map((group) =>
      crossProducts(
        group,
        predictors(group, beta).map((u) => 2 / (1 + u * u)),
      ),
    );
    return cholesky(
      inverse(sumOfMatrices([diagonal(this.dimension, 1), ...products], [1, ...precisions])),
    );
  }
}
