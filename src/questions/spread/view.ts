import type { StoredResult } from '../../result/stored';
import { testRow, type View } from '../question';
import { TWO_TESTS_OF_SPREAD } from './words';

export function viewSpread({ input, verdict }: StoredResult): View {
  const row = testRow(
    'Spread',
    input.summary ? 'Likelihood ratio' : 'Brown–Forsythe',
    verdict?.grounds.spread,
  );
  const disagree = row.verdict === 'not-shown' && verdict?.grounds.kappa === 'separate';
  return { tests: [disagree ? { ...row, note: TWO_TESTS_OF_SPREAD } : row] };
}
