// Data with covariates. Turned back by the slopes at their peak, they are groups like any others, for the checks and the plots.
import { withSeries, type DataGroup, type Dataset } from '../../data/dataset';
import { adjustedAngles, type Observed } from '../../model/regression/observed';
import { resultantOf } from '../../model/resultant';
import { groupOf } from '../../model/tally';
import { sum } from '../../numerics/arrays';
import { TWO_PI, wrapPositive } from '../../numerics/circle';
import { byChoosing, InputError } from '../../options/problem';
import { quotedList } from '../../text/phrases';
import { glanceAt } from '../samples';
import { Regression } from './regression';

/** Coarser rounding than this would show as clumps in the residuals. */
const COARSE = TWO_PI / 180;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

export interface Scaling {
  centre: number;
  sd: number;
}

/** Each group's `observed` has standardised covariates, and its other parts are turned back. */
export interface Adjusted extends Dataset {
  /** The same rows, as if there were no covariates. */
  raw: Dataset;
  scalings: Scaling[];
  regression: Regression;
}

export const isAdjusted = (dataset: Dataset): dataset is Adjusted => 'regression' in dataset;

/** A row with a count is that many rows. */
function scalingOf(groups: Observed[], k: number): Scaling {
  const total = (of: (value: number) => number): number =>
    sum(groups.map(({ weights, covariates }) => sum(covariates[k].map((value, i) => weights[i] * of(value)))));
  const size = sum(groups.map(({ weights }) => sum(weights)));
  const centre = total((value) => value) / size;
  return { centre, sd: Math.sqrt(total((value) => (value - centre) ** 2) / (size - 1)) };
}

/** For the checks, coarsely rounded angles are spread evenly over their cells, since turning takes them off their grid. */
function adjustedGroup(group: DataGroup, observed: Observed, beta: number[], step: number): { group: DataGroup; inOrder: Float64Array } {
  const angles = adjustedAngles(observed, beta).map((angle) => wrapPositive(angle));
  const spread = step > COARSE ? angles.map((angle, i) => wrapPositive(angle + step * (((i * GOLDEN) % 1) - 0.5))) : angles;
  const { name, levels } = group;
  const turned: DataGroup = { ...groupOf(name, spread, observed.weights), levels, observed };
  if (spread !== angles) turned.resultant = resultantOf(angles, observed.weights);
  // The subjects' own angles are not kept with their covariates, so only their means can be turned.
  if (group.subjects) turned.subjects = { means: group.subjects.means.map((mean, i) => ({ ...mean, direction: angles[i] })), raw: null };
  return { group: turned, inOrder: angles };
}

function adjust(dataset: Dataset): Adjusted {
  const given = dataset.groups.flatMap((group) => group.observed ?? []);
  const raw = { ...dataset, groups: dataset.groups.map((group) => ({ ...group, observed: undefined })) };
  const scalings = raw.input.covariate.map((_, k) => scalingOf(given, k));
  const observed = given.map((group) => ({
    ...group,
    covariates: group.covariates.map((column, k) => column.map((value) => (value - scalings[k].centre) / scalings[k].sd)),
  }));
  const regression = new Regression(observed);
  if (regression.isPerfect)
    throw new InputError(
      `The angles follow exactly from the groups and ${quotedList(raw.input.covariate)}, so the concentration cannot be estimated.`,
      byChoosing('Choose other covariates', 'covariate'),
    );
  const listed = raw.groups.map((group, j) => adjustedGroup(group, observed[j], regression.beta, glanceAt(raw).grid.step));
  const groups = raw.orderless ? listed.map(({ group }) => group) : withSeries(listed);
  return { ...raw, groups, rows: undefined, grid: { origin: 0, step: 0 }, raw, scalings, regression };
}

const adjusted = new WeakMap<Dataset, Adjusted>();

/** The data as they are, if they have no covariates. */
export function adjustedIfNeeded(dataset: Dataset): Dataset {
  if (dataset.input.covariate.length === 0) return dataset;
  const found = adjusted.get(dataset) ?? adjust(dataset);
  adjusted.set(dataset, found);
  return found;
}
