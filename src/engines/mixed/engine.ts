// Every row, with random effects for the subjects. state.ts gives the model.
import type { DataGroup, Dataset } from '../../data/dataset';
import { consistenciesIn, testEqualConsistency } from '../../design/consistency';
import { pairingOf } from '../../design/pairing';
import { Samples } from '../../design/samples';
import { concatenate, extent, indices, mean, variance } from '../../numerics/arrays';
import { wrapPositive } from '../../numerics/circle';
import { type Choices, type Settings, settingsOf } from '../../options/options';
import { byChoosing } from '../../options/problem';
import { AS_AVERAGES } from '../../options/read-options';
import { type Checks, type Test, testOf } from '../../result/result';
import { ERROR_RATE, FEWEST_TO_JUDGE } from '../../statistics/levels';
import { adjustedAngles, joinedRows, type Observed } from '../../statistics/regression/observed';
import { resultantOf } from '../../statistics/resultant';
import { NO_GRID } from '../../statistics/rounding';
import { groupOf } from '../../statistics/tally';
import { canTurn, comparableSets } from '../comparable';
import type { Comparisons, PairComparison, Peaked } from '../comparisons';
import { contourTest, contourTests } from '../contour-tests';
import { directComparisons } from '../direct-comparisons';
import type { Covariate, Engine, Fitted, OnProgress, Tests, Traits } from '../engine';
import { fittedOf } from '../fitted';
import type { FlatFit } from '../flat-fit';
import type { Model } from '../model';
import { adjustedOrientations, orientationsOf } from '../orientation';
import { testTrend } from '../regression/trend-check';
import { refuseExcess } from '../sampling';
import { type Cell, type Layout, layoutOf } from './cells';
import { drawMixed, type Schedule } from './chains';
import { onlyRepeats, refuseData, refuseOptions } from './refusals';

const BURN_IN = 200;
/** A short run finds the slopes by which the checks and plots adjust the angles. */
const PILOT_RUN: Schedule = { chains: 1, draws: 200, thin: 1, burnIn: 100, seed: 1 };

/**
 * Among groups of similar size a common variance is harmless. Among others it is not, and a check of
 * it misses too much to protect the test (Zimmerman 2004).
 */
function isUnbalanced({ cells, sharesSubjects }: Layout): boolean {
  const [fewest, most] = extent(cells.map(({ length }) => length));
  return !sharesSubjects && fewest >= FEWEST_TO_JUDGE && most >= 2 * fewest;
}

/** Its sampler is a Gibbs sampler with slice steps, and not the paper's. */
function settingsOfMixed(choices: Choices): Settings {
  refuseOptions(choices);
  return settingsOf({ burnIn: BURN_IN * (choices.thin ?? 1), ...choices, sampler: 'gibbs' });
}

/** `turnedBack` gives a cell's angles as they would be at the covariates' means. */
function adjustedGroup(
  group: DataGroup,
  cells: Cell[],
  turnedBack: (cell: Cell) => Float64Array,
): DataGroup {
  const rows = cells.map((cell) => ({ angles: turnedBack(cell), counts: cell.rows.weights }));
  const given = group.subjects?.means ?? [];
  const hasRows = given[0].observed !== undefined;
  const means = given.map((own, i) => {
    const { direction, length } = resultantOf(rows[i].angles, rows[i].counts);
    return {
      ...own,
      direction: wrapPositive(direction),
      ...(hasRows && { consistency: length / own.size, rows: rows[i] }),
    };
  });
  const all = joinedRows(cells.map((cell) => cell.rows));
  const raw = hasRows
    ? groupOf(group.name, concatenate(rows.map(({ angles }) => angles)), all.weights)
    : null;
  return {
    ...groupOf(
      group.name,
      Float64Array.from(means, ({ direction }) => direction),
    ),
    levels: group.levels,
    observed: all,
    subjects: { means, raw },
  };
}

export class MixedEngine implements Engine {
  readonly asRead: Samples;
  readonly samples: Samples;
  readonly forShapes: Samples;
  readonly covariates: Covariate[] = [];
  readonly traits: Traits;
  readonly uncomputed = null;
  readonly settings = settingsOfMixed;
  private readonly layout: Layout;
  /** By subject. */
  private readonly slopes: number[][] = [];
  /** The last run, and those with the default schedule, on which the tests rest. */
  private runs: { key: string; isDefault: boolean; run: ReturnType<typeof drawMixed> }[] = [];

