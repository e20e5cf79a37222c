// What the rows of each subject say, beyond their mean.
import type { DataGroup } from '../data/dataset';
import { FEWEST_TO_JUDGE } from '../model/levels';
import { mean } from '../numerics/arrays';
import { invertRatioComplement } from '../numerics/bessel';
import { type BySubject, meanCosine } from '../questions/consistency/anova-type';

/** Of an angle that is spread evenly round the circle. */
const GREATEST_VARIANCE = Math.PI ** 2 / 3;

/** For the subjects that have several rows. */
export const meanCosinesIn = ({ subjects }: DataGroup): BySubject =>
  new Map(
    subjects?.means
      .filter(({ size }) => size > 1)
      .map(({ id, size, consistency }) => [id, meanCosine(size, consistency)]),
  );

/**
 * For each group, the variance that a typical subject's mean owes to having few or scattered rows:
 * 1/(n·κ·A(κ)). A group whose subjects have single rows borrows the others' κ. It is 0 if no
 * subject has several.
 */
export function noiseInMeans(groups: DataGroup[]): number[] {
  const own = groups.map((group) => [...meanCosinesIn(group).values()]);
  const all = own.flat();
  return groups.map(({ subjects }, j) => {
    if (!subjects || all.length === 0) return 0;
    const length = Math.sqrt(Math.max(0, mean(own[j].length >= FEWEST_TO_JUDGE ? own[j] : all)));
    const precision = length < 1 ? length * invertRatioComplement(1 - length) : Infinity;
    return (
      mean(
        subjects.means.map(({ size }) =>
          Math.sqrt(Math.min(GREATEST_VARIANCE, 1 / (size * precision))),
        ),
      ) ** 2
    );
  });
}
