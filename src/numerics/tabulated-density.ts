import { lastAtMost, sum } from './arrays';
import { evaluate, integrate, interpolate, NODES, WEIGHTS } from './chebyshev';
import { findRoot } from './roots';

const MOST_HALVINGS = 24;

interface Panel {
  from: number;
  to: number;
  values: Float64Array;
  series: Float64Array;
  integral: Float64Array;
  mass: number;
}

/** Points and probabilities that stand for a distribution in an expectation. */
export interface QuadratureRule {
  points: Float64Array;
  weights: Float64Array;
}

function fitPanel(kernel: (x: number) => number, from: number, to: number): Panel {
  const half = (to - from) / 2;
  const values = NODES.map((node) => kernel(from + half * (node + 1)));
  const series = interpolate(values);
  const integral = integrate(series);
  return { from, to, values, series, integral, mass: half * sum(integral) };
}

const positionIn = ({ from, to }: Panel, x: number): number => (2 * (x - from)) / (to - from) - 1;

/**
 * A smooth density known up to a constant, held as Chebyshev panels that are halved until they are
 * accurate.
 */
export class TabulatedDensity {
  readonly edges: number[];
  private readonly panels: Panel[];
  private readonly massBefore: number[] = [];
  private readonly mass: number = 0;

  /** `breaks` span the support and are close enough for no peak to hide between nodes. */
  constructor(kernel: (x: number) => number, breaks: number[], tolerance = 1e-10) {
    const coarse = breaks.slice(1).map((to, i) => fitPanel(kernel, breaks[i], to));
    const allowed = tolerance * sum(coarse.map((panel) => panel.mass));
    const refine = (panel: Panel, halvings: number): Panel[] => {
      const { from, to, series } = panel;
      const error =
        (Math.abs(series[series.length - 1]) + Math.abs(series[series.length - 2])) * (to - from);
      if (!(error > allowed) || halvings === MOST_HALVINGS) return [panel];
      const middle = (from + to) / 2;
      return [fitPanel(kernel, from, middle), fitPanel(kernel, middle, to)].flatMap((half) =>
        refine(half, halvings + 1),
      );
    };
    this.panels = coarse.flatMap((panel) => refine(panel, 0));
    this.edges = [...this.panels.map((panel) => panel.from), breaks[breaks.length - 1]];
    for (const panel of this.panels) {
      this.massBefore.push(this.mass);
      this.mass += panel.mass;
    }
  }

  density(x: number): number {
    const panel = this.panels[lastAtMost(this.edges, x)];
    return panel && x >= panel.from
      ? Math.max(0, evaluate(panel.series, positionIn(panel, x))) / this.mass
      : 0;
  }

  cdf(x: number): number {
    if (x <= this.edges[0]) return 0;
    const index = lastAtMost(this.edges, x);
    if (index === this.panels.length) return 1;
    const panel = this.panels[index];
    const within = (evaluate(panel.integral, positionIn(panel, x)) * (panel.to - panel.from)) / 2;
    return Math.min(1, Math.max(0, (this.massBefore[index] + within) / this.mass));
  }

  quantile(probability: number): number {
    const { from, to } = this.panels[lastAtMost(this.massBefore, probability * this.mass)];
    return findRoot((x) => this.cdf(x) - probability, from, to);
  }

  /** `parts` > 1 splits each panel, for integrands that vary faster than the density. */
  rule(parts = 1): QuadratureRule {
    const points: number[] = [];
    const weights: number[] = [];
    for (const { from, to, values } of this.panels) {
      const half = (to - from) / (2 * parts);
      for (let part = 0; part < parts; part++) {
        NODES.forEach((node, i) => {
          const point = from + half * (2 * part + node + 1);
          const weight =
            half * WEIGHTS[i] * (parts === 1 ? values[i] / this.mass : this.density(point));
          if (weight < 1e-14) return;
          points.push(point);
          weights.push(weight);
        });
      }
    }
    return { points: Float64Array.from(points), weights: Float64Array.from(weights) };
  }
}

export function expectation(
  { points, weights }: QuadratureRule,
  of: (x: number) => number,
): number {
  let total = 0;
  for (let i = 0; i < points.length; i++) total += weights[i] * of(points[i]);
  return total;
}
