// The moves of the sampler for slopes.
import { mean } from '../../numerics/arrays';
import { dot } from '../../numerics/matrix';
import { link } from '../../statistics/regression/observed';
import { Conditional } from './conditional';
import type { Move } from './moves';
import { Direction, logLikelihood, type State, type Subject } from './state';

/** Six standard deviations of the prior. */
const WIDEST_SLOPE_STEP = 6;
/** The step over which a subject's likelihood is differentiated. */
const PROBE = 0.05;

/** β is standard normal, and τ half-normal. */
const logPrior = ({ betas, spreads }: State, k: number): number =>
  -(betas[k] ** 2 + spreads[k] ** 2) / 2;

/** The log density of a subject's own slope, given β and τ. */
const logDensityOfOwn = ({ betas, spreads }: State, k: number, { slopes }: Subject): number =>
  -(((slopes[k] - betas[k]) / spreads[k]) ** 2) / 2 - Math.log(spreads[k]);

/** Changes one subject's slope, while its offset keeps its distance from where the rows put it. */
class Tilt {
  private readonly conditional: Conditional;
  private readonly deviation = new Direction(0);

  constructor(
    private readonly subject: Subject,
    private readonly k: number,
  ) {
    this.conditional = new Conditional(subject);
  }

  begin(): void {
    this.conditional.update();
    this.deviation.setToDifference(this.subject.offset, this.conditional);
  }

  /** Returns the log density of the subject's rows and offset. */
  to(slope: number): number {
    const { slopes, cells, offset, spread } = this.subject;
    slopes[this.k] = slope;
    for (let i = 0; i < cells.length; i++) cells[i].adjust();
    this.conditional.update();
    offset.setToSum(this.conditional, this.deviation);
    return logLikelihood(cells) + spread.kappa * offset.cos;
  }
}

function shiftOwn(state: State, k: number, subject: Subject, tilt: Tilt): Move {
  let start = 0;
  return {
    widest: WIDEST_SLOPE_STEP,
    begin(): void {
      start = subject.slopes[k];
      tilt.begin();
    },
    moveBy: (step) => tilt.to(start + step) + logDensityOfOwn(state, k, subject),
  };
}

/** Moves β while the subjects keep their own slopes. */
function shiftAlone(state: State, k: number): Move {
  let start = 0;
  return {
    widest: WIDEST_SLOPE_STEP,
    begin: () => void (start = state.betas[k]),
    moveBy(step): number {
      state.betas[k] = start + step;
      let total = logPrior(state, k);
      for (const subject of state.subjects) total += logDensityOfOwn(state, k, subject);
      return total;
    },
  };
}

/**
 * Moves β and every subject's slope together. A slope trades off against the mean of a group whose
 * covariates do not average zero, so each mean is turned back as it moves.
 */
function shiftAll(state: State, k: number, tilts: Tilt[]): Move {
  const { groups, subjects, betas } = state;
  const centres = groups.map(({ cells }) =>
    betas.map((_, column) => mean(cells.map(({ covariates }) => mean(covariates[column])))),
  );
  const [means, slopes] = [new Float64Array(groups.length), new Float64Array(subjects.length)];
  let start = 0;
  return {
    widest: WIDEST_SLOPE_STEP,
    begin(): void {
      start = betas[k];
      groups.forEach((group, j) => (means[j] = group.mean.angle + link(dot(centres[j], betas))));
      subjects.forEach((subject, i) => (slopes[i] = subject.slopes[k]));
      for (const tilt of tilts) tilt.begin();
    },
    moveBy(step): number {
      betas[k] = start + step;
      groups.forEach((group, j) => group.mean.set(means[j] - link(dot(centres[j], betas))));
      let total = logPrior(state, k);
      for (let i = 0; i < tilts.length; i++) total += tilts[i].to(slopes[i] + step);
      return total;
    },
  };
}

/** Moves τ. Each subject's slope keeps its place in a normal approximation of its own posterior. */
function widen(state: State, k: number, tilts: Tilt[]): Move {
  const { subjects, betas, spreads } = state;
  const [scores, information, places] = [0, 1, 2].map(() => new Float64Array(subjects.length));
  const varianceOf = (i: number): number => 1 / (1 / (spreads[k] * spreads[k]) + information[i]);
  let start = 0;
  return {
    widest: WIDEST_SLOPE_STEP,
    begin(): void {
      start = spreads[k];
      tilts.forEach((tilt, i) => {
        const deviation = subjects[i].slopes[k] - betas[k];
        tilt.begin();
        const below = tilt.to(betas[k] - PROBE);
        const above = tilt.to(betas[k] + PROBE);
        scores[i] = (above - below) / (2 * PROBE);
        information[i] = Math.max(0, (2 * tilt.to(betas[k]) - below - above) / PROBE ** 2);
        places[i] = (deviation - varianceOf(i) * scores[i]) / Math.sqrt(varianceOf(i));
      });
    },
    moveBy(step): number {
      if (start + step <= 0) return -Infinity;
      spreads[k] = start + step;
      let total = logPrior(state, k);
      for (let i = 0; i < tilts.length; i++) {
        const sd = Math.sqrt(varianceOf(i));
        total += tilts[i].to(betas[k] + sd * (sd * scores[i] + places[i]));
        total += logDensityOfOwn(state, k, subjects[i]) + Math.log(sd);
      }
      return total;
    },
  };
}

export function movesOfSlopes(state: State): Move[] {
  return Array.from(state.spreads, (spread, k) => {
    const tilts = state.subjects.map((subject) => new Tilt(subject, k));
    if (spread === 0) return shiftAll(state, k, tilts);
    return [
      ...state.subjects.map((subject, i) => shiftOwn(state, k, subject, tilts[i])),
      shiftAlone(state, k),
      shiftAll(state, k, tilts),
      widen(state, k, tilts),
    ];
  }).flat();
}
