import { failsTrend } from '../analysis/checks/trend';
import { ERROR_RATE } from '../analysis/levels';
import type { FitFigures } from '../figures/fit-figures';
import { isCyclicTime } from '../input/quantity';
import type { WarningCode } from '../options/warning';
import type { StoredResult } from '../result/stored';
import { joinWithAnd } from '../text/phrases';
import { spanText } from '../wording/format-angle';
import {
  ABSENT,
  factorText,
  fixed,
  orAbsent,
  probabilityText,
  significant,
} from '../wording/format-number';
import { figureBlocks, type Block, type Column, type Section } from './document';
import { GROUP_COLUMN, kappaTable } from './estimates-section';

export const STATISTIC_COLUMN: Column = {
  title: 'Statistic',
  help: 'The value of the test, with its degrees of freedom in brackets.',
};
export const P_COLUMN: Column = {
  title: 'p',
  help: 'How often chance alone would give so large a departure. Below 0.05 is the usual alarm.',
};
const NOT_FROM_SUMMARIES = 'not available from summary rows';

function assumptionsTable({
  checks,
  warnings,
  input,
  groups,
  model,
  verdict,
}: StoredResult): Block {
  const lacking = input.summary ? NOT_FROM_SUMMARIES : 'not available: too few distinct angles';
  const row = (
    assumption: string,
    test: string,
    check: { p: number } | null,
    code: WarningCode,
    unavailable: string,
  ): string[] => {
    if (!check) return [assumption, test, ABSENT, unavailable];
    if (verdict?.grounds.withheld)
      return [assumption, test, probabilityText(check.p), 'not judged while the data are in doubt'];
    const failed = warnings.some((warning) => warning.code === code) && check.p < ERROR_RATE;
    const excuses: Partial<Record<WarningCode, string | false>> = {
      'unequal-kappa': model.kappa === 'separate' && 'fails, and this fit does not assume it',
      'looks-axial': 'two peaks, not taken for axes',
    };
    const excused = excuses[code] || 'a departure too slight to matter';
    return [
      assumption,
      test,
      probabilityText(check.p),
      failed ? 'fails' : check.p < ERROR_RATE ? excused : 'no sign of a problem',
    ];
  };
  return {
    kind: 'table',
    title: 'Assumptions',
    columns: [
      { title: 'Assumption', isText: true },
      { title: 'Test', isText: true },
      P_COLUMN,
      { title: 'Finding', isText: true },
    ],
    rows: [
      ...(groups.length > 1
        ? [
            row(
              'Equal concentrations',
              'Likelihood ratio',
              checks.equalKappa,
              'unequal-kappa',
              'not available: too few angles',
            ),
          ]
        : []),
      row('Von Mises shape', 'Watson’s U²', checks.shape, 'poor-fit', lacking),
      ...(checks.trend
        ? [
            [
              'No trend left',
              'Residuals, by bands',
              probabilityText(checks.trend.p),
              failsTrend(checks.trend) ? 'fails' : 'no sign of a problem',
            ],
          ]
        : []),
      ...(input.axial || isCyclicTime(input)
        ? []
        : [row('Not axial', 'Rayleigh, doubled angles', checks.axial, 'looks-axial', lacking)]),
    ],
  };
}

function classicalTable({
  groups,
  checks: { watsonWilliams: means, mardiaWatsonWheeler: ranks },
  input,
}: StoredResult): Block {
  const note = (caveats: string[]): string =>
    caveats.length ? `unreliable here: ${joinWithAnd(caveats)}` : '';
  const between = (test: string, ...cells: string[]): string[] => [
    'Between groups',
    '',
    '',
    '',
    test,
    ...cells,
  ];
  const kappaText = (kappa: number | null): string =>
    orAbsent(kappa, (value) => significant(value, 3));
  return {
    kind: 'table',
    title: input.covariate?.length
      ? 'Classical statistics, without the covariates'
      : 'Classical statistics',
    groups: groups.map((_, j) => j),
    columns: [
      GROUP_COLUMN,
      { title: 'Circular SD', help: 'The spread of the angles, like a standard deviation.' },
      {
        title: 'ML κ',
        help: 'The maximum-likelihood concentration, which runs high in small samples.',
      },
      {
        title: 'Corrected κ',
        help: 'With Best and Fisher’s correction, which is meant for 15 angles or fewer.',
      },
      {
        title: 'Test',
        isText: true,
        help: 'Rayleigh tests for a preferred direction, Watson-Williams for equal means, and Mardia-Watson-Wheeler for any difference, of mean or of spread.',
      },
      STATISTIC_COLUMN,
      P_COLUMN,
      { title: 'Note', isText: true },
    ],
    rows: [
      ...groups.map(
        ({
          name,
          classical: { circularSd, rayleighZ, rayleighP, kappaMl, kappaCorrected },
          log10BayesFactorDirected: factor,
        }) => [
          name,
          orAbsent(circularSd, (sd) => spanText(sd, sd / 3, input)),
          kappaText(kappaMl),
          kappaText(kappaCorrected),
          'Rayleigh',
          `z = ${fixed(rayleighZ, rayleighZ < 1000 ? 2 : 0)}`,
          probabilityText(rayleighP),
          factor === null ? '' : `Bayes factor for a direction: ${factorText(factor)}`,
        ],
      ),
      ...(groups.length === 1 || input.covariate?.length
        ? []
        : [
            means
              ? between(
                  'Watson-Williams',
                  `F(${means.df1}, ${means.df2}) = ${fixed(means.f, 2)}`,
                  probabilityText(means.p),
                  note(means.caveats),
                )
              : between(
                  'Watson-Williams',
                  ABSENT,
                  ABSENT,
                  'not available: the angles do not vary, or have no direction',
                ),
            ranks
              ? between(
                  'Mardia-Watson-Wheeler',
                  `W(${ranks.df}) = ${fixed(ranks.w, 2)}`,
                  probabilityText(ranks.p),
                  note(ranks.caveats),
                )
              : between('Mardia-Watson-Wheeler', ABSENT, ABSENT, NOT_FROM_SUMMARIES),
          ]),
    ],
  };
}

export function checksSection(result: StoredResult, figures: FitFigures): Section {
  const { groups, model } = result;
  const ownKappas: Block[] =
    groups.length === 1 || model.kappa === 'separate' || result.slopes?.length
      ? []
      : [kappaTable('κ of each group fitted alone', groups, model.level, true)];
  return {
    id: 'checks',
    title: 'Checks',
    blocks: [
      assumptionsTable(result),
      ...figureBlocks(figures.concentrations),
      ...ownKappas,
      ...figureBlocks([...figures.shape, ...figures.prior]),
      classicalTable(result),
    ],
  };
}
