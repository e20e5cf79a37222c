import { type Block, type Column, figureBlocks, type Section } from '../document/document';
import { FEWEST_TO_JUDGE } from '../model/levels';
import type { KappaSummary } from '../model/posterior';
import { consistencyTables } from '../questions/consistency/view';
import { isOnePair, overlapBlocks } from '../questions/overlap/view';
import { shapeTables } from '../questions/shapes/view';
import {
  type Estimate,
  type ExpectedVerdict,
  type GroupResult,
  hasSeveralPeaks,
  isDescribedByMean,
  switchedToSeparate,
} from '../result/result';
import type { StoredResult } from '../result/stored';
import { joinWithAnd, withCommas } from '../text/phrases';
import {
  differenceText,
  directionEstimateText,
  type EstimateText,
  givenText,
  peakTexts,
  slopeStyle,
} from '../wording/format-angle';
import { unitSuffix } from '../wording/format-covariate';
import {
  ABSENT,
  centreText,
  decimalsFor,
  fixed,
  lengthText,
  orAbsent,
  percent,
  probabilityText,
  rangeText,
} from '../wording/format-number';
import type { FitFigures } from './fit-figures';

export const GROUP_COLUMN: Column = { title: 'Group', isText: true };

export const intervalColumn = (level: number, of: string): Column => ({
  title: `${percent(level)} interval`,
  help: `Holds ${of} with ${percent(level)} probability, given the model.`,
});

type StoredGroup = StoredResult['groups'][number];

/** A number that the verdict does not stand behind is set in brackets. */
export function estimateCells({ mean, interval }: EstimateText, saysLittle: boolean): string[] {
  return saysLittle && interval !== ABSENT ? [`(${mean})`, `(${interval})`] : [mean, interval];
}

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

const EXPECTED_READINGS: Record<ExpectedVerdict, string> = {
  toward: 'toward it',
  off: 'off it',
  undirected: 'not shown',
};

function expectedTables({
  groups,
  input,
  verdict,
  model: { expected: target = null, level },
}: StoredResult): Block[] {
  if (target === null) return [];
  const cellsOf = (
    group: StoredGroup,
    expected: NonNullable<GroupResult['expected']>,
    j: number,
  ): string[] => [
    ...estimateCells(differenceText(expected, input), meanSaysLittle(group)),
    probabilityText(verdict?.grounds.groups[j].towardP ?? expected.vTestP),
    hasSeveralPeaks(group) ? 'several peaks' : EXPECTED_READINGS[expected.verdict],
  ];
  return [
    {
      kind: 'table',
      title: `Against the expected ${givenText(target, input, 'direction')}`,
      groups: groups.map((_, j) => j),
      columns: [
        GROUP_COLUMN,
        { title: 'Deviation', help: 'The mean less the expected direction, the short way round.' },
        intervalColumn(level, 'the true deviation'),
        {
          title: 'V test p',
          help: 'How often evenly spread angles would lean this far toward the expected direction, allowing for the number of groups.',
        },
        {
          title: 'Reading',
          isText: true,
          help: '“Toward it” needs a V test below 0.05 and no deviation that is clear among this many groups. It does not mean that the deviation is zero.',
        },
      ],
      rows: groups.map((group, j) => [
        group.name,
        ...(group.expected ? cellsOf(group, group.expected, j) : []),
      ]),
    },
  ];
}

function slopeTables({ slopes = [], input, model, verdict }: StoredResult): Block[] {
  const columns: Column[] = [
    { title: 'Covariate', isText: true },
    {
      title: 'At',
      help: 'The covariate’s mean. The slope and the groups’ means are those at this value.',
    },
    {
      title: 'For each unit',
      help: 'How far the mean turns for one unit of the covariate. Positive is the way that the angles increase.',
    },
    intervalColumn(model.level, 'the true slope'),
    { title: 'p', help: 'How often no trend would give so steep a slope.' },
  ];
  const rowOf = (name: string, centre: string, size: Estimate, p: number | null): string[] => [
    name,
    centre,
    ...estimateCells(differenceText(size, slopeStyle(input, size)), false),
    orAbsent(p, probabilityText),
  ];
  const rows = slopes.flatMap((slope, k) => {
    const grounds = verdict?.grounds.slopes.at(k);
    const own = rowOf(
      slope.covariate + unitSuffix(input, slope.covariate),
      centreText(slope.centre),
      slope,
      grounds?.within ? null : slope.p,
    );
    return grounds?.within
      ? [own, rowOf(`${slope.covariate}, within subjects (95%)`, ABSENT, grounds, grounds.p)]
      : [own];
  });
  return slopes.length ? [{ kind: 'table', title: 'Slopes', columns, rows }] : [];
}

/** It starts with the main figure and the main table. */
export function estimatesSection(result: StoredResult, figures: FitFigures): Section {
  const { groups } = result;
  const isPair = isOnePair(result);
  const pictures = [...(isPair ? figures.activity : []), ...figures.circular];
  const [means, shapes] = [meansTable(result), shapeTables(result)];
  const areMostShaped = new Set(shapes[0]?.groups).size > groups.length / 2;
  const blocks: Block[] = [
    ...figureBlocks(pictures.slice(0, 1)),
    ...(areMostShaped ? [...shapes, means] : [means, ...shapes]),
    ...(isPair ? overlapBlocks(result) : []),
    ...slopeTables(result),
    ...expectedTables(result),
    ...consistencyTables(result),
    ...figureBlocks([...figures.consistency, ...figures.covariates, ...figures.means]),
    ...pictures.slice(1).map((figure): Block => ({
      kind: 'folded',
      title: figure.id === 'directions' ? 'On the circle' : 'Each group on its own circle',
      blocks: figureBlocks([figure]),
    })),
  ];
  return { id: 'estimates', title: 'Estimates', blocks };
}
