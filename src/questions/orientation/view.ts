import { pColumns } from '../../document/columns';
import type { Asked } from '../../result/result';
import { METHOD_NAMES } from '../methods/names';
import type { View } from '../topic';

/** The tests stand beside the means, in their table. */
export function viewAskedOrientation({ tests }: Asked): View {
  const names = [...new Set(tests.map(({ method }) => METHOD_NAMES[method]))].join(' or ');
  return {
    besideMeans: pColumns(
      tests.map(({ p, adjustedP }) => ({ p, adjusted: adjustedP })),
      `p (${names})`,
    ),
  };
}
