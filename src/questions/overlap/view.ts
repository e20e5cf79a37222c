// Activity curves and their overlap: a figure of one pair, a matrix of all, and each pair's
// numbers.
import {
  type Block,
  FEW_GROUPS,
  figureBlocks,
  foldedIfLong,
  paragraph,
  type TableBlock,
} from '../../document/document';
import type { Figure } from '../../figures/figure';
import type { Result } from '../../result/result';
import { levelOfExtras, type StoredResult } from '../../result/stored';
import { FEWEST_FOR_CURVE } from '../../statistics/levels';
import { counted, fewNames, namesOf } from '../../text/phrases';
import {
  ABSENT,
  fixed,
  orAbsent,
  overlapRange,
  overlapText,
  percent,
  probabilityText,
} from '../../wording/format-number';
import type { View } from '../topic';
import { estimatorFor } from './activity-curve';
import { FEWEST_RESAMPLED } from './subject-bootstrap';

function matrixOf({ groups, estimates }: NonNullable<Result['overlaps']>, names: string[]): Block {
  const columns = groups.slice(0, -1);
  return {
    kind: 'table',
    title: 'The overlap of every pair',
    pairsOf: groups.map((name) => names.indexOf(name)),
    panelOnly: groups.length > FEW_GROUPS,
    columns: [{ title: 'Group', isText: true }, ...columns.map((title) => ({ title }))],
    rows: estimates
      .map((row, i) => [groups[i], ...columns.map((_, j) => (j < i ? overlapText(row[j]) : ''))])
      .slice(1),
  };
}

function pairsTable(result: StoredResult): TableBlock {
  const { contrasts, groups } = result;
  const sizes = new Map(groups.map(({ name, n }) => [name, n]));
  return {
    kind: 'table',
    title: 'Overlap, and Watson’s test',
    columns: [
      { title: 'Pair', isText: true },
      {
        title: 'Overlap',
        help: 'The area under both curves, from 0 if they never meet to 1 if they are the same. It tests nothing.',
      },
      {
        title: `${percent(levelOfExtras(result))} interval`,
        help: `From resamples of the curves, or of whole subjects if each group has at least ${FEWEST_RESAMPLED}.`,
      },
      {
        title: 'Estimator',
        isText: true,
        help: 'Δ₁ if either group has under 50 observations, and otherwise Δ₄.',
      },
      {
        title: 'U²',
        help: 'Watson’s statistic for a difference of any kind.',
      },
      {
        title: 'p',
        help: 'How often groups with one distribution would give so large a U². It is not adjusted for the number of pairs.',
      },
    ],
    rows: contrasts.flatMap(({ from, to, overlap, watsonU2 }) =>
      overlap && watsonU2
        ? [
            [
              `${from} and ${to}`,
              overlapText(overlap.estimate),
              overlapRange(overlap) ?? ABSENT,
              estimatorFor(sizes.get(from) ?? 0, sizes.get(to) ?? 0),
              fixed(watsonU2.statistic, 3),
              orAbsent(watsonU2.p, probabilityText),
            ],
          ]
        : [],
    ),
  };
}

function overlapBlocks(result: StoredResult): Block[] {
  const { overlaps, groups } = result;
  if (!overlaps) return [];
  const pairs = pairsTable(result);
  const small = groups.filter(({ n }) => n < FEWEST_FOR_CURVE);
  const remarks = [
    small.length > 0 &&
      `With under ${FEWEST_FOR_CURVE} observations, ${counted(small.length, 'group')} had no curve: ${fewNames(namesOf(small))}.`,
    overlaps.groups.length + small.length < groups.length &&
      `The matrix holds the ${overlaps.groups.length} largest groups.`,
  ];
  return [
    ...(overlaps.groups.length > 2 ? [matrixOf(overlaps, namesOf(groups))] : []),
    ...(pairs.rows.length
      ? [foldedIfLong(pairs, `Intervals and tests for ${counted(pairs.rows.length, 'pair')}`)]
      : []),
    ...remarks.filter((remark) => remark !== false).map(paragraph),
  ];
}

/** The overlap of one pair is a main result. That of many gets a section of its own. */
export function viewOverlap(result: StoredResult, figures: Figure[]): View {
  if (result.groups.length <= 2)
    return { mainFigure: figures[0], estimates: overlapBlocks(result) };
  const blocks = [...figureBlocks(figures), ...overlapBlocks(result)];
  return { sections: blocks.length ? [{ id: 'overlap', title: 'Overlap', blocks }] : [] };
}
