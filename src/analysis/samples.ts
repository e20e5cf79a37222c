// What the data show by themselves, whatever the options. It is worked out once for each data set.
import type { Dataset, InputSummary } from '../data/dataset';
import { testShape } from '../model/goodness-of-fit';
import type { Component } from '../model/mixture';
import type { Resultant } from '../model/resultant';
import { detectGrid, withRoundingSpread, type Grid } from '../model/rounding';
import { thinned } from '../model/series';
import { pooledTally, type Group, type Tally } from '../model/tally';
import { findTwoPeaks } from '../model/two-peaks';
import { indices } from '../numerics/arrays';
import { toDirection, toRadians, TWO_PI, wrapSigned } from '../numerics/circle';
import type { Checks } from '../result/result';
import { checksOf, failsAxial, failsShape } from './checks/assumptions';
import { unequalConcentrations, type UnequalKappa } from './checks/unequal-kappa';
import { isAdjusted } from './engines/covariates';

/** A mixture is slow to fit, so it is tried only if the p-value of a group's shape is below this, or the group looks axial. */
const PLAINLY_ONE_PEAK = 0.1;
const NEARLY_OPPOSITE = (5 / 12) * TWO_PI;

export interface Survey {
  checks: Checks;
  grid: Grid;
  /** All the angles together. Summary rows have none. */
  pooled: Tally | null;
  /** The groups as a verdict weighs them: a series counts for fewer angles. */
  weighed: Group[];
  unequalKappa: UnequalKappa | null;
  /** The von Mises shape fails its check. */
  misshapen: boolean;
  /** For each group, its two peaks if it has them. */
  peaks: (Component[] | null)[];
  /** The groups that fail the axial check, unless they have two peaks that are plainly not opposite. */
  axialGroups: string[];
}

type Glance = Pick<Survey, 'pooled' | 'grid' | 'weighed'>;

const glanced = new WeakMap<Dataset, Glance>();

/** The parts of a survey that cost little. */
export function glanceAt(dataset: Dataset): Glance {
  const known = glanced.get(dataset);
  if (known) return known;
  const tallies = dataset.groups.flatMap((group) => group.tally ?? []);
  const pooled = tallies.length ? pooledTally(tallies) : null;
  const grid = dataset.grid ?? (pooled ? detectGrid(pooled) : { origin: 0, step: 0 });
  const glance = { pooled, grid, weighed: dataset.groups.map((group) => (group.series ? thinned(group, group.series) : group)) };
  glanced.set(dataset, glance);
  return glance;
}

const surveyed = new WeakMap<Dataset, Survey>();

function survey(dataset: Dataset): Survey {
  const { groups } = dataset;
  const { pooled, grid, weighed } = glanceAt(dataset);
  const shapes = groups.map((group) => testShape(group, grid.step));
  const checks = checksOf(dataset, pooled, grid.step, shapes);
  // A series fails any check that takes its rows as independent, so it must fail when thinned as well.
  const checksOfThinned = (): Checks =>
    checksOf(
      { ...dataset, groups: weighed.map((group, j) => ({ ...group, observed: groups[j].observed })) },
      null,
      grid.step,
      weighed.map((group) => testShape(group, grid.step)),
    );
  const confirming = groups.some(({ series }) => series) ? checksOfThinned() : checks;
  const failedAxial = failsAxial(checks) && failsAxial(confirming) ? (checks.axial?.groups ?? []) : [];
  const mayHaveTwo = ({ name }: Group, j: number): boolean => (shapes[j]?.p ?? 0) < PLAINLY_ONE_PEAK || failedAxial.includes(name);
  const peaks = weighed.map((group, j) => (mayHaveTwo(group, j) ? findTwoPeaks(group, grid.step) : null));
  const oblique = groups.filter(
    (_, j) => peaks[j] && Math.abs(wrapSigned(peaks[j][1].direction - peaks[j][0].direction)) < NEARLY_OPPOSITE,
  );
  return {
    checks,
    grid,
    pooled,
    weighed,
    unequalKappa: unequalConcentrations(groups, checks.equalKappa),
    misshapen: failsShape(checks) && failsShape(confirming),
    peaks,
    axialGroups: failedAxial.filter((name) => !oblique.some((group) => group.name === name)),
  };
}

export function surveyOf(dataset: Dataset): Survey {
  const found = surveyed.get(dataset) ?? survey(dataset);
  surveyed.set(dataset, found);
  return found;
}

/** The coarsest of 1, 0.1, 0.01 and so on, or of minutes and seconds, that the value is a multiple of. */
function writtenStep(value: number, { notation }: InputSummary): number {
  const steps = notation === 'clock' || notation === 'dms' ? [1 / 60, 1 / 3600] : indices(7).map((decimals) => 10 ** -decimals);
  return steps.find((step) => Math.abs(wrapSigned(value, step)) < 1e-4 * step) ?? steps[steps.length - 1];
}

/** For a posterior of one group alone, which identical readings would not have. */
export const withSomeSpread = (dataset: Dataset, group: Group): Resultant =>
  group.resultant.gap === 0 ? allowingForRounding(dataset, group) : group.resultant;

/** A group's statistics, no tighter than its rounding allows. Identical readings with no grid around them are judged by their own digits. */
export function allowingForRounding(dataset: Dataset, { resultant }: Group): Resultant {
  const { input } = dataset;
  const ownStep = (): number => Math.min(TWO_PI / 8, toRadians(writtenStep(toDirection(resultant.direction, input), input), input));
  return withRoundingSpread(
    resultant,
    glanceAt(isAdjusted(dataset) ? dataset.raw : dataset).grid.step || (resultant.gap === 0 ? ownStep() : 0),
  );
}
