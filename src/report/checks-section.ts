import { failsTrend } from '../analysis/checks/trend';
import { GROUP_COLUMN, intervalColumn, P_COLUMN, STATISTIC_COLUMN } from '../document/columns';
import { type Block, FEW_GROUPS, figureBlocks, forPanel, type Section } from '../document/document';
import { vocabularyOf } from '../input/quantity';
import type { WarningCode } from '../options/warning';
import { planOf, type StoredResult } from '../result/stored';
import { ERROR_RATE } from '../statistics/levels';
import type { KappaSummary } from '../statistics/posterior';
import { joinWithAnd } from '../text/phrases';
import { directionText, spanText } from '../wording/format-angle';
import {
  ABSENT,
  columnDecimals,
  columnUncertainty,
  factorText,
  fixed,
  freedomsText,
  orAbsent,
  probabilityText,
  rangeText,
} from '../wording/format-number';
import type { FitFigures } from './fit-figures';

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
    title: input.subjects ? 'Assumptions, checked on the subjects’ means' : 'Assumptions',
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
      ...(input.axial || vocabularyOf(input).isCycle
        ? []
        : [row('Not axial', 'Rayleigh, doubled angles', checks.axial, 'looks-axial', lacking)]),
    ],
  };
}

function kappaTable({ groups, kappa: common, model, slopes }: StoredResult): Block {
  const own = groups.length > 1 && !slopes?.length ? groups : [];
  const decimals = columnDecimals([common, ...groups.map(({ kappa }) => kappa)]);
  const rowOf = (name: string, kappa: KappaSummary | null): string[] => {
    if (!kappa) return [name, ABSENT, ABSENT, ABSENT, ABSENT];
    const { mode, median, mean, lower, upper } = kappa;
    return [
      name,
      ...[mode, median, mean].map((value) => fixed(value, decimals)),
      rangeText(lower, upper, decimals),
    ];
  };
  return {
    kind: 'table',
    title: own.length ? 'Concentration κ of each group fitted alone' : 'Concentration κ',
    groups: own.map((_, j) => j),
    columns: [
      GROUP_COLUMN,
      { title: 'Mode', help: 'The most probable κ.' },
      { title: 'Median', help: 'κ is as likely above this as below it.' },
      { title: 'Mean', help: 'The average of κ over the posterior.' },
      intervalColumn(model.level, 'κ, as the shortest such range,'),
    ],
    rows: [
      ...own.map(({ name, kappa }) => rowOf(name, kappa)),
      ...(common || !own.length
        ? [rowOf(groups.length > 1 ? 'All together' : groups[0].name, common ?? groups[0].kappa)]
        : []),
    ],
  };
}

function classicalTable({ groups, input }: StoredResult): Block {
  const decimals = columnDecimals(groups.map(({ kappa }) => kappa));
  const kappaText = (kappa: number | null): string =>
    orAbsent(kappa, (value) => fixed(value, decimals));
  const spread =
    columnUncertainty(
      groups.flatMap(({ classical }) => classical.circularSd ?? []).map((sd) => sd / 3),
    ) ?? 0;
  return {
    kind: 'table',
    title: `Classical statistics${input.covariate?.length ? ', without the covariates' : ''}`,
    groups: groups.map((_, j) => j),
    columns: [
      GROUP_COLUMN,
      { title: 'Median', help: 'The angle with the least total distance to the others.' },
      { title: 'Circular SD', help: 'The spread of the angles, like a standard deviation.' },
      {
        title: 'ML κ',
        help: 'The maximum-likelihood concentration, which runs high in small samples.',
      },
      {
        title: 'Corrected κ',
        help: 'With Best and Fisher’s correction, which is meant for 15 angles or fewer.',
      },
    ],
    rows: groups.map(({ name, classical }) => [
      name,
      orAbsent(classical.median, (median) => directionText(median, spread, input)),
      orAbsent(classical.circularSd, (sd) => spanText(sd, spread, input)),
      kappaText(classical.kappaMl),
      kappaText(classical.kappaCorrected),
    ]),
  };
}

