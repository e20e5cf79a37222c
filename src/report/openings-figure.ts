// The paper's Figure 2: how each sampler sets out.
import { angleAxis, numberAxis } from '../figures/axes';
import type { Axis, Colour, Plot, XyFigure } from '../figures/figure';
import { GUIDE, padded } from '../figures/series';
import { type Compared, OPENING_ITERATIONS } from '../fit/compare';
import { extent, indices } from '../numerics/arrays';
import { toSpan } from '../numerics/circle';
import { SAMPLER_TITLES } from '../samplers/names';
import { shortName } from '../text/short-names';

export function openingsFigure({
  comparison: { input, samplers },
  model,
  openings,
}: Compared): XyFigure {
  const { direction } = model.updated[0];
  const nameOf = (kind: string): string =>
    shortName(
      samplers[0].parameters.find((parameter) => parameter.kind === kind)?.name ?? kind,
      18,
    );
  const means = openings.map(({ offsets }) =>
    Array.from(offsets, (offset) => toSpan(direction + offset, input)),
  );
  const kappas = openings.map(({ kappa }) => Array.from(kappa));
  const meanAxis = angleAxis(nameOf('mu'), ...padded(extent(means.flat())), input, 'direction');
  const kappaAxis = numberAxis(nameOf('kappa'), ...padded(extent(kappas.flat())));
  const x = indices(OPENING_ITERATIONS).map((i) => i + 1);
  const trace = (title: string, y: number[], axis: Axis, exact: number, colour: Colour): Plot => ({
    title,
    x: numberAxis('Iteration', 0, OPENING_ITERATIONS),
    y: axis,
    series: [
      { kind: 'line', colour, width: 0.9, x, y },
      { ...GUIDE, colour: 'ink', x: [0, OPENING_ITERATIONS], y: [exact, exact] },
    ],
  });
  return {
    kind: 'xy',
    id: 'first-iterations',
    title: `The first ${OPENING_ITERATIONS} iterations`,
    columns: 2,
    height: 170,
    legend: [{ ...GUIDE, colour: 'ink', label: 'Exact posterior mean' }],
    description:
      'One chain of each sampler from the same starting κ, with no burn-in or thinning: the first group’s mean, then the concentration. A sampler that mixes well fills a band around the dashed line at once.',
    plots: openings.flatMap(({ sampler }, i) => [
      trace(SAMPLER_TITLES[sampler], means[i], meanAxis, toSpan(direction, input), 'group-0'),
      trace(SAMPLER_TITLES[sampler], kappas[i], kappaAxis, model.posteriors[0].kappaMean, 'muted'),
    ]),
  };
}
