// The groups that are not one peak, and how their matching peaks differ.
import type { Block, TableBlock } from '../../document/document';
import { VERDICT_LEVEL } from '../../model/levels';
import type { ShapeName } from '../../model/shapes/shape';
import type { PeakEstimate } from '../../result/result';
import type { StoredResult } from '../../result/stored';
import { withCommas } from '../../text/phrases';
import { differenceText, peakEstimateText, peakTexts } from '../../wording/format-angle';
import {
  ABSENT,
  fixed,
  percent,
  probabilityText,
  shareRange,
  significant,
  wholePercent,
} from '../../wording/format-number';
import type { View } from '../question';

export const SHAPE_TITLES: Record<ShapeName, string> = {
  even: 'even',
  'one-peak': 'one peak',
  'peak-and-background': 'peak over a background',
  'two-peaks': 'two peaks',
  irregular: 'irregular',
};

const INTERVAL = `${percent(VERDICT_LEVEL)} interval`;
const inBrackets = (range: string | null): string => (range ? ` (${range})` : '');

function kappaText({ median, lower, upper }: PeakEstimate['kappa']): string {
  const ends = [lower, upper].flatMap((end) => (end === null ? [] : significant(end, 2)));
  return significant(median, 2) + inBrackets(ends.join(' to '));
}

function shapeTables({ groups, input }: StoredResult): TableBlock[] {
  const listed = groups.flatMap((group, j) =>
    group.shape && !['one-peak', 'even'].includes(group.shape)
      ? { ...group, shape: group.shape, j }
      : [],
  );
  if (listed.length === 0) return [];
  const rows = listed.flatMap(({ name, shape, components, modes = [], j }) => {
    const peaks = (components ?? []).map(({ direction, share, kappa }) => {
      const { mean, interval } = peakEstimateText(direction, input);
      return [
        mean,
        interval,
        wholePercent(share.mean) + inBrackets(shareRange(share)),
        kappaText(kappa),
      ];
    });
    const irregular = [peakTexts(modes, input).join(', ') || ABSENT, ABSENT, ABSENT, ABSENT];
    return (peaks.length ? peaks : [irregular]).map((cells) => ({
      j,
      cells: [name, SHAPE_TITLES[shape], ...cells],
    }));
  });
  const others = (
    [
      ['one-peak', 'one peak'],
      ['even', 'no peak shown'],
      [null, 'too few to tell'],
    ] as const
  ).flatMap(([shape, words]) => {
    const { length } = groups.filter((group) => group.shape === shape);
    return length ? `${words}, ${withCommas(length)}` : [];
  });
  return [
    {
      kind: 'table',
      title: 'Shapes other than one peak',
      groups: rows.map(({ j }) => j),
      note: others.length ? `The other groups: ${others.join('; ')}.` : undefined,
      columns: [
        { title: 'Group', isText: true },
        {
          title: 'Shape',
          isText: true,
          help: 'The simplest that fits. “Irregular” means that none does.',
        },
        { title: 'Peak' },
        {
          title: INTERVAL,
          help: 'None is given where it could not allow for covariates, or for few subjects.',
        },
        {
          title: 'Share',
          help: 'Of the angles, with its interval. Over a background, the rest are spread evenly, as guesses or lost animals are.',
        },
        { title: 'κ', help: 'The concentration of that peak alone: its median and interval.' },
      ],
      rows: rows.map(({ cells }) => cells),
    },
  ];
}

function peakDifferenceBlocks({ groups, contrasts, input }: StoredResult): Block[] {
  const peaksOf = new Map(groups.map(({ name, components }) => [name, components ?? []]));
  const points = (share: number | null): string => fixed(100 * (share ?? 0), 0);
  const rows = contrasts.flatMap(({ from, to, components }) =>
    (components ?? []).map(({ from: k, direction, share }) => {
      const { mean, interval } = differenceText(direction, input);
      return [
        `${to} − ${from}`,
        peakEstimateText((peaksOf.get(from) ?? [])[k].direction, input).mean,
        mean + inBrackets(interval),
        probabilityText(direction.p),
        `${points(share.mean)} (${points(share.lower)} to ${points(share.upper)})`,
        probabilityText(share.p),
      ];
    }),
  );
  const p = { title: 'p', help: 'It allows for the number of comparisons.' };
  const columns = [
    { title: 'Pair', isText: true },
    {
      title: 'Peak at',
      help: 'Where the second group has it. It is matched with the nearer peak of the first.',
    },
    { title: 'Difference', help: `In the peak’s direction, with its ${INTERVAL}.` },
    p,
    { title: 'In share', help: `In percentage points, with its ${INTERVAL}.` },
    { title: 'p' },
  ];
  return rows.length
    ? [{ kind: 'table', title: 'Differences between matching peaks', columns, rows }]
    : [];
}

export function viewShapes(result: StoredResult): View {
  const tables = shapeTables(result);
  const areMostGroups = new Set(tables[0]?.groups).size > result.groups.length / 2;
  return {
    ...(areMostGroups ? { mainTables: tables } : { estimates: tables }),
    differences: peakDifferenceBlocks(result),
  };
}
