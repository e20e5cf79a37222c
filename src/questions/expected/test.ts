// Does each group gather around the direction that was predicted?
import type { Analysis } from '../../analysis/analysis';
import { vTest } from '../../model/classical';
import {
  adjustedAmongTested,
  falseDiscoveryAdjusted,
  holmAdjusted,
} from '../../model/combine-tests';
import type { ExpectedVerdict, GroupGrounds } from '../../result/result';
import { expectedVerdict } from '../rules';

export interface ExpectedTests {
  vTestP: number;
  verdict: ExpectedVerdict;
  grounds: Pick<GroupGrounds, 'expectedP' | 'towardP' | 'offP'>;
}

/** `target` is in radians. */
export function judgeExpected(analysis: Analysis, target: number): ExpectedTests[] {
  const { effective, isJudged } = analysis.samples;
  const { peaks } = analysis.assumptions();
  const pulls = effective.map(({ resultant }) => vTest(resultant, target));
  const departures = effective.map((_, j) => analysis.flat().tests.meanIs(j, target).p);
  const tested = (values: number[]): (number | null)[] =>
    values.map((p, j) => (isJudged[j] && !peaks[j] ? p : null));
  const toward = adjustedAmongTested(tested(pulls), falseDiscoveryAdjusted);
  const off = adjustedAmongTested(tested(departures), holmAdjusted);
  return pulls.map((vTestP, j) => ({
    vTestP,
    verdict: expectedVerdict(toward[j], off[j]),
    grounds: { expectedP: departures[j], towardP: toward[j], offP: off[j] },
  }));
}
