// Where to propose the slopes: a mixture of Student laws on the posterior's peaks, with a little of
// the prior to reach anywhere else.
import { indices, sum } from '../numerics/arrays';
import { cholesky, diagonal, dot, type Matrix } from '../numerics/matrix';
import { Random } from '../numerics/random';
import type { Deviance } from '../statistics/regression/deviance';
import type { Peak } from '../statistics/regression/peaks';

const FREEDOM = 8;
const LEAST_WEIGHT = 0.02;
const PILOT = { first: 200, later: 2000, rounds: 3 };
/** With a pilot this efficient, the peaks describe the posterior well. */
const GOOD_ENOUGH = 0.6;
/** In deviance, against uniform angles. */
const CERTAIN = 40;

interface Component {
  beta: number[];
  spread: Matrix;
  weight: number;
}

export class SlopeProposal {
  readonly components: Component[];
  private readonly heights: number[];
  private readonly scratch: Float64Array;

  constructor(components: Component[]) {
    const total = sum(components.map(({ weight }) => weight));
    const floored = components.map(({ weight }) => Math.max(LEAST_WEIGHT, weight / total));
    this.components = components.map((component, i) => ({
      ...component,
      weight: floored[i] / sum(floored),
    }));
    this.heights = this.components.map(({ weight, spread }) =>
      spread.reduce((height, row, k) => height / row[k], weight),
    );
    this.scratch = new Float64Array(components[0].beta.length);
  }

  /** From the first component alone, if `main`. */
  draw(random: Random, into: Float64Array, main = false): void {
    const { components, scratch } = this;
    let chosen = 0;
    for (
      let left = main ? 0 : random.uniform();
      chosen < components.length - 1 && (left -= components[chosen].weight) > 0;
    )
      chosen++;
    const { beta, spread } = components[chosen];
    const stretch = Math.sqrt(FREEDOM / (2 * random.gamma(FREEDOM / 2)));
    for (let k = 0; k < into.length; k++) {
      scratch[k] = stretch * random.normal();
      let value = beta[k];
      for (let i = 0; i <= k; i++) value += spread[k][i] * scratch[i];
      into[k] = value;
    }
  }

  /** Up to a constant. */
  density(beta: Float64Array): number {
    let total = 0;
    for (let i = 0; i < this.components.length; i++) total += this.densityFrom(i, beta);
    return total;
  }

  densityFrom(component: number, at: Float64Array): number {
    const { beta, spread } = this.components[component];
    const { scratch } = this;
    let distance = 0;
    for (let k = 0; k < at.length; k++) {
      let left = at[k] - beta[k];
      for (let i = 0; i < k; i++) left -= spread[k][i] * scratch[i];
      scratch[k] = left / spread[k][k];
      distance += scratch[k] * scratch[k];
    }
    return (
      this.heights[component] *
      Math.exp(-0.5 * (FREEDOM + at.length) * Math.log1p(distance / FREEDOM))
    );
  }
}

interface Pilot {
  points: Float64Array[];
  /** Importance weights, which add up to 1. */
  weights: number[];
  /** The share of the points that they are worth. */
  efficiency: number;
}

function pilotOf(
  proposal: SlopeProposal,
  deviance: Deviance,
  top: number,
  size: number,
  random: Random,
): Pilot {
  const points = indices(size).map(() => new Float64Array(deviance.dimension));
  const ratios = points.map((point) => {
    proposal.draw(random, point);
    return Math.exp((top - deviance.at(point)) / 2) / proposal.density(point);
  });
  const total = sum(ratios);
  const weights = ratios.map((ratio) => ratio / total);
  return { points, weights, efficiency: 1 / (size * sum(weights.map((weight) => weight ** 2))) };
}

/**
 * One step of expectation-maximisation. Each law keeps a part of its old shape, so that a few heavy
 * points cannot collapse it.
 */
function refitted(proposal: SlopeProposal, { points, weights }: Pilot): SlopeProposal {
  const densities = points.map((point) => proposal.density(point));
  const components = proposal.components.map((old, i): Component => {
    const shares = points.map(
      (point, n) => (weights[n] * proposal.densityFrom(i, point)) / densities[n],
    );
    const weight = sum(shares);
    if (i === proposal.components.length - 1 || !(weight > 0)) return { ...old, weight };
    const worth = weight ** 2 / sum(shares.map((share) => share ** 2));
    const trust = worth / (worth + 5 * old.beta.length);
    const average = (of: (point: Float64Array) => number): number =>
      sum(points.map((point, n) => shares[n] * of(point))) / weight;
    const beta = old.beta.map((value, k) => value + trust * (average((point) => point[k]) - value));
    const covariance = (a: number, b: number): number =>
      trust * average((point) => (point[a] - beta[a]) * (point[b] - beta[b])) +
      (1 - trust) * dot(old.spread[a], old.spread[b]);
    return {
      beta,
      weight,
      spread: cholesky(beta.map((_, a) => beta.map((_, b) => covariance(a, b)))),
    };
  });
  return new SlopeProposal(components);
}

/** It is tuned before the chains start, from a stream of its own, and then never changes. */
export function tunedProposal(
  deviance: Deviance,
  peaks: Peak[],
): { proposal: SlopeProposal; efficiency: number } {
  const [main] = peaks;
  const random = new Random('proposal');
  const prior = { beta: main.beta.map(() => 0), spread: diagonal(main.beta.length, 1), weight: 0 };
  const onPeaks = peaks.map((peak) => ({
    ...peak,
    weight: Math.exp((main.deviance - peak.deviance) / 2),
  }));
  let proposal = new SlopeProposal([...onPeaks, prior]);
  let pilot = pilotOf(proposal, deviance, main.deviance, PILOT.first, random);
  // A fit that is far from certain has long tails, which the first pilot may miss.
  if (pilot.efficiency >= GOOD_ENOUGH && main.deviance < -CERTAIN)
    return { proposal, efficiency: pilot.efficiency };
  const wider = {
    ...main,
    spread: main.spread.map((row) => row.map((value) => 2.5 * value)),
    weight: 0.5,
  };
  proposal = new SlopeProposal([...onPeaks, wider, { ...prior, weight: 0.2 }]);
  for (let round = 0; round < PILOT.rounds; round++) {
    pilot = pilotOf(proposal, deviance, main.deviance, PILOT.later, random);
    proposal = refitted(proposal, pilot);
  }
  return { proposal, efficiency: pilot.efficiency };
}
