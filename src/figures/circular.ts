// The data and the fit on the circle.
import { VERDICT_LEVEL } from '../analysis/levels';
import type { Fit } from '../fit/fit';
import { detectGrid } from '../model/rounding';
import { pooledTally } from '../model/tally';
import { toRadians } from '../numerics/circle';
import { labelsOf } from '../result/labels';
import { quotedList, withCommas } from '../text/phrases';
import { givenText } from '../wording/format-angle';
import { percent } from '../wording/format-number';
import { dialTicks } from './axes';
import { bothEnds, type Dials, dialsOf, type Sample } from './dials';
import {
  type CircularFigure,
  CRITICAL_STYLE,
  EXPECTED_STYLE,
  groupStyle,
  type LegendEntry,
} from './figure';
import { MOST_VECTORS, sampleOf, showsSubjects } from './group-sample';
import { lookOf } from './look';

const MOST_OVERLAID = { unasked: 4, asked: 12 };
const MOST_DIALS = 60;

function dataSentence(perDot: number, bySubject: boolean, unit: string): string {
  if (perDot === 0)
    return 'The area of each sector follows its share of the group, and each circle has its own scale.';
  return `Each ${bySubject ? 'faint ' : ''}dot is ${perDot > 1 ? `up to ${withCommas(perDot)} ${unit}s` : `one ${unit}`}.`;
}

/** Only what is drawn. */
function describe(fit: Fit, samples: Sample[], perDot: number): string {
  const { input, model, groups } = fit.result;
  const bySubject = showsSubjects(fit);
  const has = (part: (sample: Sample) => unknown): boolean => samples.some(part);
  const [arcs, posteriors, curves] = [
    has(({ arcs: own }) => own.length),
    has(({ posterior }) => posterior.length),
    has(({ curve }) => curve.length),
  ];
  const outside = [
    has(({ arcs: own, peaks }) => own.length && !peaks.length) &&
      `the arc is the ${percent(model.level)} interval for a mean`,
    has(({ arcs: own, peaks }) => own.length && peaks.length) &&
      `a peak’s arc is its ${percent(VERDICT_LEVEL)} interval`,
    posteriors && 'the hump is the mean’s posterior',
  ].filter(Boolean);
  return [
    !input.summary &&
      dataSentence(
        perDot,
        bySubject,
        input.subjects && input.covariate.length ? 'subject' : 'observation',
      ),
    input.covariate.length > 0 &&
      `The angles are turned to what they would be at the mean of ${quotedList(input.covariate)}.`,
    bySubject &&
      'Each thin line is one subject’s mean, and reaches the ring only if its angles agree.',
    has(({ index }) => bySubject && (groups[index].subjects ?? 0) > MOST_VECTORS) &&
      `At most ${MOST_VECTORS} subjects of a group are drawn.`,
    has(({ arrow }) => arrow) &&
      (bySubject
        ? 'An arrow is the mean of a group’s subjects.'
        : 'An arrow points at a group’s sample mean, and reaches the ring only if all its angles agree.'),
    has(({ critical }) => critical) &&
      'An arrow that passes its dotted circle is significant at 5% by Rayleigh’s test.',
    curves && 'The thin curve is the fitted density.',
    outside.length > 0 && `Outside the ring, ${outside.join(', and ')}.`,
    (arcs || posteriors || curves) &&
      has(
        ({ index }) =>
          groups[index].oriented !== 'yes' &&
          ['even', 'one-peak', null].includes(groups[index].shape),
      ) &&
      'No fit is drawn for a group that is not oriented.',
    has(({ peaks }) => peaks.length) && 'Spokes mark a group’s peaks where it has several.',
    input.axial && 'Axes are drawn at both ends.',
    samples.length < groups.length && `The first ${samples.length} groups are shown.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function figureOf(fit: Fit, samples: Sample[], { dials, levels, perDot }: Dials): CircularFigure {
  const { input, model } = fit.result;
  const alone = dials.length === 1;
  const expected = model.expected === null ? [] : [model.expected];
  const labels = labelsOf(fit.result, 28);
  const entryFor = ({ index, count }: Sample): LegendEntry => ({
    ...groupStyle(index, perDot ? 'points' : 'line'),
    dash: samples.length > 1 ? index : undefined,
    label: `${labels[index]} (${count})`,
  });
  return {
    kind: 'circular',
    id: alone ? 'directions' : 'directions-by-group',
    title: alone ? 'Data and fit' : 'Data and fit, by group',
    description: describe(fit, samples, perDot),
    legend: [
      ...(alone ? samples.map(entryFor) : []),
      ...expected.map((value) => ({
        ...EXPECTED_STYLE,
        label: `Expected, ${givenText(value, input, 'direction')}`,
      })),
      ...(samples.some(({ critical }) => critical)
        ? [{ ...CRITICAL_STYLE, label: 'Rayleigh p = 0.05' }]
        : []),
    ],
    expected: expected.flatMap((value) => bothEnds(toRadians(value, input), input.axial ? 2 : 1)),
    orientation: model.orientation,
    ticks: dialTicks(input),
    levels,
    dials,
    ...lookOf(fit).paper,
  };
}

/**
 * The main figure first. Unless the user has chosen, a few groups are overlaid and then also drawn
 * apart.
 */
export function circularFigures(fit: Fit): CircularFigure[] {
  const { analysis, plot } = fit;
  const look = lookOf(fit);
  const samples = look.order.slice(0, MOST_DIALS).map((j) => sampleOf(fit, j, look));
  const raw = analysis.samples.groups.flatMap(({ subjects }) => subjects?.raw?.tally ?? []);
  const grid = raw.length ? detectGrid(pooledTally(raw)) : analysis.samples.grid;
  const drawn = (sets: Sample[][]): Dials =>
    dialsOf(sets, fit.result.input.axial ? 2 : 1, grid, plot.plotData);
  const apart = (): CircularFigure =>
    figureOf(fit, samples, drawn(samples.map((sample) => [sample])));
  const isAsked = plot.plotLayout === 'overlaid';
  if (
    samples.length === 1 ||
    plot.plotLayout === 'apart' ||
    samples.length > MOST_OVERLAID[isAsked ? 'asked' : 'unasked']
  )
    return [apart()];
  const overlaid = drawn([samples]);
  if (isAsked) return [figureOf(fit, samples, overlaid)];
  // Roses hide each other.
  return overlaid.perDot ? [figureOf(fit, samples, overlaid), apart()] : [apart()];
}
