import { hasOneMean } from '../../engines/comparable';
import { towardTestOf } from '../../engines/orientation';
import { toRadians } from '../../numerics/circle';
import { deviationOf } from '../../result/estimate';
import type { ExpectedVerdict } from '../../result/result';
import {
  adjustedAmongTested,
  falseDiscoveryAdjusted,
  holmAdjusted,
} from '../../statistics/combine-tests';
import { ERROR_RATE } from '../../statistics/levels';
import type { Fields, Inquiry } from '../topic';

/** `departureP` tests that the mean is the expected one. */
export function expectedVerdict(vTestP: number | null, departureP: number | null): ExpectedVerdict {
  if ((departureP ?? 1) < ERROR_RATE) return 'off';
  return (vTestP ?? 1) < ERROR_RATE ? 'toward' : 'undirected';
}

export function testExpected({ analysis, hypotheses, fitted, settings }: Inquiry): Fields {
  const { groups, effective, isJudged, input } = analysis.samples;
  const { expected } = hypotheses;
  if (expected === null)
    return {
      groups: effective.map(() => ({ expected: null })),
      verdict: {
        grounds: { groups: effective.map(() => ({ expectedP: null, towardP: null, offP: null })) },
      },
    };
  const target = toRadians(expected, input);
  const { peaks } = analysis.assumptions();
  const pulls = groups.map((group) => towardTestOf(group, target));
  const { tests } = analysis.flat();
  const departures = effective.map((_, j) =>
    hasOneMean(tests, peaks, j) ? tests.meanIs(j, target).p : null,
  );
  const tested = pulls.map(({ p }, j) =>
    isJudged[j] && !peaks[j] && !tests.orientations[j].holdsNoCourse ? p : null,
  );
  const toward = adjustedAmongTested(tested, falseDiscoveryAdjusted);
  const off = adjustedAmongTested(departures, holmAdjusted);
  return {
    groups: pulls.map(({ p: vTestP }, j) => ({
      expected: {
        ...deviationOf(fitted.mean(j, settings.level), expected, input),
        vTestP,
        verdict: expectedVerdict(toward[j], off[j]),
      },
    })),
    verdict: {
      grounds: {
        groups: departures.map((expectedP, j) => ({
          expectedP,
          towardTest: pulls[j],
          towardP: toward[j],
          offP: off[j],
        })),
      },
    },
  };
}
