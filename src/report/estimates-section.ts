import { estimateCells, GROUP_COLUMN, intervalColumn } from '../document/columns';
import {
  type Block,
  type Column,
  figureBlocks,
  type Section,
  type TableBlock,
} from '../document/document';
import type { Figure } from '../figures/figure';
import { quotesMeans } from '../questions';
import { testsOfSpreadDisagree } from '../questions/spread/claims';
import { TWO_TESTS_OF_SPREAD } from '../questions/spread/words';
import type { View } from '../questions/topic';
import { isDescribedByMean, isLargeEnough } from '../result/result';
import { planOf, type StoredGroup, type StoredResult } from '../result/stored';
import { joinWithAnd, withCommas } from '../text/phrases';
import { directionEstimateText, peakTexts, withOnePrecision } from '../wording/format-angle';
import {
  columnDecimals,
  fixed,
  lengthText,
  orAbsent,
  percent,
  rangeText,
} from '../wording/format-number';
import type { FitFigures } from './fit-figures';

const meanSaysLittle = (group: StoredGroup): boolean => !isDescribedByMean(group);

const kappaName = (result: StoredResult): string =>
  `concentration κ${result.input.axial ? ' of the doubled angles' : ''}${planOf(result).kappaOf === 'rows' ? ' within subjects' : ''}`;

const KAPPA_HELP =
  'The median of the concentration. Zero is no preferred direction, 2 a spread of about 50°, and 30 about 10°.';