  constructor(dataset: Dataset) {
    refuseData(dataset);
    const { groups, input } = dataset;
    const unadjusted = groups.map((group) => ({ ...group, observed: undefined }));
    this.asRead = this.samples = this.forShapes = new Samples({ ...dataset, groups: unadjusted });
    const layout = (this.layout = layoutOf(this.asRead, groups));
    this.traits = {
      name: 'mixed',
      randomTerms: [
        'subjects',
        ...layout.responses.map(({ factors }) => factors),
        ...(layout.hasCellLevel ? (['cells'] as const) : []),
      ],
      sampler: 'slice',
      hasFlatKappaPrior: false,
      testsByPosterior: true,
      isUnbalanced: isUnbalanced(layout),
      simplerFit: input.covariate.length
        ? byChoosing('Fit fewer covariates', 'covariate')
        : AS_AVERAGES,
    };
    if (input.covariate.length === 0) return;

    const { slopes, random } = drawMixed(layout, false, PILOT_RUN).draws;
    this.covariates = input.covariate.map((name, k) => ({
      name,
      ...layout.scalings[k],
      beta: mean(slopes[k][0]),
    }));
    this.slopes = layout.subjects.map((subject) =>
      slopes.map(([shared], k) => mean(random?.ownSlopes[k]?.bySubject.get(subject) ?? shared)),
    );
    const adjusted = groups.map((group, j) =>
      adjustedGroup(group, layout.cells[j], (cell) => this.turnedBack(cell)),
    );
    this.samples = new Samples(
      { ...dataset, groups: adjusted, grid: NO_GRID },
      this.asRead.grid.step,
    );
    if (contourTest(slopes.map(concatenate), layout.subjects.length - 1).p < ERROR_RATE)
      this.forShapes = this.samples;
  }

  /** Of `model`, only the choice between common and separate concentrations matters. */
  fit(model: Model, settings: Settings, onProgress?: OnProgress): Fitted {
    refuseExcess(model, settings, 4 + 2 * this.covariates.length);
    const keyOf = ({ chains, draws, thin, burnIn, seed }: Schedule): string =>
      String([model.separate, chains, draws, thin, burnIn, seed]);
    const key = keyOf(settings);
    let run = this.runs.find((known) => known.key === key)?.run;
    if (!run) {
      run = drawMixed(this.layout, model.separate, settings, onProgress);
      const isDefault = key === keyOf(settingsOfMixed({}));
      this.runs = [...this.runs.filter((known) => known.isDefault), { key, isDefault, run }];
    }
    const { directions, draws } = run;
    const updated = model.updated.map((group, j) => ({ ...group, direction: directions[j] }));
    return fittedOf({ ...model, updated }, settings, this.samples.input, () => draws);
  }

  tests(flat: Fitted): Tests {
    const { cells, blocks } = this.layout;
    // The subjects are the fewest independent units that any estimate can rest on.
    const freedomOf = (groups: number[]): number =>
      new Set(groups.flatMap((j) => cells[j].map(({ subject }) => subject))).size -
      new Set(groups.map((j) => blocks[j])).size;
    return {
      ...contourTests(flat, freedomOf),
      orientations: adjustedOrientations(this.samples, this.forShapes),
      slopes: flat
        .draws()
        .slopes.map(concatenate)
        .map((draws) => ({
          test: () => contourTest([draws], freedomOf(indices(cells.length))),
          variance: variance(draws),
          isAmbiguous: () => false,
        })),
    };
  }

  canHaveOwnKappa(group: number): boolean {
    return !onlyRepeats(this.asRead.groups[group]);
  }

  alone(): null {
    return null;
  }

  evidence(): null {
    return null;
  }

  /** Where covariates change within cells, the residuals are measured from each cell's own mean. */
  trend(): Checks['trend'] {
    if (this.covariates.length === 0) return null;
    const { cells } = this.layout;
    const hasRows = cells.flat().some(({ rows }) => rows.angles.length > 1);
    const residualsIn = (cell: Cell): Observed => {
      const angles = this.turnedBack(cell);
      const centre = hasRows ? resultantOf(angles, cell.rows.weights).direction : 0;
      return { ...cell.rows, angles: angles.map((angle) => angle - centre) };
    };
    const groups = (hasRows ? [cells.flat()] : cells).map((own) =>
      joinedRows(own.map(residualsIn)),
    );
    const test = testTrend(
      groups,
      this.covariates.map(() => 0),
    );
    return test && { ...test, covariate: this.covariates[test.covariate].name };
  }

  /** Groups whose subjects turn by similar angles are comparable, wherever each subject points. */
  compare(flat: FlatFit, peaks: Peaked): Comparisons {
    const { samples } = this;
    const pairing = pairingOf(samples);
    function turnConsistently(a: number, b: number): boolean {
      const turns = pairing.isShared && canTurn(samples, peaks, [a, b]) && pairing.turns(a, b);
      return Boolean(turns && orientationsOf(samples.derived([turns]))[0].oriented === 'yes');
    }
    const direct = directComparisons(flat, comparableSets(flat.tests, peaks, turnConsistently));
    return {
      ...direct,
      pair(pair): PairComparison {
        const own = direct.pair(pair);
        return { ...own, shared: (own.test && pairing.turns(...pair)?.resultant.size) ?? null };
      },
    };
  }

  /** This model's κ is that of the rows, which the test of consistency compares. */
  ownRejectionOfCommonKappa(): Test | null {
    const test = testEqualConsistency(consistenciesIn(this.samples));
    return test && test.p < ERROR_RATE ? testOf('anova-type', test) : null;
  }

  private turnedBack({ rows, subject }: Cell): Float64Array {
    return adjustedAngles(rows, this.slopes[subject]).map((angle) => wrapPositive(angle));
  }
}
