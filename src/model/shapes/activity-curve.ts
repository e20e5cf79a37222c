// Von Mises kernel estimates on a grid, and their overlap (Ridout and Linkie 2009).
import { cumsum } from 'd3-array';
import FFT from 'fft.js';
import { lastAtMost } from '../../numerics/arrays';
import { besselRatio, besselRatios, logI0Scaled } from '../../numerics/bessel';
import { TWO_PI } from '../../numerics/circle';
import type { Random } from '../../numerics/random';
import type { Tally } from '../tally';

/** Δ₁ is used below this many angles, with a kernel that is tighter by this factor. */
const SMALL_SAMPLE = { below: 50, smoothing: 0.8 };
/** A kernel needs about this many cells for each root of its concentration. */
export const CELLS_PER_ROOT = 8;
const KAPPA_RANGE = [1e-3, 1e7];

export type Estimator = 'Δ₁' | 'Δ₄';

export const estimatorFor = (first: number, second: number): Estimator =>
  Math.min(first, second) < SMALL_SAMPLE.below ? 'Δ₁' : 'Δ₄';

/** Iₖ(κ)/I₀(κ) for k of 1, 2 or 3. */
function harmonicAt(kappa: number, k: number): number {
  const first = besselRatio(kappa);
  const second = 1 - (2 * first) / kappa;
  return k === 1 ? first : k === 2 ? second : first - (4 * second) / kappa;
}

/** Taylor's (2008) rule, with the largest κ that the lengths of the first three harmonics imply. */
function kernelConcentration(lengths: number[], size: number): number {
  let [low, high] = KAPPA_RANGE;
  while (high > 1.0001 * low) {
    const middle = Math.sqrt(low * high);
    if (lengths.some((length, i) => harmonicAt(middle, i + 1) < length)) low = middle;
    else high = middle;
  }
  const besselPart = harmonicAt(2 * low, 2) * Math.exp(logI0Scaled(2 * low) - 2 * logI0Scaled(low));
  return ((3 * size * low ** 2 * besselPart) / (4 * Math.sqrt(Math.PI))) ** 0.4;
}

/** Both are shares of the whole, for each cell of a grid that starts at 0. */
export interface Curve {
  angles: Float32Array;
  smoothed: Record<Estimator, Float32Array>;
  concentration: number;
}

export class Smoother {
  private readonly fft: FFT;
  private readonly spectrum: Float64Array;
  private readonly damped: Float64Array;
  private readonly curves: Float64Array;

  /** `cells` is a power of two. */
  constructor(readonly cells: number) {
    this.fft = new FFT(cells);
    [this.spectrum, this.damped, this.curves] = [0, 1, 2].map(() => new Float64Array(2 * cells));
  }

  /** Each angle is shared between the two nearest cells. */
  binned({ angles, counts }: Tally): Float64Array {
    const { cells } = this;
    const binned = new Float64Array(cells);
    angles.forEach((angle, i) => {
      const place = (angle / TWO_PI) * cells;
      const below = Math.floor(place);
      binned[below % cells] += counts[i] * (below + 1 - place);
      binned[(below + 1) % cells] += counts[i] * (place - below);
    });
    return binned;
  }

  /** A kernel damps the kth harmonic by Iₖ(ν)/I₀(ν). One transform gives back both curves. */
  curveOf(counts: Float64Array): Curve {
    const { cells, fft, spectrum, damped, curves } = this;
    fft.realTransform(spectrum, counts);
    const size = spectrum[0];
    const lengths = [1, 2, 3].map((k) => Math.hypot(spectrum[2 * k], spectrum[2 * k + 1]) / size);
    const concentration = Math.min(
      kernelConcentration(lengths, size),
      2 * (cells / CELLS_PER_ROOT) ** 2,
    );
    const [usual, tighter] = [1, SMALL_SAMPLE.smoothing].map((smoothing) =>
      besselRatios(concentration / smoothing),
    );
    damped.fill(0);
    for (let k = 0; k < usual.length && 2 * k < cells; k++) {
      const real = spectrum[2 * k] / size;
      const imaginary = spectrum[2 * k + 1] / size;
      const mirror = 2 * ((cells - k) % cells);
      damped[2 * k] = usual[k] * real - tighter[k] * imaginary;
      damped[2 * k + 1] = usual[k] * imaginary + tighter[k] * real;
      damped[mirror] = usual[k] * real + tighter[k] * imaginary;
      damped[mirror + 1] = tighter[k] * real - usual[k] * imaginary;
    }
    fft.inverseTransform(curves, damped);
    const all = new Float32Array(3 * cells);
    for (let i = 0; i < cells; i++) {
      all[i] = counts[i] / size;
      all[cells + i] = Math.max(0, curves[2 * i]);
      all[2 * cells + i] = Math.max(0, curves[2 * i + 1]);
    }
    const [angles, forLarge, forSmall] = [0, 1, 2].map((k) =>
      all.subarray(k * cells, (k + 1) * cells),
    );
    return { angles, smoothed: { 'Δ₄': forLarge, 'Δ₁': forSmall }, concentration };
  }
}

/**
 * Δ₁ is the area under both curves. Δ₄ averages their ratio, up to 1, over the angles themselves.
 */
export function overlapOf(first: Curve, second: Curve, estimator: Estimator): number {
  const f = first.smoothed[estimator];
  const g = second.smoothed[estimator];
  let total = 0;
  if (estimator === 'Δ₁') for (let i = 0; i < f.length; i++) total += Math.min(f[i], g[i]);
  else
    for (let i = 0; i < f.length; i++) {
      const shared = Math.min(f[i], g[i]);
      if (shared > 0) total += (shared / 2) * (first.angles[i] / f[i] + second.angles[i] / g[i]);
    }
  return Math.min(1, total);
}

/** The counts in each cell of `size` new angles from a curve. Many are drawn cell by cell. */
export function resampler(shares: Float32Array, size: number, random: Random): () => Float64Array {
  const below = cumsum([0, ...shares.subarray(0, -1)]);
  const counts = new Float64Array(shares.length);
  return () => {
    counts.fill(0);
    if (size > 2 * shares.length)
      for (let i = 0; i < shares.length; i++) counts[i] = random.poisson(size * shares[i]);
    else for (let i = 0; i < size; i++) counts[lastAtMost(below, random.uniform())]++;
    return counts;
  };
}
