// The moves of the sampler for directions and concentrations. Each follows one path through the
// parameters, and the slice sampler picks a point on it (Liu and Sabatti 2000).
import { group as groupBy } from 'd3-array';
import { interpolatedRatio } from '../../numerics/bessel-table';
import { TWO_PI } from '../../numerics/circle';
import type { Random } from '../../numerics/random';
import {
  unwrapAtRandom,
  WIDEST_WRAPPED,
  wrappedNormalLogDensity,
} from '../../numerics/wrapped-normal';
import { Conditional } from './conditional';
import {
  type CellState,
  type Concentration,
  Direction,
  type Effect,
  type Group,
  logDensityOfOffsets,
  logLikelihood,
  type State,
} from './state';

export interface Move {
  /** The longest step worth trying. */
  widest: number;
  /** Notes the present state as the start of the path. */
  begin(): void;
  /** Goes to a point on the path, and returns its log density, with the Jacobian. */
  moveBy(step: number): number;
  /** Draws again whatever the log density integrated out. */
  end?(): void;
}

function turn(direction: Direction, logDensity: () => number): Move {
  let start = 0;
  return {
    widest: TWO_PI,
    begin: () => void (start = direction.angle),
    moveBy(step): number {
      direction.set(start + step);
      return logDensity();
    },
  };
}

export function widen(concentration: Concentration, logDensity: () => number): Move {
  let start = 0;
  return {
    widest: 1,
    begin: () => void (start = concentration.width),
    moveBy: (step) =>
      concentration.setWidth(start + step) ? logDensity() + concentration.logPrior : -Infinity,
  };
}

/**
 * Moves the κ of some effects that share no cell. Each keeps its standard score in a wrapped normal approximation of its
 * conditional posterior, which stays close to the von Mises at every concentration.
 */
function widenWithEffects(spread: Concentration, effects: Effect[], random: Random): Move {
  const conditionals = effects.map((effect) => new Conditional(effect));
  const cells = effects.flatMap((effect) => effect.cells);
  const [scores, deviation] = [new Float64Array(effects.length), new Direction(0)];
  function updatedSd(conditional: Conditional): number {
    conditional.update();
    return Math.min(WIDEST_WRAPPED, Math.sqrt(-2 * Math.log(interpolatedRatio(conditional.kappa))));
  }
  const move = widen(spread, () => {
    let logJacobian = 0;
    for (let i = 0; i < effects.length; i++) {
      const sd = updatedSd(conditionals[i]);
      deviation.set(sd * scores[i]);
      effects[i].offset.setToSum(conditionals[i], deviation);
      logJacobian -= wrappedNormalLogDensity(sd * scores[i], sd);
    }
    return logLikelihood(cells) + logDensityOfOffsets(effects) + logJacobian;
  });
  return {
    ...move,
    begin(): void {
      move.begin();
      for (let i = 0; i < effects.length; i++) {
        const sd = updatedSd(conditionals[i]);
        deviation.setToDifference(effects[i].offset, conditionals[i]);
        scores[i] = unwrapAtRandom(deviation.angle, sd, random) / sd;
      }
    },
  };
}

/**
 * Turns some groups one way and the effects inside them the other, which moves only the `straddling`
 * cells of other effects.
 */
function turnAgainst(groups: Group[], inside: Effect[], straddling: CellState[]): Move {
  const directions = [...groups.map(({ mean }) => mean), ...inside.map(({ offset }) => offset)];
  const starts = new Float64Array(directions.length);
  return {
    widest: TWO_PI,
    begin: () => directions.forEach(({ angle }, i) => (starts[i] = angle)),
    moveBy(step): number {
      for (let i = 0; i < directions.length; i++)
        directions[i].set(starts[i] + (i < groups.length ? step : -step));
      return logLikelihood(straddling) + logDensityOfOffsets(inside);
    },
  };
}

/**
 * Turns sets of groups against the effects that lie wholly within them, if those hold most of their
 * cells. The sets tried are the linked groups, and the sets that the effects belong to.
 */
function turnsOfGroups(groups: Group[], links: number[], effects: Effect[]): Move[] {
  const linked = groupBy(groups, (_, j) => links[j]).values();
  const candidates = [...linked, ...effects.map(({ cells }) => cells.map(({ group }) => group))];
  const distinct = groupBy(candidates, (members) =>
    members.map((group) => groups.indexOf(group)).join(),
  );
  return [...distinct.values()].flatMap(([members]) => {
    const inside = effects.filter(({ cells }) =>
      cells.every(({ group }) => members.includes(group)),
    );
    const held = new Set(inside.flatMap(({ cells }) => cells));
    const straddling = members.flatMap(({ cells }) => cells).filter((cell) => !held.has(cell));
    return held.size > straddling.length ? turnAgainst(members, inside, straddling) : [];
  });
}

/** `links` has the same number for groups that are linked by subjects. */
export function movesOfLevels(state: State, links: number[], random: Random): Move[] {
  const { groups, subjects, responses, cells, cellLevel } = state;
  const terms: Effect[][] = [subjects, ...responses];
  return [
    ...terms
      .flat()
      .map(({ offset, spread, cells: own }) =>
        turn(offset, () => logLikelihood(own) + spread.kappa * offset.cos),
      ),
    ...groups.map(({ mean, cells: own }) => turn(mean, () => logLikelihood(own))),
    ...terms.flatMap((effects) => turnsOfGroups(groups, links, effects)),
    ...Array.from(
      groupBy(terms.flat(), ({ spread }) => spread),
      ([spread, own]) => widenWithEffects(spread, own, random),
    ),
    ...Array.from(
      groupBy(cells, ({ group }) => group.rows),
      ([rows, own]) => widen(rows, () => logLikelihood(own)),
    ),
    ...(cellLevel ? [widen(cellLevel, () => logLikelihood(cells))] : []),
  ];
}
