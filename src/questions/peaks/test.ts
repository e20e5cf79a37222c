import type { Analysis } from '../../analysis/analysis';
import type { Pair } from '../../design/pairing';
import { toDirection } from '../../numerics/circle';
import type { GroupResult, PeakDifference } from '../../result/result';
import { holmAdjusted } from '../../statistics/combine-tests';
import type { Fields, Inquiry } from '../topic';
import { peaksOf } from './peaks';

type JudgedShape = Pick<GroupResult, 'peaks' | 'shape' | 'components' | 'modes'>;

const NO_SHAPE: JudgedShape = { peaks: null, shape: null, components: null, modes: [] };

function judgeShape(analysis: Analysis, j: number, level: number): JudgedShape {
  const { assumptions, samples, flat, withheld } = analysis;
  const { oriented } = flat().tests.orientations[j];
  const found = !withheld && assumptions().shapes[j];
  if (!found) return NO_SHAPE;
  const shape = found.name === 'even' && oriented === 'yes' ? 'one-peak' : found.name;
  const modes = found.modes.map((mode) => toDirection(mode, samples.input));
  return {
    peaks: shape === 'two-peaks' ? [modes[0], modes[1]] : null,
    shape,
    components: peaksOf(analysis).of(j, shape, level),
    modes,
  };
}

/**
 * Holm's rule runs over every direction, and over one share for each pair, since its two add to 1.
 */
function judgePeakDifferences(
  analysis: Analysis,
  pairs: Pair[],
  level: number,
): (PeakDifference[] | null)[] {
  const found = pairs.map((pair) =>
    analysis.withheld ? null : peaksOf(analysis).differences(pair, level),
  );
  const tests = found.flatMap((own) =>
    own ? [own[0].share, ...own.map(({ direction }) => direction)] : [],
  );
  const adjusted = holmAdjusted(tests.map(({ p }) => p));
  const pOf = new Map(tests.map((test, i) => [test, adjusted[i]]));
  return found.map(
    (own) =>
      own &&
      own.map(({ direction, share, ...places }) => ({
        ...places,
        direction: { ...direction, p: pOf.get(direction) ?? 1 },
        share: { ...share, p: pOf.get(own[0].share) ?? 1 },
      })),
  );
}

export function testShapes({ analysis, hypotheses, settings: { level } }: Inquiry): Fields {
  const shapes = analysis.assumptions().shapes.map((shape) => (analysis.withheld ? null : shape));
  return {
    groups: shapes.map((_, j) => judgeShape(analysis, j, level)),
    contrasts: judgePeakDifferences(analysis, hypotheses.pairs, level).map((components) => ({
      components,
    })),
    verdict: {
      grounds: {
        groups: shapes.map((shape) => ({
          peakShare: shape?.name === 'two-peaks' ? shape.components[0].weight : null,
          peaksWithinSubjects: shape?.withinSubjects ?? false,
        })),
      },
    },
  };
}
