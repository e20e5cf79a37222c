// Moves for nested random effects, such as a subject and its responses to a factor. The rows tell only
// the sum of the two. Given those sums the outer effect is von Mises, so it is integrated out while
// either κ moves, and then drawn again (a collapsed Gibbs step: Liu 1994).
import { group as groupBy } from 'd3-array';
import { indices } from '../../numerics/arrays';
import { interpolatedLogI0 } from '../../numerics/bessel-table';
import type { Random } from '../../numerics/random';
import { angleOfHalfSine, drawHalfSine } from '../../numerics/von-mises-variate';
import { type Move, widen } from './moves';
import { Direction, type Effect, type State } from './state';

/** One outer effect, with the inner ones that divide its cells. */
class Family {
  /** The resultant of the sums. */
  private x = NaN;
  private y = NaN;
  private readonly sum = new Direction(0);

  constructor(
    private readonly outer: Effect,
    private readonly parts: Effect[],
  ) {}

  begin(): void {
    this.x = this.y = 0;
    for (const { offset } of this.parts) {
      this.sum.setToSum(this.outer.offset, offset);
      this.x += this.sum.cos;
      this.y += this.sum.sin;
    }
  }

  logDensityOfSums(): number {
    const { outer, parts } = this;
    const normalisers = outer.spread.logI0 + parts.length * parts[0].spread.logI0;
    return interpolatedLogI0(Math.sqrt(this.along ** 2 + this.across ** 2)) - normalisers;
  }

  redraw(random: Random): void {
    const { outer, parts, along, across, sum: back } = this;
    const deviation = angleOfHalfSine(drawHalfSine(random, Math.hypot(along, across)));
    const angle = Math.atan2(across, along) + deviation;
    back.set(outer.offset.angle - angle);
    outer.offset.set(angle);
    for (const { offset } of parts) offset.setToSum(offset, back);
  }

  private get along(): number {
    return this.outer.spread.kappa + this.parts[0].spread.kappa * this.x;
  }

  private get across(): number {
    return this.parts[0].spread.kappa * this.y;
  }
}

/** `place` is that of the outer term among each cell's effects. Empty unless `inner` is nested in it. */
function movesOfPair(place: number, inner: Effect[], random: Random): Move[] {
  const outerOf = ({ cells }: Effect): Effect => cells[0].effects[place];
  const isInside = (part: Effect): boolean =>
    part.cells.every(({ effects }) => effects[place] === outerOf(part));
  if (!inner.every(isInside)) return [];
  const families = Array.from(
    groupBy(inner, outerOf),
    ([outer, parts]) => new Family(outer, parts),
  );
  const logDensity = (): number =>
    families.reduce((total, family) => total + family.logDensityOfSums(), 0);
  return [outerOf(inner[0]).spread, inner[0].spread].map((spread) => {
    const move = widen(spread, logDensity);
    return {
      ...move,
      begin(): void {
        move.begin();
        for (const family of families) family.begin();
      },
      end: () => families.forEach((family) => family.redraw(random)),
    };
  });
}

/** The subjects come first among a cell's effects, and each term comes after any that it is nested in. */
export const movesOfNestedEffects = ({ responses }: State, random: Random): Move[] =>
  responses.flatMap((inner, term) =>
    indices(term + 1).flatMap((place) => movesOfPair(place, inner, random)),
  );