function meansNote(result: StoredResult): string {
  const { groups, model, kappa } = result;
  const [decimals, isSwitched] = [columnDecimals([kappa]), planOf(result).reasons.kappa !== null];
  return [
    groups.some(meanSaysLittle) && 'A mean in brackets should not be quoted.',
    model.kappa === 'common' && kappa
      ? `The ${groups.length > 1 ? 'common ' : ''}${kappaName(result)} is ${fixed(kappa.median, decimals)} (${percent(model.level)} interval ${rangeText(kappa.lower, kappa.upper, decimals)}).`
      : `Each group has its own ${kappaName(result)}${isSwitched ? ', since a common one was rejected' : ''}.`,
    isSwitched && testsOfSpreadDisagree(result) && TWO_TESTS_OF_SPREAD,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Only if each group has its own κ. */
function concentrationTables({ groups, model }: StoredResult): Block[] {
  if (model.kappa !== 'separate') return [];
  const decimals = columnDecimals(groups.map(({ kappa }) => kappa));
  const table: TableBlock = {
    kind: 'table',
    title: 'Concentrations',
    groups: groups.map((_, j) => j),
    columns: [
      GROUP_COLUMN,
      { title: 'κ', help: KAPPA_HELP, keys: groups.map(({ kappa }) => kappa?.median ?? null) },
      intervalColumn(model.level, 'the true κ'),
    ],
    rows: groups.map(({ name, kappa }) => [
      name,
      orAbsent(kappa, ({ median }) => fixed(median, decimals)),
      orAbsent(kappa, ({ lower, upper }) => rangeText(lower, upper, decimals)),
    ]),
  };
  return [{ kind: 'folded', title: 'Each group’s κ with its interval', blocks: [table] }];
}

function meansTable(result: StoredResult, beside: View['besideMeans']): Block {
  const { groups, input, model, verdict } = result;
  const keys = (of: (group: StoredGroup) => number | null | undefined): Column['keys'] =>
    groups.map((group) => of(group) ?? null);
  const means = withOnePrecision(
    groups.map(({ mu }) => mu),
    input,
  );
  // The grounds have R̄ after any covariates, as the means and the Results paragraph do.
  const lengths = (verdict?.grounds.groups ?? groups).map((group) => group.meanResultantLength);
  const [separate, kappaDecimals] = [
    model.kappa === 'separate',
    columnDecimals(groups.map(({ kappa }) => kappa)),
  ];
  const hasEffective = groups.some(({ effectiveN }) => effectiveN);
  const doubted = !beside && groups.some(meanSaysLittle);
  const finding = (group: StoredGroup): string => {
    const { oriented = 'yes', peaks, shape, modes } = group;
    // A result that has shapes gives the peaks in their own table.
    if (peaks) return shape ? 'two peaks' : `two peaks: ${joinWithAnd(peakTexts(peaks, input))}`;
    if (modes?.length) return 'several peaks';
    return verdict?.grounds.withheld ? 'withheld' : isLargeEnough(group) ? oriented : 'too few';
  };
  const orientedColumn = {
    title: 'Oriented',
    isText: true,
    help: 'Whether the group has one preferred direction, allowing for the number of groups. If not, its mean is in brackets, and should not be quoted.',
  };
  return {
    kind: 'table',
    title: input.covariate?.length ? 'Means, at the covariates’ means' : 'Means',
    groups: groups.map((_, j) => j),
    note: meansNote(result),
    columns: [
      GROUP_COLUMN,
      { title: 'n', help: 'The number of angles.', keys: keys(({ n }) => n) },
      ...(hasEffective
        ? [
            {
              title: 'Effective n',
              help: 'The number of independent angles that the rows are worth, allowing for weights or a series.',
            },
          ]
        : []),
      ...(input.subjects
        ? [{ title: 'Subjects', help: 'The number of subjects that have angles in the group.' }]
        : []),
      {
        title: 'Mean',
        keys: keys((group) => (meanSaysLittle(group) ? null : group.mu.mean)),
        help: `The estimated mean direction, μ${input.axial ? ': both ends of the axis. The interval is that of the first' : ''}.`,
      },
      intervalColumn(model.level, 'the true mean'),
      {
        title: 'R̄',
        keys: lengths,
        help: `The mean resultant length: 0 if the ${input.subjects ? 'subjects’ means' : 'angles'} cancel, 1 if they all agree.${input.covariate?.length ? ' It is adjusted for the covariates.' : ''}`,
      },
      ...(separate
        ? [{ title: 'κ', help: KAPPA_HELP, keys: keys(({ kappa }) => kappa?.median) }]
        : []),
      ...(doubted ? [orientedColumn] : []),
      ...(beside?.columns ?? []),
    ],
    rows: groups.map((group, j) => [
      group.name,
      withCommas(group.n),
      ...(hasEffective ? [withCommas(group.effectiveN ?? group.n)] : []),
      ...(input.subjects ? [orAbsent(group.subjects, withCommas)] : []),
      ...estimateCells(directionEstimateText(means[j], input), meanSaysLittle(group)),
      lengthText(lengths[j], lengths),
      ...(separate ? [orAbsent(group.kappa, ({ median }) => fixed(median, kappaDecimals))] : []),
      ...(doubted ? [finding(group)] : []),
      ...(beside?.cells[j] ?? []),
    ]),
  };
}

function foldTitle({ kind, id, title }: Figure): string {
  if (kind === 'xy') return title;
  return id === 'directions' ? 'On the circle' : 'Each group on its own circle';
}

/** The section starts with the main figure and the main table. */
export function estimatesSection(
  result: StoredResult,
  figures: FitFigures,
  views: View[],
): Section {
  const [main, ...others] = [
    ...views.flatMap((view) => view.mainFigure ?? []),
    ...figures.circular,
  ];
  const mainTables = views.flatMap((view) => view.mainTables ?? []);
  const means = meansTable(result, views.find((view) => view.besideMeans)?.besideMeans);
  const rest = [
    ...views.flatMap((view) => view.estimates ?? []),
    ...figureBlocks(figures.means),
    ...concentrationTables(result),
  ];
  const isAside = mainTables.length > 0 && !quotesMeans(planOf(result));
  const blocks: Block[] = [
    ...figureBlocks(main ? [main] : []),
    ...mainTables,
    ...(isAside
      ? [{ kind: 'folded' as const, title: 'Means and other estimates', blocks: [means, ...rest] }]
      : [means, ...rest]),
    ...others.map((figure): Block => ({
      kind: 'folded',
      title: foldTitle(figure),
      blocks: figureBlocks([figure]),
    })),
  ];
  return { id: 'estimates', title: 'Estimates', blocks };
}
