import { CHECK_LEVEL } from '../analysis/checks';
import { spanText } from '../analysis/format-angle';
import { ABSENT, factorText, fixed, orAbsent, probabilityText, significant } from '../analysis/format-number';
import type { Result } from '../analysis/result';
import type { FitFigures } from '../figures/fit-figures';
import type { WarningCode } from '../input/warning';
import { joinWithAnd, withCommas } from '../model/input-error';
import { figureBlocks, heading, type Block, type Column, type Section } from './document';
import { GROUP_COLUMN, kappaCells, kappaColumns } from './estimates-section';

const P_COLUMN: Column = { title: 'p', help: 'How often chance alone would give so large a departure. Below 0.05 is the usual alarm.' };
const NOT_FROM_SUMMARIES = 'not available from summary rows';

function assumptionsTable({ checks, warnings, input, groups, model }: Result): Block {
  const lacking = input.summary ? NOT_FROM_SUMMARIES : 'not available: too few distinct angles';
  const row = (assumption: string, test: string, check: { p: number } | null, code: WarningCode, unavailable: string): string[] => {
    if (!check) return [assumption, test, ABSENT, unavailable];
    const failed = warnings.some((warning) => warning.code === code);
    const excused = code === 'unequal-kappa' && model.kappa === 'separate' ? 'they differ, and this fit allows it' : 'a departure too slight to matter';
    return [assumption, test, probabilityText(check.p), failed ? 'fails' : check.p < CHECK_LEVEL ? excused : 'no sign of a problem'];
  };
  return {
    kind: 'table', title: 'Assumptions',
    columns: [{ title: 'Assumption', isText: true }, { title: 'Test', isText: true }, P_COLUMN, { title: 'Finding', isText: true }],
    rows: [
      ...(groups.length > 1 ? [row('Equal concentrations', 'Likelihood ratio', checks.equalKappa, 'unequal-kappa', 'not available: too few angles')] : []),
      row('Von Mises shape', 'Watson’s U²', checks.shape, 'poor-fit', lacking),
      ...(input.axial ? [] : [row('Not axial', 'Rayleigh, doubled angles', checks.axial, 'looks-axial', lacking)]),
    ],
  };
}

function classicalTables({ groups, checks: { watsonWilliams, mardiaWatsonWheeler }, input }: Result): Block[] {
  const note = (caveats: string[]): string => (caveats.length ? `unreliable here: ${joinWithAnd(caveats)}` : 'its assumptions appear to hold');
  const unavailable = (why: string): string[] => [ABSENT, ABSENT, why];
  const perGroup: Block = {
    kind: 'table', title: 'Each group', groups: groups.map((_, j) => j),
    columns: [
      GROUP_COLUMN,
      { title: 'Circular SD', help: 'The spread of the angles, like a standard deviation.' },
      { title: 'Rayleigh z', help: 'Tests for a preferred direction, against none.' },
      { title: 'Rayleigh p', help: 'Below 0.05, there is a preferred direction.' },
      { title: 'Bayes factor', help: 'How many times better a preferred direction explains the group than uniform angles do.' },
      { title: 'ML κ', help: 'The maximum-likelihood concentration, which runs high in small samples.' },
      { title: 'Corrected κ', help: 'With Best and Fisher’s correction, which is meant for 15 angles or fewer.' },
    ],
    rows: groups.map(({ name, classical: { circularSd, rayleighZ, rayleighP, kappaMl, kappaCorrected }, log10BayesFactorDirected }) => [
      name, orAbsent(circularSd, (sd) => spanText(sd, sd / 3, input)), fixed(rayleighZ, rayleighZ < 1000 ? 2 : 0), probabilityText(rayleighP), orAbsent(log10BayesFactorDirected, factorText),
      orAbsent(kappaMl, (kappa) => significant(kappa, 3)), orAbsent(kappaCorrected, (kappa) => significant(kappa, 3)),
    ]),
  };
  return groups.length === 1 ? [perGroup] : [perGroup, {
    kind: 'table', title: 'Between the groups',
    columns: [{ title: 'Test', isText: true }, { title: 'Statistic', help: 'Watson-Williams tests for equal means; Mardia-Watson-Wheeler for any difference, of mean or of spread.' }, P_COLUMN, { title: 'Note', isText: true }],
    rows: [
      ['Watson-Williams', ...(watsonWilliams
        ? [`F(${watsonWilliams.df1}, ${withCommas(watsonWilliams.df2)}) = ${fixed(watsonWilliams.f, 2)}`, probabilityText(watsonWilliams.p), note(watsonWilliams.caveats)]
        : unavailable('not available: the angles do not vary, or have no direction'))],
      ['Mardia-Watson-Wheeler', ...(mardiaWatsonWheeler
        ? [`W = ${fixed(mardiaWatsonWheeler.w, 2)}, df = ${mardiaWatsonWheeler.df}`, probabilityText(mardiaWatsonWheeler.p), note(mardiaWatsonWheeler.caveats)]
        : unavailable(NOT_FROM_SUMMARIES))],
    ],
  }];
}

export function checksSection(result: Result, figures: FitFigures): Section {
  const { groups, model } = result;
  const ownKappas: Block[] = groups.length === 1 || model.kappa === 'separate' ? [] : [{
    kind: 'table', title: 'κ of each group fitted alone', groups: groups.map((_, j) => j),
    columns: [GROUP_COLUMN, ...kappaColumns(model.level)], rows: groups.map(({ name, kappa }) => [name, ...kappaCells(kappa)]),
  }];
  return {
    id: 'checks', title: 'Checks',
    blocks: [assumptionsTable(result), ...figureBlocks(figures.concentrations), ...ownKappas, ...figureBlocks([...figures.shape, ...figures.prior]), heading('Classical statistics'), ...classicalTables(result)],
  };
}
