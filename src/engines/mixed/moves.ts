// The moves of the sampler for directions and concentrations. Each follows one path through the
// parameters, and the slice sampler picks a point on it (Liu and Sabatti 2000).
import { group as groupBy } from 'd3-array';
import { sum } from '../../numerics/arrays';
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
  type Group,
  logDensityOfOffsets,
  logLikelihood,
  type State,
  type Subject,
} from './state';

export interface Move {
  /** The longest step worth trying. */
  widest: number;
  /** Notes the present state as the start of the path. */
  begin(): void;
  /** Goes to a point on the path, and returns its log density, with the Jacobian. */
  moveBy(step: number): number;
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

function widen(concentration: Concentration, logDensity: () => number): Move {
  let start = 0;
  return {
    widest: 1,
    begin: () => void (start = concentration.width),
    moveBy: (step) =>
      concentration.setWidth(start + step) ? logDensity() + concentration.logPrior : -Infinity,
  };
}

/**
 * Moves κ_subjects. Each subject keeps its standard score in a wrapped normal approximation of its
 * conditional posterior, which stays close to the von Mises at every concentration.
 */
function widenWithSubjects(spread: Concentration, subjects: Subject[], random: Random): Move {
  const conditionals = subjects.map((subject) => new Conditional(subject));
  const cells = subjects.flatMap((subject) => subject.cells);
  const [scores, deviation] = [new Float64Array(subjects.length), new Direction(0)];
  function updatedSd(conditional: Conditional): number {
    conditional.update();
    return Math.min(WIDEST_WRAPPED, Math.sqrt(-2 * Math.log(interpolatedRatio(conditional.kappa))));
  }
  const move = widen(spread, () => {
    let logJacobian = 0;
    for (let i = 0; i < subjects.length; i++) {
      const sd = updatedSd(conditionals[i]);
      deviation.set(sd * scores[i]);
      subjects[i].offset.setToSum(conditionals[i], deviation);
      logJacobian -= wrappedNormalLogDensity(sd * scores[i], sd);
    }
    return logLikelihood(cells) + logDensityOfOffsets(subjects) + logJacobian;
  });
  return {
    ...move,
    begin(): void {
      move.begin();
      for (let i = 0; i < subjects.length; i++) {
        const sd = updatedSd(conditionals[i]);
        deviation.setToDifference(subjects[i].offset, conditionals[i]);
        scores[i] = unwrapAtRandom(deviation.angle, sd, random) / sd;
      }
    },
  };
}

interface Block {
  groups: Group[];
  /** The subjects that are in no other group. */
  inside: Subject[];
  /** The cells of all its other subjects. */
  straddling: CellState[];
}

/** Turns some groups one way and their subjects the other, which leaves those cells in place. */
function turnAgainstSubjects({ groups, inside, straddling }: Block): Move {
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
 * The sets of groups that hold most of their subjects entirely. They are looked for among the
 * linked groups, and among the sets that subjects belong to.
 */
function blocksOf({ groups, subjects }: State, links: number[]): Block[] {
  const linked = groupBy(groups, (_, j) => links[j]).values();
  const candidates = [...linked, ...subjects.map(({ cells }) => cells.map(({ group }) => group))];
  const distinct = groupBy(candidates, (members) =>
    members.map((group) => groups.indexOf(group)).join(),
  );
  return [...distinct.values()].flatMap(([members]) => {
    const isInside = ({ cells }: Subject): boolean =>
      cells.every(({ group }) => members.includes(group));
    const inside = subjects.filter(isInside);
    const cells = members.flatMap((group) => group.cells);
    const isClosed = 2 * sum(inside.map((subject) => subject.cells.length)) > cells.length;
    return isClosed
      ? { groups: members, inside, straddling: cells.filter(({ subject }) => !isInside(subject)) }
      : [];
  });
}

/** `links` has the same number for groups that are linked by subjects. */
export function movesOfLevels(state: State, links: number[], random: Random): Move[] {
  const { groups, subjects, cells, cellLevel } = state;
  return [
    ...subjects.map(({ offset, spread, cells: own }) =>
      turn(offset, () => logLikelihood(own) + spread.kappa * offset.cos),
    ),
    ...groups.map(({ mean, cells: own }) => turn(mean, () => logLikelihood(own))),
    ...blocksOf(state, links).map(turnAgainstSubjects),
    ...Array.from(
      groupBy(subjects, ({ spread }) => spread),
      ([spread, own]) => widenWithSubjects(spread, own, random),
    ),
    ...Array.from(
      groupBy(cells, ({ group }) => group.rows),
      ([rows, own]) => widen(rows, () => logLikelihood(own)),
    ),
    ...(cellLevel ? [widen(cellLevel, () => logLikelihood(cells))] : []),
  ];
}
