// Draws in a few dimensions: from Student's law, and from any density that is somewhat like it.
import { transpose } from 'd3-array';
import { mean } from './arrays';
import { cholesky, dot, type Matrix } from './matrix';
import type { Random } from './random';

export type Point = number[];

export class StudentLaw {
  private readonly root: Matrix;
  private readonly standard: Float64Array;

  constructor(
    private readonly centre: Point,
    covariance: Matrix,
    private readonly freedom: number,
  ) {
    this.root = cholesky(covariance);
    this.standard = new Float64Array(centre.length);
  }

  /** Around another point, and with another `scale`, it is the step of a random walk. */
  draw(random: Random, around = this.centre, scale = 1): Point {
    const { root, freedom } = this;
    const spread = scale * Math.sqrt(freedom / 2 / random.gamma(freedom / 2));
    const point = around.slice();
    for (let j = 0; j < point.length; j++) {
      const step = spread * random.normal();
      for (let i = j; i < point.length; i++) point[i] += root[i][j] * step;
    }
    return point;
  }

  logDensity(point: Point): number {
    const { root, centre, freedom, standard } = this;
    let squares = 0;
    for (let i = 0; i < point.length; i++) {
      let left = point[i] - centre[i];
      for (let j = 0; j < i; j++) left -= root[i][j] * standard[j];
      standard[i] = left / root[i][i];
      squares += standard[i] * standard[i];
    }
    return (-(freedom + point.length) / 2) * Math.log1p(squares / freedom);
  }
}

/** Their mean, and the sums of products about it. */
export function scatterOf(points: Point[]): { centre: Point; products: Matrix } {
  const columns = transpose<number>(points);
  const centre = columns.map((column) => mean(column));
  const centred = columns.map((column, k) => column.map((value) => value - centre[k]));
  return { centre, products: centred.map((a) => centred.map((b) => dot(a, b))) };
}

/**
 * Metropolis-Hastings. Most proposals are fresh from `law`, and every third is a random step, which
 * reaches tails that the law lacks. `acceptance` is that of the fresh ones.
 */
export function chainFrom(
  start: Point,
  law: StudentLaw,
  logDensity: (point: Point) => number,
  { draws, thin }: { draws: number; thin: number },
  random: Random,
): { points: Point[]; acceptance: number } {
  const points: Point[] = [];
  let point = start;
  let height = logDensity(start);
  let accepted = 0;
  for (let step = 1; points.length < draws; step++) {
    const isFresh = step % 3 > 0;
    const to = isFresh ? law.draw(random) : law.draw(random, point, 0.7);
    const there = logDensity(to);
    const correction = isFresh ? law.logDensity(point) - law.logDensity(to) : 0;
    if (there - height + correction > -random.exponential()) {
      point = to;
      height = there;
      if (isFresh) accepted++;
    }
    if (step % thin === 0) points.push(point);
  }
  return { points, acceptance: accepted / ((2 / 3) * draws * thin) };
}
