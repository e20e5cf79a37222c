// Bessel functions for inner loops, from a table.
import { besselRatio, logI0 } from './bessel';

const TABLE_END = 400;
const NODES_PER_UNIT = 32;

/** The value and the slope at each node. */
let table: Float64Array | undefined;

const tabulated = (): Float64Array =>
  new Float64Array(2 * (TABLE_END * NODES_PER_UNIT + 1)).map((_, i) => {
    const x = (i >> 1) / NODES_PER_UNIT;
    return i % 2 ? besselRatio(x) / NODES_PER_UNIT : logI0(x);
  });

/** To about 1e-9, by cubic Hermite interpolation, and beyond the table by Hankel's expansion. */
export function interpolatedLogI0(x: number): number {
  if (x >= TABLE_END) return x - 0.5 * Math.log(2 * Math.PI * x) + (0.125 + 0.0625 / x) / x;
  const nodes = (table ??= tabulated());
  const node = (x * NODES_PER_UNIT) | 0;
  const t = x * NODES_PER_UNIT - node;
  const rise = nodes[2 * node + 2] - nodes[2 * node];
  const first = nodes[2 * node + 1] - rise;
  const second = nodes[2 * node + 3] - rise;
  return nodes[2 * node] + t * (rise + (1 - t) * (first - t * (first + second)));
}

/** A(x), roughly: it is interpolated linearly. */
export function interpolatedRatio(x: number): number {
  if (x >= TABLE_END) return 1 - 0.5 / (x - 0.25);
  const nodes = (table ??= tabulated());
  const node = (x * NODES_PER_UNIT) | 0;
  const t = x * NODES_PER_UNIT - node;
  return NODES_PER_UNIT * ((1 - t) * nodes[2 * node + 1] + t * nodes[2 * node + 3]);
}
