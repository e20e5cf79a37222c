import { greatest } from 'd3-array';
import type { Analysis } from '../../analysis/analysis';
import type { Pairing } from '../../analysis/pairing';
import type { DataGroup } from '../../data/dataset';
import type { Pair } from '../../design/hypotheses';
import type { FlatFit } from '../../engines/flat-fit';
import { slopeDraws } from '../../engines/parameters';
import { ERROR_RATE, VERDICT_LEVEL } from '../../model/levels';
import { crossProducts, link, type Observed, twoValuesOf } from '../../model/regression/observed';
import { concatenate, mean, sum } from '../../numerics/arrays';
import { toSpan } from '../../numerics/circle';
import { quantilesOf } from '../../numerics/sorting';
import { NO_ESTIMATE } from '../../result/estimate';
import { type Estimate, NO_TEST, type SlopeGrounds, testVerdict } from '../../result/result';
import { namesOf } from '../../text/phrases';
import type { Fields, Inquiry } from '../question';

/** At two standard deviations from the mean, the slope is then a third less. */
const BENDING_BETA = 0.35;
/** A subject that is in several groups says less about a slope than as many subjects would. */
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

function slopeEstimate(chains: Float64Array[], level: number): Estimate {
  const all = concatenate(chains);
  const [lower, upper] = quantilesOf(all, (1 - level) / 2, (1 + level) / 2);
  return { mean: mean(all), lower, upper };
}

function sizeFrom(
  { fitted, column, inflation }: Source,
  turnOf: (beta: number) => number,
): Estimate {
  const chains = fitted.draws().slopes[column].map((chain) => chain.map(turnOf));
  const { mean: centre, lower, upper } = slopeEstimate(chains, VERDICT_LEVEL);
  const widened = (end: number | null): number =>
    (centre ?? 0) + Math.sqrt(inflation) * ((end ?? 0) - (centre ?? 0));
  return { mean: centre, lower: widened(lower), upper: widened(upper) };
}

const varianceIn = ({ tests, column, inflation }: Source): number =>
  inflation * tests.slopes[column].variance;

function slopeGrounds({ flat, pairing, assumptions }: Analysis, pairs: Pair[]): SlopeGrounds[] {
  const fit = flat();
  const hasDirection = fit.tests.orientations.some(({ oriented }) => oriented === 'yes');
  const { peaks } = assumptions();
  // A slope turns a mean, and a mean that falls between two peaks describes nothing.
  const haveMeans = !peaks.every(Boolean) && !peaks.some((shape) => shape?.withinSubjects);
  const { input, groups } = pairing.samples;
  return fit.engine.covariates.map(({ name, centre, sd, beta: peak }, k) => {
    const across = {
      ...fit,
      column: k,
      inflation: pairing.isShared ? varianceInflation(groups, k) : 1,
      within: false,
    };
    const inside = withinSubjects(pairing, name, pairs);
    const source = inside && varianceIn(inside) < varianceIn(across) ? inside : across;
    const slope = source.tests.slopes[source.column];
    const test = (haveMeans && slope.test(source.inflation)) || NO_TEST;
    const values = source.within
      ? null
      : twoValuesOf(
          groups.flatMap((group) => group.observed ?? []),
          k,
        );
    const turnOf = (beta: number): number =>
      toSpan(values ? link(beta * values[1]) - link(beta * values[0]) : (2 * beta) / sd, input);
    const isSized =
      test.p !== null &&
      (test.p < ERROR_RATE || hasDirection || source.within) &&
      !slope.isAmbiguous();
    return {
      ...test,
      ...(isSized ? sizeFrom(source, turnOf) : NO_ESTIMATE),
      between: values && [centre + sd * values[0], centre + sd * values[1]],
      bends: !values && !source.within && Math.abs(peak) > BENDING_BETA,
      within: source.within,
      widening: Math.sqrt(source.inflation),
    };
  });
}

export function testSlopes({ analysis, hypotheses, fitted, settings }: Inquiry): Fields {
  const { engine } = analysis;
  const grounds = analysis.withheld ? [] : slopeGrounds(analysis, hypotheses.pairs);
  return {
    slopes: engine.covariates.map((_, k) => ({
      ...slopeEstimate(slopeDraws(fitted.draws(), engine)[k], settings.level),
      verdict: testVerdict(grounds.at(k) ?? null) ?? 'withheld',
      p: grounds.at(k)?.p ?? null,
    })),
    verdict: { grounds: { slopes: grounds } },
  };
}
