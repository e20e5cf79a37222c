import { sort } from 'd3-array';
import type { Contrast } from '../../result/result';
import { FEWEST_FOR_CURVE } from '../../statistics/levels';
import type { ClaimOf, Facts } from '../claim';

export interface OverlapClaim extends ClaimOf<'overlap'> {
  /** From the least overlap to the most. Only a pair that is among the contrasts has more. */
  pairs: (Pick<Contrast, 'from' | 'to' | 'watsonU2'> & NonNullable<Contrast['overlap']>)[];
  /** The groups that are too small for a curve. */
  tooSmall: number;
}

export function overlapClaims(
  { overlaps, contrasts, groups, plan }: Facts,
  above: ClaimOf<string>[],
): OverlapClaim[] {
  if (!overlaps || groups.length < 2) return [];
  // With two groups, their U² is the test of distributions, which may have been quoted already.
  const isTestQuoted =
    plan.questions.includes('distributions') ||
    (groups.length === 2 && above.some(({ kind }) => kind === 'distributions' || kind === 'peaks'));
  const keyOf = (...names: string[]): string => JSON.stringify(names.sort());
  const known = new Map(contrasts.map((contrast) => [keyOf(contrast.from, contrast.to), contrast]));
  const pairs = overlaps.estimates.flatMap((row, i) =>
    row.map((estimate, j) => {
      const [from, to] = [overlaps.groups[j], overlaps.groups[i]];
      const { overlap, watsonU2 = null } = known.get(keyOf(from, to)) ?? {};
      return {
        from,
        to,
        estimate,
        lower: null,
        upper: null,
        ...overlap,
        watsonU2: isTestQuoted ? null : watsonU2,
      };
    }),
  );
  const tooSmall = groups.filter(({ n }) => n < FEWEST_FOR_CURVE).length;
  return [
    {
      kind: 'overlap',
      priority: 'asked',
      pairs: sort(pairs, ({ estimate }) => estimate),
      tooSmall,
    },
  ];
}
