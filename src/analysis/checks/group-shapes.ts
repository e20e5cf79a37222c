// The shape of each group: of its angles, of its subjects' means, or of the rows within subjects.
import { anglesIn, type DataGroup } from '../../data/dataset';
import type { Samples } from '../../design/samples';
import { meanCosinesIn } from '../../design/subjects';
import type { Engine } from '../../engines/engine';
import { mean, sum } from '../../numerics/arrays';
import { besselRatio } from '../../numerics/bessel';
import type { ShapeTest } from '../../statistics/goodness-of-fit';
import type { Resultant } from '../../statistics/resultant';
import { detectGrid } from '../../statistics/rounding';
import type { Component } from '../../statistics/shapes/mixture';
import {
  FEWEST_FOR_SHAPE_NAME,
  findShape,
  type Shape,
  simpleShape,
} from '../../statistics/shapes/shape';
import type { Group } from '../../statistics/tally';

/**
 * Mixtures are slow to fit. They are not tried if one peak fits with a p above this, unless the
 * angles are so scattered that the test of fit has little power.
 */
const PLAINLY_ONE_PEAK = { p: 0.1, meanResultantLength: 0.3 };

export interface GroupShape extends Shape {
  /** It is that of each subject's own rows, and not of the subjects' means. */
  withinSubjects: boolean;
}

/**
 * Subjects that keep to one place each are as consistent as a peak is tight. Subjects whose rows
 * have the whole shape are only as consistent as the pooled rows. The nearer of the two decides.
 */
function subjectsSpanIt(group: DataGroup, rows: Resultant, components: Component[]): boolean {
  const cosines = [...meanCosinesIn(group).values()];
  const inOnePlace = sum(
    components.map(({ weight, kappa }) => weight * besselRatio(kappa || components[0].kappa) ** 2),
  );
  return (
    2 * cosines.length > group.resultant.size &&
    mean(cosines) < (inOnePlace + (rows.length / rows.size) ** 2) / 2
  );
}

function shapeOfRows(group: DataGroup, searched: number): Shape | null {
  const { tally, resultant } = group.subjects?.raw ?? {};
  if (
    !tally ||
    !resultant ||
    resultant.size < Math.max(FEWEST_FOR_SHAPE_NAME, 2 * group.resultant.size)
  )
    return null;
  const shape = findShape(tally, resultant, detectGrid(tally).step, searched);
  const mayBeWithin = shape.mixture !== null || shape.modes.length > 0;
  return mayBeWithin && subjectsSpanIt(group, resultant, shape.components) ? shape : null;
}

/** The samples whose subjects' own rows are searched for shapes. Not every engine adjusts those. */
export const rowsForShapes = ({ asRead, forShapes }: Engine): Samples =>
  forShapes.groups[0].subjects?.raw ? forShapes : asRead;

/**
 * `groups` are downweighted if they are series, `fits` holds their tests of one peak, and `axial` names
 * those that look axial. A group with too few angles has none.
 */
export function shapesOf(
  engine: Engine,
  groups: Group[],
  fits: (ShapeTest | null)[],
  axial: string[],
): (GroupShape | null)[] {
  const { forShapes, samples } = engine;
  const searched = samples.groups.filter(
    (group) => anglesIn(group) >= FEWEST_FOR_SHAPE_NAME,
  ).length;
  return groups.map(({ name, tally, resultant }, j) => {
    const ofRows = samples.isJudged[j]
      ? shapeOfRows(rowsForShapes(engine).groups[j], searched)
      : null;
    if (ofRows) return { ...ofRows, withinSubjects: true };
    if (!tally || resultant.size < FEWEST_FOR_SHAPE_NAME) return null;
    const isPlain =
      (fits[j]?.p ?? 0) >= PLAINLY_ONE_PEAK.p &&
      resultant.length >= PLAINLY_ONE_PEAK.meanResultantLength * resultant.size &&
      !axial.includes(name);
    const shape = isPlain
      ? simpleShape(resultant)
      : findShape(tally, resultant, forShapes.grid.step, searched);
    return { ...shape, withinSubjects: false };
  });
}
