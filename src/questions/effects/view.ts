import { estimateCells, intervalColumn, P_COLUMN, STATISTIC_COLUMN } from '../../document/columns';
import { type Block, figureBlocks } from '../../document/document';
import type { Figure } from '../../figures/figure';
import { columnLabel } from '../../result/labels';
import type { Effect } from '../../result/result';
import type { StoredResult } from '../../result/stored';
import { fewNames } from '../../text/phrases';
import { differenceText, withOnePrecision } from '../../wording/format-angle';
import { ABSENT, orAbsent, probabilityText, statisticText } from '../../wording/format-number';
import type { View } from '../topic';

const READINGS: Record<Effect['verdict'], string> = {
  different: 'clear effect',
  'not-shown': 'no clear effect',
  withheld: 'not tested',
};

function effectsTables({ effects = [], verdict, model, input }: StoredResult): Block[] {
  const design = verdict?.grounds.design;
  if (!design || effects.length === 0) return [];
  const nameOf = ({ factors }: Effect, i: number): string => {
    const [levels, among] = [design.factors.at(i)?.levels, design.effects.at(i)?.among];
    const name =
      levels?.length === 2
        ? `${columnLabel(input, factors[0])}: ${levels[1]} − ${levels[0]}`
        : factors.map((factor) => columnLabel(input, factor)).join(' × ');
    return among ? `${name}, in ${fewNames(among)}` : name;
  };
  return [
    {
      kind: 'table',
      title: 'The factors’ effects',
      columns: [
        { title: 'Effect', isText: true },
        {
          title: 'Size',
          help: 'For a factor of two levels, their difference, averaged over the other factors. For an interaction, how much that difference changes between another factor’s two levels.',
        },
        intervalColumn(model.level, 'the true effect'),
        STATISTIC_COLUMN,
        P_COLUMN,
        {
          title: 'Finding',
          isText: true,
          help: 'If the factors interact, a factor’s average effect may describe neither level of the other.',
        },
      ],
      rows: withOnePrecision(effects, input).map((effect, i) => {
        const test = design.effects.at(i);
        return [
          nameOf(effect, i),
          ...(effect.mean === null
            ? [ABSENT, ABSENT]
            : estimateCells(differenceText(effect, input), (test?.mean ?? null) === null)),
          test?.p === null ? ABSENT : orAbsent(test, statisticText),
          orAbsent(effect.p, probabilityText),
          READINGS[effect.verdict],
        ];
      }),
    },
  ];
}

export const viewEffects = (result: StoredResult, figures: Figure[]): View => ({
  differences: [...figureBlocks(figures), ...effectsTables(result)],
});
