import { estimateCells, GROUP_COLUMN, intervalColumn } from '../document/columns';
import { type Block, type Column, figureBlocks, type Section } from '../document/document';
import { FEWEST_TO_JUDGE } from '../model/levels';
import type { KappaSummary } from '../model/posterior';
import type { View } from '../questions/question';
import { isDescribedByMean, switchedToSeparate } from '../result/result';
import type { StoredGroup, StoredResult } from '../result/stored';
import { joinWithAnd, withCommas } from '../text/phrases';
import { directionEstimateText, peakTexts } from '../wording/format-angle';
import {
  decimalsFor,
  fixed,
  lengthText,
  orAbsent,
  percent,
  rangeText,
} from '../wording/format-number';
import type { FitFigures } from './fit-figures';

const meanSaysLittle = (group: StoredGroup): boolean => !isDescribedByMean(group);

function kappaText({ median, lower, upper }: KappaSummary): string {
  return `${fixed(median, decimalsFor((upper - lower) / 2))} (${rangeText(lower, upper)})`;
}

function meansNote(result: StoredResult): string {
  const { groups, input, model, kappa } = result;
  const name = `concentration κ${input.axial ? ' of the doubled angles' : ''}`;
  const why = switchedToSeparate(result) ? ', since a common one was rejected' : '';
  return [
    groups.some(meanSaysLittle) && 'A mean in brackets says little.',
    model.kappa === 'common' && kappa
      ? `The ${groups.length > 1 ? 'common ' : ''}${name} is ${kappaText(kappa).replace('(', `(${percent(model.level)} interval `)}.`
      : `Each group has its own ${name}${why}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function meansTable(result: StoredResult): Block {
  const { groups, input, model, verdict } = result;
  const separate = model.kappa === 'separate';
  const keys = (of: (group: StoredGroup) => number | null | undefined): Column['keys'] =>
    groups.map((group) => of(group) ?? null);
  const doubted = groups.some(meanSaysLittle);
  const finding = ({ oriented = 'yes', peaks, shape, modes, n, subjects }: StoredGroup): string => {
    // A result that has shapes gives the peaks in their own table.
    if (peaks) return shape ? 'two peaks' : `two peaks: ${joinWithAnd(peakTexts(peaks, input))}`;
    if (modes?.length) return 'several peaks';
    return verdict?.grounds.withheld
      ? 'withheld'
      : (subjects ?? n) < FEWEST_TO_JUDGE
        ? 'too few'
        : oriented;
  };
  const orientedColumn = {
    title: 'Oriented',
    isText: true,
    help: 'Whether the group has one preferred direction, allowing for the number of groups. If not, its mean is in brackets, and says little.',
  };
  return {
    kind: 'table',
    title: input.covariate?.length ? 'Means, at the covariates’ means' : 'Means',
    groups: groups.map((_, j) => j),
    note: meansNote(result),
    columns: [
      GROUP_COLUMN,
      { title: 'n', help: 'The number of angles.', keys: keys(({ n }) => n) },
      ...(input.subjects
        ? [{ title: 'Subjects', help: 'Each counts once, by the mean of its angles in the group.' }]
        : []),
      {
        title: 'Mean',
        keys: keys((group) => (meanSaysLittle(group) ? null : group.mu.mean)),
        help: `The estimated mean direction, μ${input.axial ? ': both ends of the axis. The interval is that of the first' : ''}.`,
      },
      intervalColumn(model.level, 'the true mean'),
      {
        title: 'R̄',
        keys: keys((group) => group.meanResultantLength),
        help: `The mean resultant length: 0 if the ${input.subjects ? 'subjects’ means' : 'angles'} cancel, 1 if they all agree.${input.covariate?.length ? ' It is that of the angles as they were read.' : ''}`,
      },
      ...(separate
        ? [
            {
              title: 'κ',
              keys: keys(({ kappa }) => kappa?.median),
              help: `The concentration: its median and ${percent(model.level)} interval. Zero is no preferred direction, 2 a spread of about 50°, and 30 about 10°.`,
            },
          ]
        : []),
      ...(doubted ? [orientedColumn] : []),
    ],
    rows: groups.map((group) => [
      group.name,
      withCommas(group.n),
      ...(input.subjects ? [orAbsent(group.subjects, withCommas)] : []),
      ...estimateCells(directionEstimateText(group.mu, input), meanSaysLittle(group)),
      lengthText(group.meanResultantLength),
      ...(separate ? [orAbsent(group.kappa, kappaText)] : []),
      ...(doubted ? [finding(group)] : []),
    ]),
  };
}

/** It starts with the main figure and the main table. */
export function estimatesSection(
  result: StoredResult,
  figures: FitFigures,
  views: View[],
): Section {
  const [main, ...others] = [
    ...views.flatMap((view) => view.mainFigure ?? []),
    ...figures.circular,
  ];
  const blocks: Block[] = [
    ...figureBlocks(main ? [main] : []),
    ...views.flatMap((view) => view.mainTables ?? []),
    meansTable(result),
    ...views.flatMap((view) => view.estimates ?? []),
    ...figureBlocks(figures.means),
    ...others.map((figure): Block => ({
      kind: 'folded',
      title: figure.id === 'directions' ? 'On the circle' : 'Each group on its own circle',
      blocks: figureBlocks([figure]),
    })),
  ];
  return { id: 'estimates', title: 'Estimates', blocks };
}
