// Four views of one parameter's draws.
import type { Fit } from '../analysis/analysis';
import { autocovariance } from '../draws/autocovariance';
import { posteriorOf } from '../engines/model';
import { hasExactPosterior, type Parameter } from '../engines/parameters';
import { concatenate, extent, indices } from '../numerics/arrays';
import { toSpan } from '../numerics/circle';
import { quantilesOf, sortWithOrder } from '../numerics/sorting';
import { shortName } from '../text/short-names';
import { angleAxis, bareAxis, numberAxis } from './axes';
import type { Axis, Plot, Series, Style, XyFigure } from './figure';
import { curve, GUIDE, padded, steps, tallest } from './series';

const MOST_CHAINS = 8;
const TRACE_STRETCHES = 120;
const DENSITY_BINS = 40;
const RANK_BINS = 20;
const MOST_LAGS = 40;
const EXACT: Style = { kind: 'line', colour: 'ink', width: 1.8 };

const chainStyle = (chain: number): Style => ({
  kind: 'line',
  colour: `chain-${chain}`,
  dash: chain,
  width: 1.3,
});

/** How a parameter's draws are put on an axis, and its exact density in the draws' own terms. */
interface View {
  place(draw: number): number;
  axis(title: string, from: number, to: number): Axis;
  density: ((draw: number) => number) | null;
  /** Holds nearly all the exact posterior. */
  bulk: [number, number];
}

const isOfGroups = ({ kind }: Parameter): boolean => kind === 'mu' || kind === 'kappa';

function viewOf(parameter: Parameter, fit: Fit): View {
  if (hasExactPosterior(fit.parameters)) return exactView(parameter, fit);
  const bulk = padded(quantilesOf(concatenate(parameter.chains), 0.001, 0.999));
  return {
    ...(isOfGroups(parameter)
      ? exactView(parameter, fit)
      : { place: (draw) => draw, axis: numberAxis }),
    density: null,
    bulk,
  };
}

function exactView({ kind, group, shift }: Parameter, { model, result: { input } }: Fit): View {
  const posterior = posteriorOf(model, group ?? 0);
  if (kind === 'kappa')
    return {
      place: (draw) => draw,
      axis: numberAxis,
      density: (draw) => posterior.kappa.density(draw),
      bulk: posterior.kappaInterval(0.998),
    };
  const { direction, length } = model.updated[group ?? 0];
  const law = posterior.meanLaw(length);
  const half = law.halfWidth(0.998);
  return {
    place: (draw) => toSpan(direction + shift + draw, input),
    axis: (title, from, to) => angleAxis(title, from, to, input, 'direction'),
    density: (draw) => law.density(shift + draw),
    bulk: [Math.max(-Math.PI, -half - shift), Math.min(Math.PI, half - shift)],
  };
}

/**
 * The lowest and highest draw of each stretch, in their order, so that thinning hides no excursion.
 */
export function thinnedTrace(chain: Float64Array, stretches: number = TRACE_STRETCHES): number[] {
  if (chain.length <= 2 * stretches) return indices(chain.length);
  return indices(stretches).flatMap((stretch) => {
    const [from, to] = [stretch, stretch + 1].map((edge) =>
      Math.floor((edge * chain.length) / stretches),
    );
    let [low, high] = [from, from];
    for (let i = from; i < to; i++) {
      if (chain[i] < chain[low]) low = i;
      if (chain[i] > chain[high]) high = i;
    }
    return [Math.min(low, high), Math.max(low, high)];
  });
}

function tracePlot(name: string, chains: Float64Array[], view: View): Plot {
  const series = chains.map((chain, c): Series => {
    const kept = thinnedTrace(chain);
    return {
      ...chainStyle(c),
      dash: 0,
      width: 0.8,
      opacity: 0.7,
      x: kept.map((i) => i + 1),
      y: kept.map((i) => view.place(chain[i])),
    };
  });
  return {
    title: 'Trace',
    x: numberAxis('Draw', 0, chains[0].length),
    y: view.axis(name, ...padded(extent(series.flatMap((each) => each.y)))),
    series,
  };
}

function histogram(values: Float64Array, from: number, to: number, bins: number): number[] {
  const counts = new Array<number>(bins).fill(0);
  const perUnit = bins / (to - from);
  for (let i = 0; i < values.length; i++)
    if (values[i] >= from && values[i] < to)
      counts[Math.min(bins - 1, Math.floor((values[i] - from) * perUnit))]++;
  return counts;
}

