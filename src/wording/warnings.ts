import { greatest } from 'd3-array';
import type { Assumptions } from '../analysis/checks/assumptions';
import type { PriorConflict } from '../analysis/checks/prior-conflict';
import { failsTrend } from '../analysis/checks/trend';
import type { UnequalKappa } from '../analysis/checks/unequal-kappa';
import type { Samples } from '../analysis/samples';
import type { Group } from '../model/tally';
import type { Settings } from '../options/options';
import { labelledGroup, type PlotOptions } from '../options/plot-options';
import { byChoosing, byHand, bySetting } from '../options/problem';
import { AS_INDEPENDENT } from '../options/read-options';
import { warningOf, type Warning } from '../options/warning';
import type { Checks, GroupResult } from '../result/result';
import { joinWithAnd, quoted, quotedList } from '../text/phrases';
import { pText, significant } from './format-number';

const namesOf = (groups: { name: string }[]): string => quotedList(groups.map((group) => group.name));

// The answer states each finding. A warning says only what follows from it for the tables, and what to do.

export function orientationWarnings(groups: GroupResult[]): Warning[] {
  const lost = groups.filter(({ oriented, peaks }) => oriented !== 'yes' && !peaks);
  const whose = groups.length === 1 ? '' : ` of ${namesOf(lost)}`;
  const cause = `Do not quote the ${lost.length === 1 ? 'mean' : 'means'}${whose}: without a clear direction, a mean could lie almost anywhere.`;
  return lost.length ? [warningOf('no-direction', cause)] : [];
}

function unequalKappaWarning({ p, loose, tight }: UnequalKappa, { kappa }: Settings): Warning {
  const cause =
    `One common κ fails its check (${pText(p)}): κ is near ${significant(loose.kappa, 2)} in ${quoted(loose.name)} ` +
    `and ${tight.kappa < Infinity ? significant(tight.kappa, 2) : 'unbounded'} in ${quoted(tight.name)}. ` +
    'So some intervals in the tables are too narrow, and others too wide.';
  // Left to choose, the fit would have switched if it could.
  if (kappa === 'auto') return warningOf('unequal-kappa', `${cause} A group with too few distinct angles cannot have a κ of its own.`);
  return warningOf('unequal-kappa', cause, bySetting('Fit separate concentrations', { kappa: 'separate' }));
}

function shapeWarnings({ checks, axialGroups, misshapen }: Assumptions, peaked: string[]): Warning[] {
  const { axial, shape } = checks;
  const warnings: Warning[] = [];
  if (peaked.length > 0) {
    const cause = `One mean and one κ misdescribe two peaks, so do not quote them for ${quotedList(peaked)}. If something that you recorded parts the peaks, it belongs among the groups.`;
    warnings.push(warningOf('two-peaks', cause, byChoosing('Choose the groups', 'group')));
  }
  if (axial && axialGroups.length > 0) {
    const cause = `The angles of ${quotedList(axialGroups)} gather at two opposite directions (${pText(axial.p)}), as strikes and other axes do.`;
    warnings.push(warningOf('looks-axial', cause, bySetting('Fit as axial data', { axial: true })));
  }
  if (shape && misshapen) {
    const explained = shape.groups.every((name) => peaked.includes(name));
    const cause = explained
      ? `The von Mises shape fails its check (${pText(shape.p)}), so the Bayes factors and the classical tests of means are unreliable here.`
      : `The angles of ${quotedList(shape.groups)} do not follow a von Mises shape (${pText(shape.p)}). There may be outliers, a skew or a hidden grouping.`;
    warnings.push(warningOf('poor-fit', cause, { label: 'Look at the Q-Q plot', see: 'checks' }));
  }
  return warnings;
}

export function checkWarnings(assumptions: Assumptions, groups: { name: string }[], separate: boolean, settings: Settings): Warning[] {
  const { unequalKappa, peaks } = assumptions;
  const peaked = groups.filter((_, j) => peaks[j]).map((group) => group.name);
  return [...(unequalKappa && !separate ? [unequalKappaWarning(unequalKappa, settings)] : []), ...shapeWarnings(assumptions, peaked)];
}

