// How well the subjects of each group hold their own course.
import { type Block, figureBlocks } from '../../document/document';
import type { Figure } from '../../figures/figure';
import { levelOfExtras, type StoredResult } from '../../result/stored';
import { lengthText, orAbsent, percent } from '../../wording/format-number';
import { testRow, type View } from '../topic';

function consistencyTables(result: StoredResult): Block[] {
  const { groups, verdict } = result;
  if (groups.every(({ consistency = null }) => consistency === null)) return [];
  const text = (length: number): string =>
    lengthText(
      length,
      groups.flatMap(({ consistency }) => consistency ?? []),
    );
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
          title: `${percent(levelOfExtras(result))} interval`,
          help: 'A confidence interval, from the scatter between subjects.',
        },
        {
          title: 'Median',
          help: 'The middle subject’s R̄, not corrected. It runs high if subjects have few angles.',
        },
      ],
      rows: groups.map(({ name, consistency: median }, j) => {
        const own = verdict?.grounds.groups[j].consistency;
        return [
          name,
          orAbsent(own?.mean, text),
          orAbsent(own, ({ lower, upper }) => `${text(lower)} to ${text(upper)}`),
          orAbsent(median, text),
        ];
      }),
    },
  ];
}

export function viewConsistency(result: StoredResult, figures: Figure[]): View {
  const test = result.verdict?.grounds.consistency;
  return {
    estimates: [...consistencyTables(result), ...figureBlocks(figures)],
    tests: test ? [testRow('Consistency', 'ANOVA-type statistic', test)] : [],
  };
}