function densityPlot(name: string, draws: Float64Array, view: View, bars: Style): Plot {
  // A chain that is stuck far from the posterior must still be seen.
  const [least, most] = extent(draws);
  const strayed = histogram(draws, ...view.bulk, 1)[0] < 0.98 * draws.length;
  const [from, to] = strayed
    ? [Math.min(least, view.bulk[0]), Math.max(most, view.bulk[1])]
    : view.bulk;
  const width = (to - from) / DENSITY_BINS;
  const heights = histogram(draws, from, to, DENSITY_BINS).map(
    (count) => count / (draws.length * width),
  );
  const series = [
    steps(from, width, heights, bars),
    ...(view.density
      ? [curve(Math.max(from, view.bulk[0]), Math.min(to, view.bulk[1]), view.density, EXACT)]
      : []),
  ].map((each) => ({ ...each, x: each.x.map(view.place) }));
  return {
    title: 'Posterior density',
    x: view.axis(name, view.place(from), view.place(to)),
    y: bareAxis('Density', tallest(series)),
    series,
  };
}

function autocorrelationPlot(chains: Float64Array[]): Plot {
  const lags = indices(Math.min(MOST_LAGS + 1, chains[0].length));
  const series = chains.map((chain, c): Series => {
    const covariances = lags.map(autocovariance(chain));
    return {
      ...chainStyle(c),
      x: lags,
      y: covariances.map((covariance) => (covariances[0] > 0 ? covariance / covariances[0] : 1)),
    };
  });
  const lowest = Math.min(-0.1, ...series.flatMap((each) => each.y));
  return {
    title: 'Autocorrelation',
    x: numberAxis('Lag', 0, lags.length - 1),
    y: numberAxis('Correlation', lowest, 1.05),
    series: [{ ...GUIDE, x: [0, lags.length - 1], y: [0, 0] }, ...series],
  };
}

/**
 * For each chain, how many of its draws fall in each equal band of ranks. Ties share their average
 * rank.
 */
function rankCounts(chains: Float64Array[]): number[][] {
  const { values, order } = sortWithOrder(concatenate(chains));
  const counts = chains.map(() => new Array<number>(RANK_BINS).fill(0));
  for (let from = 0, to = 0; from < values.length; from = to) {
    while (to < values.length && values[to] === values[from]) to++;
    const bin = Math.floor((RANK_BINS * (from + to)) / (2 * values.length));
    for (let i = from; i < to; i++) counts[Math.floor(order[i] / chains[0].length)][bin]++;
  }
  return counts;
}

function rankPlot(chains: Float64Array[]): Plot {
  const series = rankCounts(chains)
    .slice(0, MOST_CHAINS)
    .map((counts, c) => steps(0, 100 / RANK_BINS, counts, chainStyle(c)));
  const even = chains[0].length / RANK_BINS;
  return {
    title: 'Ranks',
    x: numberAxis('Rank among all draws (%)', 0, 100),
    y: numberAxis('Draws', 0, 1.15 * tallest(series)),
    series: [{ ...GUIDE, x: [0, 100], y: [even, even] }, ...series],
  };
}

export function chainsFigure(parameter: Parameter, fit: Fit, labels: string[]): XyFigure {
  const { kind, group, chains } = parameter;
  const view = viewOf(parameter, fit);
  const name =
    group === null || !isOfGroups(parameter)
      ? shortName(parameter.name, 28)
      : `${parameter.name[0]}[${labels[group]}]`;
  const shown = chains.slice(0, MOST_CHAINS);
  const bars: Style = {
    kind: 'area',
    colour: group === null || !isOfGroups(parameter) ? 'muted' : `group-${group}`,
    opacity: 0.5,
  };
  return {
    kind: 'xy',
    id: `chains-${kind}${group === null ? '' : `-${group + 1}`}`,
    title: `Draws of ${name}`,
    columns: 2,
    height: 220,
    description: `The trace, density, autocorrelation and ranks of the draws of ${name}. In a sound run the chains overlap, ${view.density ? 'the bars follow the exact curve, ' : ''}the autocorrelation falls to zero and the ranks are level.`,
    legend: [
      ...shown.map((_, c) => ({ ...chainStyle(c), label: `Chain ${c + 1}` })),
      { ...bars, label: 'All draws' },
      ...(view.density ? [{ ...EXACT, label: 'Exact posterior' }] : []),
    ],
    plots: [
      tracePlot(name, shown, view),
      densityPlot(name, concatenate(chains), view, bars),
      autocorrelationPlot(shown),
      rankPlot(chains),
    ],
  };
}
