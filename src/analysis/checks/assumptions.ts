// All the checks of the model's assumptions. They use the data alone.
import type { SampleGroup, Samples } from '../../design/samples';
import type { Engine } from '../../engines/engine';
import { TWO_PI } from '../../numerics/circle';
import type { Checks, Test } from '../../result/result';
import { testEqualKappa } from '../../statistics/equal-kappa';
import { type ShapeTest, testShape } from '../../statistics/goodness-of-fit';
import { spreadOverCells } from '../../statistics/rounding';
import { downweighted, effectiveForShape } from '../../statistics/series';
import type { Group } from '../../statistics/tally';
import { namesOf } from '../../text/phrases';
import { areOblique, axialCheck, failsAxial } from './axial';
import { classicalTests, NO_CLASSICAL_TESTS } from './classical';
import { type GroupShape, shapesOf } from './group-shapes';
import { failsShape, shapeCheck } from './shape';
import { rejectionOfCommonKappa } from './unequal-kappa';

export interface Assumptions {
  checks: Checks;
  /** The test that rejects one common κ, if any does. */
  unequalKappa: Test | null;
  /** The von Mises shape fails its check. */
  misshapen: boolean;
  shapes: (GroupShape | null)[];
  /** For each group, its shape if that has several peaks. */
  peaks: (GroupShape | null)[];
  /**
   * The groups that fail the axial check, unless they have two peaks that are plainly not opposite.
   */
  axialGroups: string[];
}

/** Coarser rounding than this would show as clumps in the residuals. */
const COARSE = TWO_PI / 180;

/** Adjusting for covariates takes rounded angles off their grid, so their cells are filled instead. */
function withoutClumps({ groups, areResiduals, recordedStep }: Samples): SampleGroup[] {
  if (!areResiduals || recordedStep <= COARSE) return groups;
  return groups.map((group) => ({
    ...group,
    tally: group.tally && spreadOverCells(group.tally, recordedStep),
  }));
}

function shapeChecks(
  groups: Group[],
  { grid, input }: Samples,
): Pick<Checks, 'shape' | 'axial'> & { tests: (ShapeTest | null)[] } {
  const tests = groups.map((group) => testShape(group, grid.step));
  return {
    tests,
    shape: shapeCheck(groups, tests),
    axial: input.axial ? null : axialCheck(groups),
  };
}

export function assumptionsOf(engine: Engine): Assumptions {
  const { samples, forShapes } = engine;
  const groups = withoutClumps(forShapes);
  const { tests, shape, axial } = shapeChecks(groups, forShapes);
  // A series fails any check that takes its rows as independent, so it must fail at its
  // effective size as well.
  const weighted = groups.map((group) =>
    group.series
      ? downweighted(group, effectiveForShape(group.resultant.size, group.series))
      : group,
  );
  const confirming = groups.some(({ series }) => series)
    ? shapeChecks(weighted, forShapes)
    : { shape, axial };
  const failedAxial = (failsAxial(axial) && failsAxial(confirming.axial) && axial?.groups) || [];
  const shapes = shapesOf(engine, weighted, tests, failedAxial);
  const peaks = shapes.map((each) => (each?.modes.length ? each : null));
  const equalKappa = testEqualKappa(
    samples.effective.map((group) => group.resultant),
    samples.grid.step,
  );
  const classical = samples.areResiduals
    ? NO_CLASSICAL_TESTS
    : classicalTests(samples, { equalKappa, shape });
  return {
    checks: { equalKappa, shape, axial, ...classical, trend: engine.trend() },
    unequalKappa: rejectionOfCommonKappa(engine, equalKappa),
    misshapen: failsShape(shape) && failsShape(confirming.shape),
    shapes,
    peaks,
    axialGroups: namesOf(
      groups.filter(({ name }, j) => failedAxial.includes(name) && !areOblique(peaks[j]?.modes)),
    ),
  };
}
