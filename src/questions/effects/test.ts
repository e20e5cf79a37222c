import { transpose } from 'd3-array';
import type { Analysis } from '../../analysis/analysis';
import { hasOneMean } from '../../analysis/checks/assumptions';
import type { MixedDesign } from '../../analysis/factors';
import type { Fitted } from '../../engines/engine';
import { ExactEngine } from '../../engines/exact/engine';
import { type FlatFit, flatFitOf } from '../../engines/flat-fit';
import { saysTreatment } from '../../input/columns/vocabulary';
import { VERDICT_LEVEL } from '../../model/levels';
import { toSpan, wrapSigned } from '../../numerics/circle';
import { NO_ESTIMATE } from '../../result/estimate';
import {
  type Estimate,
  type Factor,
  type MaybeTest,
  NO_TEST,
  testVerdict,
} from '../../result/result';
import { namesOf } from '../../text/phrases';
import type { Fields, Inquiry } from '../question';
import { averageTurn, betweenGroups, crossedTerms, type Term } from './terms';

/** An effect, with the fit whose means it combines. */
interface PlacedTerm extends Term {
  flat: FlatFit;
  /** The posterior that its size is reported from. */
  shown: Fitted;
  /** True if all of those means exist. */
  isTestable: boolean;
}

interface Layout {
  /** The first factor, the second and their interaction. */
  terms: PlacedTerm[];
  /** The factor whose effect is told at each level of the other. */
  acting: number;
  /** Those effects, in radians, if it has two levels. Null where a mean is missing. */
  steps: (number | null)[];
}

/** A treatment's effect is easier to describe than a trait's, and so is one of two levels. */
function actingFactor(factors: Factor[]): number {
  const [first, second] = factors.map(
    ({ name, levels }) => Number(levels.length === 2) + 2 * Number(saysTreatment(name)),
  );
  return first > second ? 0 : 1;
}

function crossedLayout({ analysis, fitted }: Inquiry, cells: number[][]): Layout {
  const flat = analysis.flat();
  const hasMean = (j: number): boolean => hasOneMean(flat.tests, analysis.assumptions().peaks, j);
  const directionOf = (j: number): number => analysis.samples.groups[j].resultant.direction;
  const isTestable = cells.flat().every(hasMean);
  const acting = actingFactor(analysis.design.factors);
  const lines = acting === 1 ? cells : transpose<number>(cells);
  return {
    terms: crossedTerms(cells).map((term) => ({ ...term, flat, shown: fitted, isTestable })),
    acting,
    steps:
      lines[0].length > 2
        ? []
        : lines.map((line) =>
            line.every(hasMean) ? directionOf(line[1]) - directionOf(line[0]) : null,
          ),
  };
}

/** As in a paired contrast, turns and midpoints take no prior, and each group has its own κ. */
function mixedLayout({ samples, assumptions, withheld }: Analysis, design: MixedDesign): Layout {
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
  return {
    terms: [
      ...(design.within === 1 ? mainEffects : mainEffects.reverse()),
      placed(betweenGroups(length), turns),
    ],
    acting: design.within,
    steps: haveMeans(turns).map((hasMean, j) =>
      hasMean ? design.turns[j].resultant.direction : null,
    ),
  };
}

/** An effect has a size if it has one degree of freedom. */
function sizeOf({ weights, unwrap }: Term, fitted: Fitted, level: number): Estimate {
  const directions = fitted.model.updated.map(({ direction }) => direction);
  return weights.length === 1
    ? fitted.contrast(weights[0], unwrap(directions), level)
    : NO_ESTIMATE;
}

function groundsOf(term: PlacedTerm): Estimate & MaybeTest {
  const { weights, unwrap, flat, isTestable } = term;
  const directions = flat.engine.samples.groups.map(({ resultant }) => resultant.direction);
  const test = isTestable && flat.tests.contrasts?.(weights, unwrap(directions));
  return test
    ? { ...test, ...sizeOf(term, flat.fitted, VERDICT_LEVEL) }
    : { ...NO_TEST, ...NO_ESTIMATE };
}

export function testEffects(inquiry: Inquiry): Fields {
  const { analysis, settings } = inquiry;
  const { design, samples, withheld } = analysis;
  const { factors } = design;
  const empty = {
    factors,
    uncomputed: null,
    emptyCells: [],
    cells: [],
    effects: [],
    acting: 1,
    steps: [],
  };
  if (design.kind === 'one-way') {
    const { uncomputed, emptyCells = [] } = design;
    const grounds = factors.length ? { ...empty, uncomputed, emptyCells } : null;
    return { effects: [], verdict: { grounds: { design: grounds } } };
  }
  const { terms, acting, steps } =
    design.kind === 'mixed' ? mixedLayout(analysis, design) : crossedLayout(inquiry, design.cells);
  const effects = terms.map(groundsOf);
  // Turns of about half a circle are all told the same way round.
  const first = wrapSigned(steps.find((step) => step !== null) ?? 0);
  const tested = {
    effects,
    acting,
    uncomputed: terms.every(({ isTestable }) => isTestable) ? null : ('unoriented' as const),
    steps: steps.map((step) =>
      step === null ? null : toSpan(first + wrapSigned(step - first), samples.input),
    ),
  };
  return {
    effects: terms.map((term, i) => ({
      factors: namesOf(i < factors.length ? [factors[i]] : factors),
      verdict: testVerdict(effects[i]) ?? 'withheld',
      p: effects[i].p,
      ...sizeOf(term, term.shown, settings.level),
    })),
    verdict: { grounds: { design: { ...empty, cells: design.cells, ...(!withheld && tested) } } },
  };
}
