import { estimateCells, GROUP_COLUMN, intervalColumn, pColumns } from '../../document/columns';
import type { Block } from '../../document/document';
import { type ExpectedVerdict, hasSeveralPeaks, isDescribedByMean } from '../../result/result';
import type { StoredResult } from '../../result/stored';
import { differenceText, givenText, withOnePrecision } from '../../wording/format-angle';
import type { View } from '../topic';

const EXPECTED_READINGS: Record<ExpectedVerdict, string> = {
  toward: 'toward it',
  off: 'off it',
  undirected: 'no clear pull',
};

export function viewExpected({ groups, input, verdict, model }: StoredResult): View {
  const { expected: target = null, level } = model;
  const deviations = groups.flatMap((group) => group.expected ?? []);
  if (target === null) return {};
  const grounds = verdict?.grounds.groups ?? [];
  const pulls = pColumns(
    deviations.map(({ vTestP }, j) => ({ p: vTestP, adjusted: grounds[j].towardP ?? null })),
    'V test p',
  );
  const departures = pColumns(
    grounds.map(({ expectedP, offP = null }) => ({ p: expectedP, adjusted: offP })),
    'Deviation p',
  );
  const table: Block = {
    kind: 'table',
    title: `Against the expected ${givenText(target, input, 'direction')}`,
    groups: groups.map((_, j) => j),
    columns: [
      GROUP_COLUMN,
      { title: 'Deviation', help: 'The mean less the expected direction, the short way round.' },
      intervalColumn(level, 'the true deviation'),
      ...departures.columns,
      ...pulls.columns,
      {
        title: 'Finding',
        isText: true,
        help: '“Toward it” needs a significant V test and no significant deviation. It does not mean that the deviation is zero.',
      },
    ],
    rows: withOnePrecision(deviations, input).map((deviation, j) => [
      groups[j].name,
      ...estimateCells(differenceText(deviation, input), !isDescribedByMean(groups[j])),
      ...departures.cells[j],
      ...pulls.cells[j],
      hasSeveralPeaks(groups[j]) ? 'several peaks' : EXPECTED_READINGS[deviation.verdict],
    ]),
  };
  return { estimates: [table] };
}
