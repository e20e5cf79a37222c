import type { StoredResult } from '../../result/stored';
import { testRow, type View } from '../question';

export const viewDistributions = ({ verdict }: StoredResult): View => ({
  tests: [testRow('Distribution', 'Ranks, two harmonics', verdict?.grounds.distributions)],
});
