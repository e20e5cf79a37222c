import { GROUP_COLUMN } from '../../document/columns';
import type { Block } from '../../document/document';
import type { Figure } from '../../figures/figure';
import { vocabularyOf } from '../../input/quantity';
import { cycleOf } from '../../numerics/circle';
import type { Asked } from '../../result/result';
import { isCurrent, type StoredResult } from '../../result/stored';
import { withCommas } from '../../text/phrases';
import { directionText } from '../../wording/format-angle';
import { ABSENT, orAbsent, overlapRange, overlapText, percent } from '../../wording/format-number';
import { testRow, type View } from '../topic';

export const viewDistributions = (result: StoredResult): View => ({
  tests: [
    testRow(
      'Distribution',
      isCurrent(result) ? 'Watson’s U²' : 'Ranks, two harmonics',
      result.verdict?.grounds.distributions,
    ),
  ],
});

function curvesTables({ groups, input, model }: StoredResult): Block[] {
  if (!groups.some(({ activity }) => activity)) return [];
  const { hasActivityLevel, curve } = vocabularyOf(input);
  const levelColumns = [
    {
      title: 'Activity level',
      help: 'The share of the day that is spent active, if all are active at the highest peak.',
      keys: groups.map(({ activity }) => activity?.level.estimate ?? null),
    },
    {
      title: `${percent(model.level)} interval`,
      help: 'From resamples of the curve, or of whole subjects.',
    },
  ];
  const rows = groups.map(({ name, n, subjects, activity }) => [
    name,
    withCommas(n),
    ...(input.subjects ? [orAbsent(subjects, withCommas)] : []),
    orAbsent(activity, ({ peaks }) =>
      peaks.map((peak) => directionText(peak, cycleOf(input) / 8, input)).join(', '),
    ),
    ...(hasActivityLevel
      ? [
          orAbsent(activity?.level.estimate, overlapText),
          (activity && overlapRange(activity.level)) ?? ABSENT,
        ]
      : []),
  ]);
  return [
    {
      kind: 'table',
      title: `Each group’s ${curve}`,
      groups: groups.map((_, j) => j),
      columns: [
        GROUP_COLUMN,
        { title: 'n', help: 'The number of angles.', keys: groups.map(({ n }) => n) },
        ...(input.subjects ? [{ title: 'Subjects' }] : []),
        {
          title: 'Peaks, highest first',
          help: 'The curve’s local maxima that are at least half as high as the highest. They are not tested.',
        },
        ...(hasActivityLevel ? levelColumns : []),
      ],
      rows,
    },
  ];
}

export const viewAskedDistributions = (
  _: Asked,
  result: StoredResult,
  [mainFigure]: Figure[],
): View => ({
  mainFigure,
  mainTables: curvesTables(result),
});
