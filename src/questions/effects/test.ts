import { transpose } from 'd3-array';
import type { Analysis } from '../../analysis/analysis';
import type { MixedDesign } from '../../analysis/factors';
import type { Samples } from '../../design/samples';
import type { Tests } from '../../engines/engine';
import { curvesOf } from '../../engines/exact/engine';
import type { FlatFit } from '../../engines/flat-fit';
import { orientationOf } from '../../engines/orientation';
import { saysTreatment } from '../../input/columns/vocabulary';
import {
  type ChiSquareTest,
  chiSquareTest,
  DirectionCurve,
  testEqualMeans,
} from '../../model/direction-curve';
import { VERDICT_LEVEL } from '../../model/levels';
import type { Group } from '../../model/tally';
import { sum } from '../../numerics/arrays';
import { toSpan, wrapSigned } from '../../numerics/circle';
import { NO_ESTIMATE } from '../../result/estimate';
import { type DesignGrounds, type Factor, testOf, testVerdict } from '../../result/result';
import { namesOf } from '../../text/phrases';
import { hasOneMean } from '../means/test';
import type { Fields, Inquiry } from '../question';
import { effectEstimates } from './sizes';
import { testFactors } from './two-factors';

interface Tested {
  tests: ChiSquareTest[];
  /**
   * For each effect, whether all the samples behind it have one direction. If not, it has no size
   * to speak of.
   */
  sized: boolean[];
  acting: number;
  /** In radians. Null where the turn has no direction. */
  steps: (number | null)[];
}

function mixed(samples: Samples, { within, turns, midpoints }: MixedDesign): Tested {
  const curvesOf = (groups: Group[]): DirectionCurve[] =>
    groups.map((group) => samples.curveOf(group));
  const hasOneDirection = ({ resultant }: Group): boolean =>
    orientationOf(resultant).oriented === 'yes';
  const inOrder = <Item>(between: Item, inside: Item, both: Item): Item[] =>
    within === 1 ? [between, inside, both] : [inside, between, both];
  const interaction = testEqualMeans(curvesOf(turns));
  const noTurn = sum(curvesOf(turns).map((curve) => curve.against(0)));
  return {
    tests: inOrder(
      testEqualMeans(curvesOf(midpoints)),
      chiSquareTest(Math.max(0, noTurn - interaction.statistic), 1),
      interaction,
    ),
    sized: inOrder(midpoints, turns, turns).map((groups) => groups.every(hasOneDirection)),
    acting: within,
    steps: turns.map((group) => (hasOneDirection(group) ? group.resultant.direction : null)),
  };
}

/**
 * It is clearest to tell the effect of a treatment rather than of a kind, and else of a factor that
 * has two levels.
 */
function actingFactor(factors: Factor[]): number {
  const [first, second] = factors.map(
    ({ name, levels }) => Number(levels.length === 2) + 2 * Number(saysTreatment(name)),
  );
  return first > second ? 0 : 1;
}

function crossed(
  { samples, assumptions }: Analysis,
  factors: Factor[],
  cells: number[][],
  tests: Tests,
): Tested {
  const { peaks } = assumptions();
  // A group that is too small to judge, or that has two peaks, speaks against no direction.
  const curves = curvesOf(samples, tests.orientations).map((curve, j) =>
    samples.isJudged[j] && !peaks[j] ? curve : new DirectionCurve(curve.resultant, 0),
  );
  const isDescribed = (j: number): boolean => hasOneMean(tests, peaks, j);
  const directionOf = (j: number): number => samples.groups[j].resultant.direction;
  const acting = actingFactor(factors);
  const lines = acting === 1 ? cells : transpose<number>(cells);
  return {
    tests: testFactors(cells.map((row) => row.map((j) => curves[j]))),
    sized: new Array<boolean>(3).fill(cells.flat().every(isDescribed)),
    acting,
    steps:
      lines[0].length > 2
        ? []
        : lines.map((line) =>
            line.every(isDescribed) ? directionOf(line[1]) - directionOf(line[0]) : null,
          ),
  };
}

/** `inference` is null while the verdict is withheld. */
function designGrounds(analysis: Analysis, inference: FlatFit | null): DesignGrounds | null {
  const { design, samples } = analysis;
  const { factors } = design;
  if (factors.length === 0) return null;
  const untested = {
    factors,
    uncomputed: null,
    emptyCells: [],
    cells: [],
    effects: [],
    acting: 1,
    steps: [],
  };
  if (design.kind === 'one-way')
    return { ...untested, uncomputed: design.uncomputed, emptyCells: design.emptyCells ?? [] };
  const hasNoMeans =
    design.kind === 'mixed' && analysis.assumptions().peaks.some((peaks) => peaks?.withinSubjects);
  if (!inference || hasNoMeans) return { ...untested, cells: design.cells };
  const { tests, sized, acting, steps } =
    design.kind === 'mixed'
      ? mixed(samples, design)
      : crossed(analysis, factors, design.cells, inference.tests);
  // Turns of about half a circle are all told the same way round.
  const first = wrapSigned(steps.find((step) => step !== null) ?? 0);
  const estimates = effectEstimates(analysis, inference.fitted.model, VERDICT_LEVEL);
  return {
    ...untested,
    cells: design.cells,
    effects: tests.map((test, i) => ({
      ...testOf(test),
      ...(sized[i] ? estimates[i] : NO_ESTIMATE),
    })),
    acting,
    steps: steps.map((step) =>
      step === null ? null : toSpan(first + wrapSigned(step - first), samples.input),
    ),
  };
}

export function testEffects({ analysis, fitted, settings }: Inquiry): Fields {
  const design = designGrounds(analysis, analysis.withheld ? null : analysis.flat());
  const names = namesOf(design?.factors ?? []);
  const sizes = effectEstimates(analysis, fitted.model, settings.level);
  return {
    effects: sizes.map((size, i) => ({
      factors: i < names.length ? [names[i]] : names,
      verdict: testVerdict(design?.effects.at(i) ?? null) ?? 'withheld',
      p: design?.effects.at(i)?.p ?? null,
      ...size,
    })),
    verdict: { grounds: { design } },
  };
}
