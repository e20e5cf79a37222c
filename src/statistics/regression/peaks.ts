// The posterior of β can have false local peaks, so it is searched widely before anything rests on
// one.
import { evenlySpaced, indices, sum } from '../../numerics/arrays';
import { descend } from '../../numerics/descent';
import { dot, solveLower, times, type Matrix } from '../../numerics/matrix';
import { Random } from '../../numerics/random';
import { AdjustedSums } from './adjusted-sums';
import { Deviance } from './deviance';
import { fewerRows } from './observed';

const SEARCHED_ROWS = { inAll: 2000, leastInAGroup: 20 };
const AXIS_POINTS = evenlySpaced(-3.6, 3.6, 24).map((t) => 0.3 * Math.sinh(t));
const SCATTERED_POINTS_EACH = 30;
const MOST_CLIMBS = 4;
const STARTS_APART = 0.4;
/** A peak whose deviance is higher by this much holds next to nothing. */
const NEGLIGIBLE = 16;

export interface Peak {
  beta: number[];
  deviance: number;
  /** The lower root of the covariance there. */
  spread: Matrix;
}

/** The β that lies `steps` standard deviations from a peak. */
export const awayFrom = (
  { beta, spread }: Pick<Peak, 'beta' | 'spread'>,
  steps: number[],
): number[] => times(spread, steps).map((move, k) => beta[k] + move);

export const stepsTo = (
  { beta, spread }: Pick<Peak, 'beta' | 'spread'>,
  other: ArrayLike<number>,
): number[] =>
  solveLower(
    spread,
    beta.map((value, k) => other[k] - value),
  );

export function climb(deviance: Deviance, start: number[]): Peak {
  const from = { beta: start, spread: deviance.spreadAt(start) };
  const { at, value } = descend(
    (steps) => deviance.at(awayFrom(from, steps)),
    start.map(() => 0),
  );
  const beta = awayFrom(from, at);
  return { beta, deviance: value, spread: deviance.spreadAt(beta) };
}

function startsFor(deviance: Deviance): number[][] {
  const { dimension } = deviance;
  const random = new Random('slopes', dimension);
  const zero = indices(dimension).map(() => 0);
  const onAxes = indices(dimension).flatMap((k) => AXIS_POINTS.map((value) => zero.with(k, value)));
  const scattered = indices(SCATTERED_POINTS_EACH * (dimension - 1)).map((i) =>
    zero.map(() => random.normal() * (i % 2 ? 0.4 : 1)),
  );
  const ranked = [...onAxes, ...scattered]
    .map((beta) => ({ beta, value: deviance.at(beta) }))
    .sort((a, b) => a.value - b.value);
  const starts = [zero];
  for (const { beta } of ranked) {
    const isNew = starts.every(
      (start) => Math.hypot(...start.map((value, k) => value - beta[k])) > STARTS_APART,
    );
    if (isNew && starts.length < MOST_CLIMBS) starts.push(beta);
  }
  return starts;
}

function distinct(peaks: Peak[]): Peak[] {
  const kept: Peak[] = [];
  for (const peak of peaks.toSorted((a, b) => a.deviance - b.deviance)) {
    const isNew = kept
      .map((other) => stepsTo(other, peak.beta))
      .every((steps) => dot(steps, steps) > 1);
    if (isNew && peak.deviance < (kept[0]?.deviance ?? Infinity) + NEGLIGIBLE) kept.push(peak);
  }
  return kept;
}

/** The highest first. A large file is searched on some of its rows, and climbed on all. */
export function findPeaks(deviance: Deviance): Peak[] {
  const { groups } = deviance.sums;
  const share = SEARCHED_ROWS.inAll / sum(groups.map(({ angles }) => angles.length));
  const fewer = groups.map((group) =>
    fewerRows(group, Math.max(SEARCHED_ROWS.leastInAGroup, Math.ceil(share * group.angles.length))),
  );
  const searched =
    share >= 1
      ? deviance
      : new Deviance(new AdjustedSums(fewer), { separate: false, shares: groups.map(() => 1) });
  const found = distinct(startsFor(searched).map((start) => climb(searched, start)));
  return distinct(found.map(({ beta }) => climb(deviance, beta)));
}
