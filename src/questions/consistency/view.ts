// How well the subjects of each group hold their own course.
import { type Block, figureBlocks } from '../../document/document';
import type { Figure } from '../../figures/figure';
import { VERDICT_LEVEL } from '../../model/levels';
import type { StoredResult } from '../../result/stored';
import { lengthText, orAbsent, percent } from '../../wording/format-number';
import { testRow, type View } from '../question';

function consistencyTables({ groups, verdict }: StoredResult): Block[] {
  if (groups.every(({ consistency = null }) => consistency === null)) return [];
  return [
    {
      kind: 'table',
      title: 'Consistency within subjects',
      groups: groups.map((_, j) => j),
      columns: [
        { title: 'Group', isText: true },
        {
          title: 'Own R̄',
          help: 'How well a subject’s angles agree, from 0 to 1: averaged over the subjects, and corrected for their numbers of angles.',
        },
        {
          title: `${percent(VERDICT_LEVEL)} interval`,
          help: 'Student’s, from the scatter between subjects.',
        },
        { title: 'Median', help: 'The middle subject’s R̄, not corrected. Few angles flatter it.' },
      ],
      rows: groups.map(({ name, consistency: median }, j) => {
        const own = verdict?.grounds.groups[j].consistency;
        return [
          name,
          orAbsent(own?.mean, lengthText),
          orAbsent(own, ({ lower, upper }) => `${lengthText(lower)} to ${lengthText(upper)}`),
          orAbsent(median, lengthText),
        ];
      }),
    },
  ];
}

export function viewConsistency(result: StoredResult, figures: Figure[]): View {
  const test = result.verdict?.grounds.consistency;
  return {
    estimates: [...consistencyTables(result), ...figureBlocks(figures)],
    tests: test ? [testRow('Consistency', 'Subjects’ mean cosines', test)] : [],
  };
}
