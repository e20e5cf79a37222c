// One mixture for all the groups, so that their peaks can be compared. It has two peaks if any group
// clearly has, and otherwise one peak over a background.
import type { Analysis } from '../../analysis/analysis';
import type { GroupShape } from '../../analysis/checks/group-shapes';
import { cellsIn } from '../../design/subjects';
import { detectGrid } from '../../statistics/rounding';
import { FEWEST_FOR_SHAPE_NAME, findShape, fitMixture } from '../../statistics/shapes/shape';
import type { Group } from '../../statistics/tally';

/** A mixture describes each subject's own rows, if subjects have several. */
function sourcesOf({
  samples,
  assumptions,
  flat,
}: Analysis): ({ group: Group; step: number; shape: GroupShape } | null)[] {
  const { groups, input, grid, isJudged } = samples;
  const withinSubjects = input.subjects !== null && input.used > cellsIn(groups);
  return groups.map((own, j) => {
    const group = (withinSubjects && own.subjects?.raw) || own;
    const { tally, resultant } = group;
    if (!isJudged[j] || !tally || resultant.size < FEWEST_FOR_SHAPE_NAME) return null;
    const step = withinSubjects ? detectGrid(tally).step : grid.step;
    const found = withinSubjects
      ? findShape(tally, resultant, step, groups.length)
      : assumptions().shapes[j];
    const isOriented = !withinSubjects && flat().tests.orientations[j].oriented === 'yes';
    const name = found?.name === 'even' && isOriented ? 'one-peak' : found?.name;
    return found && name ? { group, step, shape: { ...found, name, withinSubjects } } : null;
  });
}

/** A group keeps its own shape, and is not compared, if it has no peak or the mixture cannot describe it. */
export function commonShapes(analysis: Analysis): (GroupShape | null)[] {
  const sources = sourcesOf(analysis);
  const hasTwo = sources.some((source) => source?.shape.name === 'two-peaks');
  return sources.map((source) => {
    if (!source) return null;
    const { group, step, shape } = source;
    if (shape.name === 'even' || (shape.name === 'irregular' && shape.modes.length > 0))
      return shape;
    const fitted = fitMixture(group, step, hasTwo ? 'two-peaks' : 'peak-and-background');
    const isPlain = shape.name !== 'two-peaks';
    const modes = isPlain ? [] : (fitted?.components.map(({ direction }) => direction) ?? []);
    return fitted ? { ...shape, ...fitted, modes } : shape;
  });
}
