// Columns and cells that several tables share.
import type { MeansVerdict } from '../result/result';
import type { EstimateText } from '../wording/format-angle';
import { ABSENT, percent } from '../wording/format-number';
import type { Column } from './document';

export const STATISTIC_COLUMN: Column = {
  title: 'Statistic',
  help: 'The value of the test, with its degrees of freedom in brackets.',
};
export const P_COLUMN: Column = {
  title: 'p',
  help: 'How often chance alone would give so large a departure. Below 0.05 is the usual alarm.',
};

export const GROUP_COLUMN: Column = { title: 'Group', isText: true };

export const intervalColumn = (level: number, of: string): Column => ({
  title: `${percent(level)} interval`,
  help: `Holds ${of} with ${percent(level)} probability, given the model.`,
});

/** A number that the verdict does not stand behind is set in brackets. */
export function estimateCells({ mean, interval }: EstimateText, saysLittle: boolean): string[] {
  return saysLittle && interval !== ABSENT ? [`(${mean})`, `(${interval})`] : [mean, interval];
}

export const VERDICT_LABELS: Record<MeansVerdict, string> = {
  different: 'differ',
  alike: 'alike',
  withheld: 'withheld',
  possible: 'may differ',
  'not-shown': 'not shown',
  'not-comparable': 'not comparable',
};
