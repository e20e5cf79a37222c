import type { StoredResult } from '../../result/stored';
import { testRow, type View } from '../topic';
import { testsOfSpreadDisagree } from './claims';
import { TWO_TESTS_OF_SPREAD } from './words';

export function viewSpread(result: StoredResult): View {
  const { input, verdict } = result;
  const row = testRow(
    'Spread',
    input.summary ? 'Likelihood ratio' : 'Brown–Forsythe',
    verdict?.grounds.spread,
  );
  return { tests: [testsOfSpreadDisagree(result) ? { ...row, note: TWO_TESTS_OF_SPREAD } : row] };
}
