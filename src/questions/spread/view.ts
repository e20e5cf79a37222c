import type { StoredResult } from '../../result/stored';
import { testRow, type View } from '../question';

export function viewSpread({ input, verdict }: StoredResult): View {
  const method = input.summary ? 'Likelihood ratio' : 'Distances from the median';
  return { tests: [testRow('Spread', method, verdict?.grounds.spread)] };
}
