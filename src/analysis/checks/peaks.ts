// Which groups have two peaks?
import { anglesIn, type DataGroup } from '../../data/dataset';
import type { ShapeTest } from '../../model/goodness-of-fit';
import type { Resultant } from '../../model/resultant';
import { detectGrid } from '../../model/rounding';
import type { Component } from '../../model/shapes/mixture';
import { FEWEST_FOR_PEAKS, findTwoPeaks } from '../../model/shapes/two-peaks';
import type { Group } from '../../model/tally';
import { mean, sum } from '../../numerics/arrays';
import { besselRatioComplement } from '../../numerics/bessel';
import { meanCosinesIn } from '../designs/subjects';
import type { Samples } from '../samples';

/**
 * A mixture is slow to fit, so it is tried only if the p-value of a group's shape is below this, or
 * the group looks axial.
 */
const PLAINLY_ONE_PEAK = 0.1;

export interface TwoPeaks {
  /** The heavier first. */
  components: Component[];
  /** They are peaks of each subject's own rows, so its mean falls between them. */
  withinSubjects: boolean;
}

/**
 * Subjects that keep to one peak each are as consistent as a peak is tight. Subjects with rows in
 * both are only as consistent as the pooled rows. The nearer of the two decides.
 */
function subjectsSpanBoth(group: DataGroup, rows: Resultant, components: Component[]): boolean {
  const cosines = [...meanCosinesIn(group).values()];
  const inOnePeak = sum(
    components.map(({ weight, kappa }) => weight * (1 - besselRatioComplement(kappa)) ** 2),
  );
  return (
    2 * cosines.length > group.resultant.size &&
    mean(cosines) < (inOnePeak + (rows.length / rows.size) ** 2) / 2
  );
}

/**
 * `groups` are thinned if they are series, `shapes` holds their own tests, and `axial` names those
 * that look axial.
 */
export function peaksOf(
  samples: Samples,
  groups: Group[],
  shapes: (ShapeTest | null)[],
  axial: string[],
): (TwoPeaks | null)[] {
  const searched = samples.groups.filter((group) => anglesIn(group) >= FEWEST_FOR_PEAKS).length;
  const inRows = (group: DataGroup): Component[] | null => {
    const rows = group.subjects?.raw;
    if (!rows?.tally || rows.resultant.size < 2 * group.resultant.size) return null;
    const components = findTwoPeaks(rows, detectGrid(rows.tally).step, searched);
    return components && subjectsSpanBoth(group, rows.resultant, components) ? components : null;
  };
  return groups.map((group, j) => {
    if (!samples.isJudged[j]) return null;
    const withinSubjects = inRows(samples.groups[j]);
    const mayHaveTwo = (shapes[j]?.p ?? 0) < PLAINLY_ONE_PEAK || axial.includes(group.name);
    const components =
      withinSubjects ?? (mayHaveTwo ? findTwoPeaks(group, samples.grid.step, searched) : null);
    return components && { components, withinSubjects: withinSubjects !== null };
  });
}