function uniformityTable({ groups }: StoredResult): Block {
  const hasMoore = groups.some(({ classical }) => classical.moore);
  const cells = (test?: { statistic: number; p: number | null } | null): string[] => [
    orAbsent(test, ({ statistic }) => fixed(statistic, 2)),
    orAbsent(test?.p, probabilityText),
  ];
  const moore = {
    title: 'Moore R*',
    help: 'Moore’s (1980) second-order test weights each subject’s mean by the rank of its R̄.',
  };
  return {
    kind: 'table',
    title: 'Classical tests against an even spread',
    groups: groups.map((_, j) => j),
    note: groups.some(({ classical }) => classical.kuiper?.p === null)
      ? 'Kuiper’s test has no p-value where the angles are too coarsely rounded for it.'
      : undefined,
    columns: [
      GROUP_COLUMN,
      { title: 'Rayleigh z', help: 'It tests for one preferred direction.' },
      P_COLUMN,
      {
        title: 'Kuiper V',
        help: 'Kuiper’s (1960) test finds any departure from an even spread, such as two peaks.',
      },
      P_COLUMN,
      ...(hasMoore ? [moore, P_COLUMN] : []),
      { title: 'Bayes factor', help: 'For a preferred direction, against none.' },
    ],
    rows: groups.map(({ name, classical, log10BayesFactorDirected: factor }) => [
      name,
      ...cells({ statistic: classical.rayleighZ, p: classical.rayleighP }),
      ...cells(classical.kuiper),
      ...(hasMoore ? cells(classical.moore) : []),
      orAbsent(factor, factorText),
    ]),
  };
}

function betweenGroupsTable({
  checks: { watsonWilliams: means, mardiaWatsonWheeler: ranks },
}: StoredResult): Block {
  const cells = (statistic: string, { p, caveats }: { p: number; caveats: string[] }): string[] => [
    statistic,
    probabilityText(p),
    caveats.length ? `unreliable here: ${joinWithAnd(caveats)}` : '',
  ];
  return {
    kind: 'table',
    title: 'Classical tests between the groups',
    columns: [
      {
        title: 'Test',
        isText: true,
        help: 'Watson-Williams tests for equal means, and Mardia-Watson-Wheeler for any difference, of mean or of spread.',
      },
      STATISTIC_COLUMN,
      P_COLUMN,
      { title: 'Note', isText: true },
    ],
    rows: [
      [
        'Watson-Williams',
        ...(means
          ? cells(`F(${freedomsText(means.df1, means.df2)}) = ${fixed(means.f, 2)}`, means)
          : [ABSENT, ABSENT, 'not available: the angles do not vary, or have no direction']),
      ],
      [
        'Mardia-Watson-Wheeler',
        ...(ranks
          ? cells(`W(${freedomsText(ranks.df)}) = ${fixed(ranks.w, 2)}`, ranks)
          : [ABSENT, ABSENT, NOT_FROM_SUMMARIES]),
      ],
    ],
  };
}

export function checksSection(result: StoredResult, figures: FitFigures): Section {
  const { groups, input } = result;
  return {
    id: 'checks',
    title: 'Checks',
    blocks: [
      assumptionsTable(result),
      ...figureBlocks(figures.shape.slice(0, 1)),
      ...forPanel(figureBlocks([...figures.shape.slice(1), ...figures.concentrations])),
      ...figureBlocks(figures.prior),
      ...forPanel(
        [
          ...(planOf(result).kappaOf === 'rows' ? [] : [kappaTable(result)]),
          classicalTable(result),
          uniformityTable(result),
        ],
        groups.length > FEW_GROUPS,
      ),
      ...(groups.length > 1 && !input.covariate?.length ? [betweenGroupsTable(result)] : []),
    ],
  };
}
