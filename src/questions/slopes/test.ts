import { greatest } from 'd3-array';
import type { DataGroup } from '../../data/dataset';
import type { Pairing } from '../../design/pairing';
import type { Fitted } from '../../engines/engine';
import type { FlatFit } from '../../engines/flat-fit';
import { concatenate, mean, sum } from '../../numerics/arrays';
import { toSpan } from '../../numerics/circle';
import { onceFor } from '../../numerics/remember';
import { quantileOfSorted, sortWithOrder } from '../../numerics/sorting';
import type { Pair } from '../../plan/hypotheses';
import { NO_ESTIMATE } from '../../result/estimate';
import {
  type Estimate,
  NO_TEST,
  type Slope,
  type SlopeGrounds,
  testVerdict,
} from '../../result/result';
import { ERROR_RATE, VERDICT_LEVEL } from '../../statistics/levels';
import {
  crossProducts,
  link,
  type Observed,
  twoValuesOf,
} from '../../statistics/regression/observed';
import { namesOf } from '../../text/phrases';
import type { Fields, Inquiry } from '../question';

/** At two standard deviations from the mean, the slope is then a third less. */
const BENDING_BETA = 0.35;
/** The design effect on a slope of subjects that are in several groups (Scott and Holt 1982). */
function varianceInflation(groups: DataGroup[], k: number): number {
  const bySubject = new Map<number, { residual: number; covariate: number }[]>();
  for (const { subjects, observed, resultant } of groups) {
    const column = observed?.covariates[k] ?? [];
    const centre = mean(column);
    subjects?.means.forEach(({ id, direction }, i) => {
      bySubject.set(id, [
        ...(bySubject.get(id) ?? []),
        { residual: Math.sin(direction - resultant.direction), covariate: column[i] - centre },
      ]);
    });
  }
  const rows = [...bySubject.values()];
  const squares = (part: 'residual' | 'covariate'): number =>
    sum(rows.flat().map((row) => row[part] ** 2));
  const products = (part: 'residual' | 'covariate'): number =>
    sum(rows.map((own) => sum(own.map((row) => row[part])) ** 2)) - squares(part);
  const pairs = sum(rows.map(({ length }) => length * (length - 1)));
  const likeness = products('residual') / pairs / (squares('residual') / rows.flat().length);
  return Math.max(1, 1 + (likeness * products('covariate')) / squares('covariate'));
}

/** One fit's evidence on one of its slopes. */
interface Source extends FlatFit {
  /** The slope's index in that fit. */
  column: number;
  inflation: number;
  within: boolean;
}

/** If a covariate changes within subjects: the pair whose turns show most of that change. */
function withinSubjects(pairing: Pairing, name: string, pairs: Pair[]): Source | null {
  const candidates = pairs.flatMap(([a, b]) => {
    const turns = pairing.sharperTurns(a, b);
    const column = turns ? namesOf(turns.engine.covariates).indexOf(name) : -1;
    return turns && column >= 0 ? [{ ...turns, column, inflation: 1, within: true }] : [];
  });
  const changeIn = ({ engine, column }: Source): number =>
    crossProducts(engine.samples.groups[0].observed as Observed)[column][column];
  return greatest(candidates, changeIn) ?? null;
}

/** Takes the draws of β to the data's unit, in ascending order. */
type Turns = (chains: Float64Array[]) => Float64Array;

const turnsBy = (turnOf: (beta: number) => number): Turns =>
  onceFor((chains: Float64Array[]) => sortWithOrder(concatenate(chains).map(turnOf)).values);

/** The interval allows for the source's `inflation`. */
function sizeFrom(
  { column, inflation }: Source,
  fitted: Fitted,
  turnsOf: Turns,
  level: number,
): Estimate {
  const turns = turnsOf(fitted.draws().slopes[column]);
  const centre = mean(turns);
  const [lower, upper] = [(1 - level) / 2, (1 + level) / 2].map(
    (share) => centre + Math.sqrt(inflation) * (quantileOfSorted(turns, share) - centre),
  );
  return { mean: centre, lower, upper };
}

const varianceIn = ({ tests, column, inflation }: Source): number =>
  inflation * tests.slopes[column].variance;

function judgeSlope(
  { analysis, hypotheses, fitted, settings }: Inquiry,
  k: number,
): { slope: Partial<Slope>; grounds: SlopeGrounds } {
  const { pairing, samples, withheld } = analysis;
  const flat = analysis.flat();
  const { name, centre, sd, beta: peak } = flat.engine.covariates[k];
  const inflation =
    pairing.isShared && !flat.engine.modelsSubjects ? varianceInflation(samples.groups, k) : 1;
  const across = { ...flat, column: k, inflation, within: false };
  const inside = withinSubjects(pairing, name, hypotheses.pairs);
  const source = inside && varianceIn(inside) < varianceIn(across) ? inside : across;

  // A slope turns a mean, and a mean that falls between two peaks describes nothing.
  const { peaks } = analysis.assumptions();
  const haveMeans = !peaks.every(Boolean) && !peaks.some((shape) => shape?.withinSubjects);
  const slope = source.tests.slopes[source.column];
  const test = (!withheld && haveMeans && slope.test(source.inflation)) || NO_TEST;
  const isOriented = flat.tests.orientations.some(({ oriented }) => oriented === 'yes');
  const isWithin = source.within || Boolean(flat.fitted.draws().random?.ownSlopes[k]);
  const isSized =
    test.p !== null && (test.p < ERROR_RATE || isOriented || isWithin) && !slope.isAmbiguous();

  const values = source.within
    ? null
    : twoValuesOf(
        samples.groups.flatMap((group) => group.observed ?? []),
        k,
      );
  const perUnit = turnsBy((beta) => toSpan((2 * beta) / sd, samples.input));
  const turnsOf = values
    ? turnsBy((beta) => toSpan(link(beta * values[1]) - link(beta * values[0]), samples.input))
    : perUnit;
  const sizeIn = (posterior: Fitted, level: number): Estimate =>
    isSized ? sizeFrom(source, posterior, turnsOf, level) : NO_ESTIMATE;
  return {
    slope: {
      ...sizeFrom(across, fitted, perUnit, settings.level),
      reported: sizeIn(source.within ? source.fitted : fitted, settings.level),
      verdict: testVerdict(test) ?? 'withheld',
      p: test.p,
    },
    grounds: {
      ...test,
      ...sizeIn(source.fitted, VERDICT_LEVEL),
      between: values && [centre + sd * values[0], centre + sd * values[1]],
      bends: !values && !source.within && Math.abs(peak) > BENDING_BETA,
      within: source.within,
      widening: Math.sqrt(source.inflation),
    },
  };
}

export function testSlopes(inquiry: Inquiry): Fields {
  const judged = inquiry.analysis.engine.covariates.map((_, k) => judgeSlope(inquiry, k));
  return {
    slopes: judged.map(({ slope }) => slope),
    verdict: { grounds: { slopes: judged.map(({ grounds }) => grounds) } },
  };
}
