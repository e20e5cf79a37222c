import type { Analysis } from '../../analysis/analysis';
import { GROUP_JOINER } from '../../data/dataset';
import type { SplitPlot } from '../../design/factors';
import {
  averageTurn,
  betweenGroups,
  completeSlices,
  crossedTerm,
  factorSets,
  type Term,
} from '../../design/terms';
import { comparableSets, isDefined } from '../../engines/comparable';
import type { Fitted } from '../../engines/engine';
import { ExactEngine } from '../../engines/exact/engine';
import { type FlatFit, flatFitOf } from '../../engines/flat-fit';
import { saysTreatment } from '../../input/columns/vocabulary';
import { type Scale, toSpan, wrapSigned } from '../../numerics/circle';
import { dot } from '../../numerics/matrix';
import { NO_ESTIMATE } from '../../result/estimate';
import {
  type EffectGrounds,
  type Estimate,
  type Factor,
  NO_TEST,
  testVerdict,
  type Uncomputed,
} from '../../result/result';
import { VERDICT_LEVEL } from '../../statistics/levels';
import type { Fields, Inquiry } from '../question';

/** An effect, with the fit whose means it combines. */
interface PlacedTerm extends Term {
  flat: FlatFit;
  /** The posterior that its size is reported from. */
  shown: Fitted;
  /** True if all of those means exist. */
  isTestable: boolean;
}

interface PlacedEffect {
  /** Null if empty cells leave nothing to compare. */
  term: PlacedTerm | null;
  among?: string[];
  acting?: number;
  /** In radians. Null where a mean is missing. */
  steps?: (number | null)[];
}

/** A treatment's effect is easier to describe than a trait's, and so is one of two levels. */
function actingFactor(factors: Factor[], pair: number[]): number {
  const [first, second] = pair.map(
    (i) => Number(factors[i].levels.length === 2) + 2 * Number(saysTreatment(factors[i].name)),
  );
  return pair[first > second ? 0 : 1];
}

const directionsIn = ({ model }: Fitted): number[] =>
  model.updated.map(({ direction }) => direction);

function crossedEffects({ analysis, fitted }: Inquiry): PlacedEffect[] {
  const { design, pairing, assumptions } = analysis;
  const { factors, levels } = design;
  const flat = analysis.flat();
  const sets = comparableSets(pairing, flat.tests, assumptions().peaks);
  const isTestable = ({ weights }: Term): boolean => weights.every((row) => isDefined(row, sets));
  function stepsOf(acting: number, other: number, slices: number[][]): PlacedEffect['steps'] {
    if (factors[acting].levels.length > 2) return [];
    return factors[other].levels.map((_, level) => {
      const lines = slices.map((slice) => slice.filter((j) => levels[j][other] === level));
      const step = crossedTerm(design, [acting], lines);
      return isTestable(step) ? dot(step.weights[0], step.unwrap(directionsIn(flat.fitted))) : null;
    });
  }
  return factorSets(factors.length).map((own) => {
    const slices = completeSlices(design, own);
    if (slices.length === 0) return { term: null };
    const term = crossedTerm(design, own, slices);
    const among = slices.map(([j]) =>
      factors
        .flatMap((factor, i) => (own.includes(i) ? [] : factor.levels[levels[j][i]]))
        .join(GROUP_JOINER),
    );
    const acting = own.length === 2 ? actingFactor(factors, own) : null;
    return {
      term: { ...term, flat, shown: fitted, isTestable: isTestable(term) },
      ...(design.emptyCells.length > 0 && { among }),
      ...(acting !== null && { acting, steps: stepsOf(acting, own[0] + own[1] - acting, slices) }),
    };
  });
}

/** As in a paired contrast, turns and midpoints take no prior, and each group has its own κ. */
function splitPlotEffects(
  { samples, assumptions, withheld }: Analysis,
  design: SplitPlot,
): PlacedEffect[] {
  const [turns, midpoints] = [design.turns, design.midpoints].map((groups) =>
    flatFitOf(new ExactEngine(samples.derived(groups)), true),
  );
  const subjectsHaveMeans =
    !withheld && !assumptions().peaks.some((shape) => shape?.withinSubjects);
  const haveMeans = ({ tests }: FlatFit): boolean[] =>
    tests.orientations.map(({ oriented }) => subjectsHaveMeans && oriented === 'yes');
  const placed = (term: Term, flat: FlatFit): PlacedTerm => ({
    ...term,
    flat,
    shown: flat.fitted,
    isTestable: haveMeans(flat).every(Boolean),
  });
  const { length } = design.turns;
  const mainEffects = [
    placed(betweenGroups(length), midpoints),
    placed(averageTurn(length), turns),
  ];
  const steps = haveMeans(turns).map((hasMean, j) =>
    hasMean ? design.turns[j].resultant.direction : null,
  );
  return [
    ...(design.within === 1 ? mainEffects : mainEffects.reverse()).map((term) => ({ term })),
    { term: placed(betweenGroups(length), turns), acting: design.within, steps },
  ];
}

/** An effect has a size if it has one degree of freedom. */
function sizeOf({ weights, unwrap }: Term, fitted: Fitted, level: number): Estimate {
  return weights.length === 1
    ? fitted.contrast(weights[0], unwrap(directionsIn(fitted)), level)
    : NO_ESTIMATE;
}

function groundsOf({ term, steps, ...place }: PlacedEffect, scale: Scale): EffectGrounds {
  const test =
    term?.isTestable &&
    term.flat.tests.contrasts(term.weights, term.unwrap(directionsIn(term.flat.fitted)));
  // Turns of about half a circle are all told the same way round.
  const first = wrapSigned(steps?.find((step) => step !== null) ?? 0);
  const inUnit = (step: number | null): number | null =>
    step === null ? null : toSpan(first + wrapSigned(step - first), scale);
  return {
    ...(test
      ? { ...test, ...sizeOf(term, term.flat.fitted, VERDICT_LEVEL) }
      : { ...NO_TEST, ...NO_ESTIMATE }),
    ...place,
    ...(steps && { steps: steps.map(inUnit) }),
  };
}

export function testEffects(inquiry: Inquiry): Fields {
  const { analysis, settings } = inquiry;
  const { samples, withheld } = analysis;
  const { splitPlot, ...design } = analysis.design;
  const { factors } = design;
  const untested = { ...design, effects: [], acting: 1, steps: [] };
  if (factors.length === 0 || design.uncomputed)
    return { effects: [], verdict: { grounds: { design: factors.length ? untested : null } } };
  const placed = splitPlot ? splitPlotEffects(analysis, splitPlot) : crossedEffects(inquiry);
  const effects = placed.map((effect) => groundsOf(effect, samples.input));
  const causes: Uncomputed[] = placed.flatMap(({ term }) =>
    term?.isTestable ? [] : term ? 'unoriented' : 'empty-cell',
  );
  const { acting = 1, steps = [] } = factors.length === 2 ? effects[2] : {};
  const tested = { effects, acting, steps, uncomputed: causes.at(-1) ?? null };
  return {
    effects: factorSets(factors.length).map((own, i) => {
      const { term } = placed[i];
      return {
        factors: own.map((factor) => factors[factor].name),
        verdict: testVerdict(effects[i]) ?? 'withheld',
        p: effects[i].p,
        ...(term ? sizeOf(term, term.shown, settings.level) : NO_ESTIMATE),
      };
    }),
    verdict: { grounds: { design: { ...untested, ...(!withheld && tested) } } },
  };
}
