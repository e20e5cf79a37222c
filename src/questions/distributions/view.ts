import { isCurrent, type StoredResult } from '../../result/stored';
import { testRow, type View } from '../topic';

export const viewDistributions = (result: StoredResult): View => ({
  tests: [
    testRow(
      'Distribution',
      isCurrent(result) ? 'Watson’s U²' : 'Ranks, two harmonics',
      result.verdict?.grounds.distributions,
    ),
  ],
});