export function trendWarnings({ trend }: Checks): Warning[] {
  if (!trend || !failsTrend(trend)) return [];
  const name = quoted(trend.covariate);
  const cause =
    trend.kind === 'curve'
      ? `A trend with ${name} remains in the residuals (${pText(trend.p)}), which the model’s one steady curve cannot follow.`
      : `The groups seem to have different slopes with ${name} (${pText(trend.p)}), and the model gives them one.`;
  const remedy =
    trend.kind === 'curve'
      ? byHand('Transform the covariate, or add its square as another')
      : byChoosing('Fit one group at a time', 'where');
  return [warningOf('poor-fit', cause, { label: 'Look at the plot', see: 'overview' }, remedy)];
}

export function sizeWarnings(small: Group[], { groups, input }: Samples): Warning[] {
  const where = small.length === groups.length ? '' : ` in ${namesOf(small)}`;
  const units = input.subjects ? 'subjects' : 'angles';
  const cause = `There are too few ${units}${where} to pin down κ, so the intervals are too narrow: for five ${units} fitted alone, a 95% interval holds the true mean about 90% of the time. The verdict’s tests allow for this.`;
  return small.length ? [warningOf('small-groups', cause)] : [];
}

export function seriesWarnings({ groups }: Samples): Warning[] {
  const found = groups.flatMap(({ name, resultant, series }) => (series ? [{ name, ...series, size: resultant.size }] : []));
  const worst = greatest(found, ({ size, effective }) => size / effective);
  if (!worst) return [];
  const where = found.length === groups.length ? '' : ` in ${namesOf(found)}`;
  const upTo = found.length > 1 ? 'up to ' : '';
  const cause = `Each angle${where} resembles the one before it (correlation ${upTo}${worst.correlation.toFixed(2)}). The intervals in the tables and figures should be ${upTo}${significant(Math.sqrt(worst.size / worst.effective), 2)} times as wide, and their tests are too bold. The answer allows for this.`;
  return [warningOf('serial-correlation', cause, byChoosing('Name their days or animals', 'subject'), AS_INDEPENDENT)];
}

/** A group that was filtered out may come back, and keeps its place and label meanwhile. */
export function plotWarnings({ groups, input }: Samples, { plotOrder = [], plotLabel = [] }: PlotOptions): Warning[] {
  const names = groups.map((group) => group.name);
  const [order, labels] = [
    plotOrder.filter((name) => names.includes(name)),
    plotLabel.filter((entry) => labelledGroup(entry, names) !== undefined),
  ];
  const unused = [...plotOrder.filter((name) => !order.includes(name)), ...plotLabel.filter((entry) => !labels.includes(entry))];
  if (unused.length === 0 || input.where.length > 0) return [];
  const cause = `The plot has no group for ${quotedList(unused)}. Its groups are ${quotedList(names)}. Give each name in the order by itself, and each label as GROUP=LABEL.`;
  return [
    warningOf(
      'unused-name',
      cause,
      bySetting('Drop them', { plotOrder: order.length ? order : null, plotLabel: labels.length ? labels : null }),
    ),
  ];
}

export function priorWarnings(conflict: PriorConflict | null): Warning[] {
  if (!conflict) return [];
  const { means, kappa } = conflict;
  const moves = [
    ...(means.length ? [`moves the mean of ${quotedList(means)}`] : []),
    ...(kappa ? [`takes κ from ${significant(kappa.alone, 2)} to ${significant(kappa.withPrior, 2)}`] : []),
  ];
  const cause = `The prior ${joinWithAnd(moves)}, beyond what the data alone allow. The tables rest on it, and may describe neither the prior nor the data.`;
  return [warningOf('prior-conflict', cause, bySetting('Remove it', { prior: null }), byChoosing('Change it', 'prior'))];
}
