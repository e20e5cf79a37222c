import { indices, sum } from '../numerics/arrays';
import { chiSquareTail } from '../numerics/special';

/**
 * One p-value from independent ones. Bonferroni's rule finds a single bad group and Fisher's a
 * fault that all share; each gets half the level.
 */
export function combinedP(values: number[]): number {
  if (values.length === 1) return values[0];
  const bonferroni = values.length * Math.min(...values);
  const fisher = chiSquareTail(-2 * sum(values.map(Math.log)), 2 * values.length);
  return Math.min(1, 2 * Math.min(bonferroni, fisher));
}

/** Each p-value adjusted for their number (Holm 1979). */
export function holmAdjusted(values: number[]): number[] {
  const adjusted = [...values];
  let floor = 0;
  indices(values.length)
    .sort((a, b) => values[a] - values[b])
    .forEach(
      (i, rank) =>
        (adjusted[i] = floor = Math.min(1, Math.max(floor, (values.length - rank) * values[i]))),
    );
  return adjusted;
}

/** Each p-value adjusted so that few of the discoveries are false (Benjamini and Hochberg 1995). */
export function falseDiscoveryAdjusted(values: number[]): number[] {
  const adjusted = [...values];
  let ceiling = 1;
  indices(values.length)
    .sort((a, b) => values[b] - values[a])
    .forEach(
      (i, above) =>
        (adjusted[i] = ceiling =
          Math.min(ceiling, (values[i] * values.length) / (values.length - above))),
    );
  return adjusted;
}

/** A test that was not made is null. It does not count against the others. */
export function adjustedAmongTested(
  values: (number | null)[],
  adjust: (values: number[]) => number[],
): (number | null)[] {
  const adjusted = adjust(values.filter((p) => p !== null));
  let next = 0;
  return values.map((p) => (p === null ? null : adjusted[next++]));
}
