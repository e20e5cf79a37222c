import { intervalColumn } from '../../document/columns';
import { type Block, type Column, figureBlocks } from '../../document/document';
import type { Figure } from '../../figures/figure';
import { columnLabel } from '../../result/labels';
import type { Estimate } from '../../result/result';
import { planOf, type StoredResult } from '../../result/stored';
import { VERDICT_LEVEL } from '../../statistics/levels';
import { deviationText, differenceText, slopeStyle } from '../../wording/format-angle';
import { unitSuffix } from '../../wording/format-covariate';
import {
  ABSENT,
  centreText,
  orAbsent,
  percent,
  probabilityText,
} from '../../wording/format-number';
import type { View } from '../topic';

function slopeTables({ slopes = [], input, model, verdict }: StoredResult): Block[] {
  const columns: Column[] = [
    { title: 'Covariate', isText: true },
    {
      title: 'At',
      help: 'The covariate’s mean. The slope and the groups’ means are those at this value.',
    },
    {
      title: 'Slope',
      help: 'How far the mean turns for one unit of the covariate. Positive is the way that the angles increase.',
    },
    intervalColumn(model.level, 'the true slope'),
    { title: 'p', help: 'How often no trend would give so steep a slope.' },
  ];
  const rowOf = (name: string, centre: string, size: Estimate, p: number | null): string[] => [
    name,
    centre,
    ...(size.mean === null
      ? [ABSENT, ABSENT]
      : Object.values(differenceText(size, slopeStyle(input, size)))),
    orAbsent(p, probabilityText),
  ];
  const rows = slopes.flatMap((slope, k) => {
    const grounds = verdict?.grounds.slopes.at(k);
    const own = rowOf(
      columnLabel(input, slope.covariate) + unitSuffix(input, slope.covariate),
      centreText(slope.centre),
      slope,
      grounds?.within ? null : slope.p,
    );
    const { spread } = slope;
    const spreadRows = spread
      ? [
          [
            `${slope.covariate}, SD of subjects’ own slopes`,
            ABSENT,
            ...Object.values(deviationText(spread, slopeStyle(input, slope))),
            ABSENT,
          ],
        ]
      : [];
    if (!grounds?.within && !grounds?.between) return [own, ...spreadRows];
    const [from, to] = (grounds.between ?? []).map((value) => Number(value.toFixed(9)));
    const which = grounds.within ? 'within subjects' : `from ${from} to ${to}`;
    // An earlier release kept this size only at the level of its verdict.
    const level = slope.reported ? '' : ` (${percent(VERDICT_LEVEL)})`;
    return [
      own,
      ...spreadRows,
      rowOf(`${slope.covariate}, ${which}${level}`, ABSENT, slope.reported ?? grounds, grounds.p),
    ];
  });
  return slopes.length ? [{ kind: 'table', title: 'Slopes', columns, rows }] : [];
}

/** With one group, a question about the mean is a question about its slopes. */
export const viewSlopes = (result: StoredResult, figures: Figure[]): View =>
  result.groups.length === 1 && planOf(result).questions[0] === 'means'
    ? { mainFigure: figures[0], mainTables: slopeTables(result) }
    : { estimates: [...slopeTables(result), ...figureBlocks(figures)] };
