// Columns and cells that several tables share.
import type { MeansVerdict } from '../result/result';
import type { EstimateText } from '../wording/format-angle';
import { ABSENT, orAbsent, percent, probabilityText } from '../wording/format-number';
import type { Column } from './document';

export const STATISTIC_COLUMN: Column = {
  title: 'Statistic',
  help: 'The value of the test, with its degrees of freedom in brackets.',
};
export const P_COLUMN: Column = {
  title: 'p',
  help: 'How often chance alone would give so large a departure. Below 0.05 is the usual alarm.',
};

export const ADJUSTED_P_COLUMN: Column = {
  title: 'Adjusted p',
  help: 'The p-value, adjusted for the number of such tests.',
};

/** The columns for p-values. Adjusted ones are given too if there was more than one test. */
export function pColumns(
  tests: { p: number | null; adjusted: number | null }[],
  title = 'p',
): { columns: Column[]; cells: string[][] } {
  const isAdjusted = tests.filter(({ adjusted }) => adjusted !== null).length > 1;
  return {
    columns: [{ ...P_COLUMN, title }, ...(isAdjusted ? [ADJUSTED_P_COLUMN] : [])],
    cells: tests.map(({ p, adjusted }) =>
      (isAdjusted ? [p, adjusted] : [adjusted ?? p]).map((each) => orAbsent(each, probabilityText)),
    ),
  };
}

export const GROUP_COLUMN: Column = { title: 'Group', isText: true };

export const intervalColumn = (level: number, of: string): Column => ({
  title: `${percent(level)} interval`,
  help: `Holds ${of} with ${percent(level)} probability, given the model.`,
});

/** An estimate that should not be quoted is set in brackets. */
export function estimateCells({ mean, interval }: EstimateText, saysLittle: boolean): string[] {
  return saysLittle && interval !== ABSENT ? [`(${mean})`, `(${interval})`] : [mean, interval];
}

export const VERDICT_LABELS: Record<MeansVerdict, string> = {
  different: 'differ',
  alike: 'alike',
  withheld: 'withheld',
  possible: 'may differ',
  'not-shown': 'no clear difference',
  'not-comparable': 'not comparable',
};
