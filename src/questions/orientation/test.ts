import { NO_ESTIMATE } from '../../result/estimate';
import { VERDICT_LEVEL } from '../../statistics/levels';
import type { Fields, Inquiry } from '../topic';

export function testOrientation({ analysis }: Inquiry): Fields {
  const { fitted, tests } = analysis.flat();
  return {
    groups: tests.orientations.map(({ oriented }) => ({ oriented })),
    verdict: {
      grounds: {
        groups: tests.orientations.map(({ oriented, ...evidence }, j) => ({
          mu: oriented === 'yes' ? fitted.mean(j, VERDICT_LEVEL) : NO_ESTIMATE,
          size: analysis.samples.effective[j].resultant.size,
          ...evidence,
        })),
      },
    },
  };
}
