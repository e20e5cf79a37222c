import { estimateCells, GROUP_COLUMN, intervalColumn } from '../../document/columns';
import type { Block } from '../../document/document';
import {
  type ExpectedVerdict,
  type GroupResult,
  hasSeveralPeaks,
  isDescribedByMean,
} from '../../result/result';
import type { StoredGroup, StoredResult } from '../../result/stored';
import { differenceText, givenText } from '../../wording/format-angle';
import { probabilityText } from '../../wording/format-number';
import type { View } from '../question';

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
    ...estimateCells(differenceText(expected, input), !isDescribedByMean(group)),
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

export const viewExpected = (result: StoredResult): View => ({ estimates: expectedTables(result) });
