// The shape of each group, and which matching peaks differ.
import type { Analysis } from '../../analysis/analysis';
import type { Pair } from '../../design/hypotheses';
import { holmAdjusted } from '../../model/combine-tests';
import { toDirection } from '../../numerics/circle';
import type { GroupResult, Oriented, PeakDifference } from '../../result/result';

export type JudgedShape = Pick<GroupResult, 'peaks' | 'shape' | 'components' | 'modes'>;

export const NO_SHAPE: JudgedShape = { peaks: null, shape: null, components: null, modes: [] };

export function judgeShape(
  { assumptions, peaks, samples }: Analysis,
  j: number,
  oriented: Oriented,
): JudgedShape {
  const found = assumptions().shapes[j];
  if (!found) return NO_SHAPE;
  const shape = found.name === 'even' && oriented === 'yes' ? 'one-peak' : found.name;
  const modes = found.modes.map((mode) => toDirection(mode, samples.input));
  return {
    peaks: shape === 'two-peaks' ? [modes[0], modes[1]] : null,
    shape,
    components: peaks().of(j, shape),
    modes,
  };
}

/**
 * Holm's rule runs over every direction, and over one share for each pair, since its two add to 1.
 */
export function judgePeakDifferences(
  { peaks }: Analysis,
  pairs: Pair[],
): (PeakDifference[] | null)[] {
  const found = pairs.map((pair) => peaks().differences(pair));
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
