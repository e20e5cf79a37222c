// The verdict's tests with covariates. Each minimises over β as well, under its own hypothesis.
import {
  type ChiSquareTest,
  chiSquareTest,
  commonDirection,
  DirectionCurve,
} from '../../model/direction-curve';
import type { Deviance } from '../../model/regression/deviance';
import { awayFrom, type Peak, stepsTo } from '../../model/regression/peaks';
import { pool, type Resultant, resultantFrom } from '../../model/resultant';
import { sum } from '../../numerics/arrays';
import { descend } from '../../numerics/descent';
import { dot, times } from '../../numerics/matrix';
import { chiSquareTail } from '../../numerics/special';

/** Searching over one slope lets uniform angles gain about as much as two more parameters would. */
const FREEDOM_OF_A_SEARCH = 2;

export class ProfileTests {
  private readonly origin: number[];
  private readonly kappas: number[];

  /** `curves` are the groups' at the peak, and `floors` the least gap that rounding allows each. */
  constructor(
    private readonly deviance: Deviance,
    private readonly peak: Peak,
    private readonly curves: DirectionCurve[],
    private readonly floors: number[],
  ) {
    this.origin = peak.beta.map(() => 0);
    this.kappas = deviance.concentrations(deviance.resultantsAt(peak.beta));
  }

  /**
   * Uniform angles have no slope, so a slope is never surer than that the angles are not uniform.
   * `inflation` is that of its variance.
   */
  slope(k: number, inflation: number): ChiSquareTest {
    const { deviance, peak, origin } = this;
    const along = times(peak.spread, peak.spread[k]);
    const withoutIt = (steps: number[]): number => {
      const beta = awayFrom(peak, steps);
      return deviance.at(beta.map((value, i) => value - (beta[k] * along[i]) / along[k]));
    };
    const least =
      origin.length === 1
        ? deviance.at(origin)
        : Math.min(
            ...[origin, stepsTo(peak, origin)].map((start) => descend(withoutIt, start).value),
          );
    const test = chiSquareTest(Math.max(0, least - peak.deviance) / inflation, 1);
    return { ...test, p: Math.max(test.p, this.uniformP()) };
  }

  /** That no covariate matters. */
  anySlopeP(): number {
    return Math.max(
      chiSquareTail(this.deviance.at(this.origin) - this.peak.deviance, this.origin.length),
      this.uniformP(),
    );
  }

  equalMeans(members: number[]): ChiSquareTest {
    const curves = members.map((j) => this.curves[j]);
    const width =
      1 / Math.sqrt(sum(this.weighted(members, this.peak.beta).map(({ length }) => length)) || 1);
    const agreeing = this.leastDisagreement((vectors) => vectors.reduce(pool).length, members);
    const starts = [
      { steps: this.origin, direction: commonDirection(curves).at },
      {
        steps: agreeing,
        direction: this.weighted(members, awayFrom(this.peak, agreeing)).reduce(pool).direction,
      },
    ];
    const bottoms = starts.map(({ steps, direction }) =>
      descend(
        ([turn, ...rest]) => this.against(members, direction + width * turn, rest),
        [0, ...steps],
      ),
    );
    return chiSquareTest(
      Math.max(0, Math.min(...bottoms.map(({ value }) => value))),
      members.length - 1,
    );
  }

  meanIs(group: number, direction: number): ChiSquareTest {
    const agreeing = this.leastDisagreement(
      ([vector]) => vector.length * Math.cos(vector.direction - direction),
      [group],
    );
    const bottoms = [this.origin, agreeing].map((start) =>
      descend((steps) => this.against([group], direction, steps), start),
    );
    return chiSquareTest(Math.max(0, Math.min(...bottoms.map(({ value }) => value))), 1);
  }

  private uniformP(): number {
    return chiSquareTail(
      -this.peak.deviance,
      2 * this.curves.length + FREEDOM_OF_A_SEARCH * this.origin.length,
    );
  }

  /** ΣD at this direction, plus what is lost by moving β from its peak. */
  private against(members: number[], direction: number, steps: number[]): number {
    const beta = awayFrom(this.peak, steps);
    const resultants = this.deviance.resultantsAt(beta);
    const objection = (j: number): number => {
      const { size, direction: own, gap: found } = resultants[j];
      const gap = Math.max(found, this.floors[j]);
      const { ceiling, sandwich } = this.curves[j];
      return new DirectionCurve(
        { size, direction: own, gap, length: size - gap },
        ceiling,
        sandwich,
      ).against(direction);
    };
    return (
      this.deviance.at(beta, resultants) -
      this.peak.deviance +
      this.deviance.freedomLeft * sum(members.map(objection))
    );
  }

  /** The groups' vectors, each times its κ. */
  private weighted(members: number[], beta: number[]): Resultant[] {
    const [resultants, { kappas }] = [this.deviance.resultantsAt(beta), this];
    return members.map((j) =>
      resultantFrom(
        kappas[j] * resultants[j].size,
        resultants[j].direction,
        kappas[j] * resultants[j].length,
      ),
    );
  }

  /**
   * D has flat stretches. The plain likelihood has none, so its best β under the hypothesis is a
   * second place to start.
   */
  private leastDisagreement(
    agreement: (vectors: Resultant[]) => number,
    members: number[],
  ): number[] {
    const lost = (steps: number[]): number => {
      const vectors = this.weighted(members, awayFrom(this.peak, steps));
      return (
        dot(steps, steps) + 2 * (sum(vectors.map(({ length }) => length)) - agreement(vectors))
      );
    };
    return descend(lost, this.origin).at;
  }
}
