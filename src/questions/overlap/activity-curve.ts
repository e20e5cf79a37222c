// Von Mises kernel estimates on a grid, and their overlap (Ridout and Linkie 2009).
import FFT from 'fft.js';
import { besselRatio, fillBesselRatios, logI0Scaled } from '../../numerics/bessel';
import { TWO_PI, wrapPositive } from '../../numerics/circle';
import type { Random } from '../../numerics/random';
import type { Tally } from '../../statistics/tally';

/** Δ₁ is used below this many angles, with a kernel that is tighter by this factor. */
const SMALL_SAMPLE = { below: 50, smoothing: 0.8 };
/** Below this, a cell's share is rounding error. */
const LEAST_SHARE = 1e-15;
const STEPS = 2 ** 15;
const KAPPA_RANGE = [1e-3, 1e7];

export type Estimator = 'Δ₁' | 'Δ₄';

export const estimatorFor = (first: number, second: number): Estimator =>
  Math.min(first, second) < SMALL_SAMPLE.below ? 'Δ₁' : 'Δ₄';

/** Taylor's (2008) rule, with the largest κ that the lengths of the first three harmonics imply. */
function kernelConcentration(first: number, second: number, third: number, size: number): number {
  let low = KAPPA_RANGE[0];
  let high = KAPPA_RANGE[1];
  while (high > 1.0005 * low) {
    const kappa = Math.sqrt(low * high);
    const one = besselRatio(kappa);
    const two = 1 - (2 * one) / kappa;
    if (one < first || two < second || one - (4 * two) / kappa < third) low = kappa;
    else high = kappa;
  }
  const besselPart =
    (1 - besselRatio(2 * low) / low) * Math.exp(logI0Scaled(2 * low) - 2 * logI0Scaled(low));
  return ((3 * size * low ** 2 * besselPart) / (4 * Math.sqrt(Math.PI))) ** 0.4;
}

/** Several curves end to end, each with a share of the whole for every cell of a grid from 0. */
export class Curves {
  readonly smoothed: Record<Estimator, Float32Array>;
  /** The share of the angles themselves in each cell, over that of the curve for Δ₄. */
  readonly ratios: Float32Array;

  constructor(
    readonly cells: number,
    readonly count: number,
  ) {
    const all = (): Float32Array => new Float32Array(cells * count);
    this.smoothed = { 'Δ₁': all(), 'Δ₄': all() };
    this.ratios = all();
  }

  /** 1/(2π·max f) for each curve. */
  activityLevels(): Float64Array {
    const { cells, smoothed } = this;
    return Float64Array.from({ length: this.count }, (_, curve) => {
      const own = smoothed['Δ₄'].subarray(curve * cells, (curve + 1) * cells);
      return 1 / (cells * own.reduce((highest, share) => Math.max(highest, share)));
    });
  }

  /**
   * The overlap of each curve with the other's of the same place. Δ₄ averages their ratio, up to 1, over the
   * angles.
   */
  overlapsWith(other: Curves, estimator: Estimator): Float64Array {
    const { cells, ratios } = this;
    const [f, g, otherRatios] = [this.smoothed[estimator], other.smoothed[estimator], other.ratios];
    const byArea = estimator === 'Δ₁';
    const overlaps = new Float64Array(this.count);
    for (let curve = 0; curve < overlaps.length; curve++) {
      let total = 0;
      for (let i = curve * cells, end = i + cells; i < end; i++)
        total += (f[i] < g[i] ? f[i] : g[i]) * (byArea ? 1 : (ratios[i] + otherRatios[i]) / 2);
      overlaps[curve] = Math.min(1, total);
    }
    return overlaps;
  }
}

export class Smoother {
  private readonly fft: FFT;
  private readonly spectrum: Float64Array;
  private readonly damped: Float64Array;
  private readonly both: Float64Array;
  private readonly usual: Float64Array;
  private readonly tighter: Float64Array;

  /** `cells` is a power of two. No kernel is tighter than `sharpest`, or it would ring. */
  constructor(
    readonly cells: number,
    private readonly sharpest: number,
  ) {
    this.fft = new FFT(cells);
    [this.spectrum, this.damped, this.both] = [0, 1, 2].map(() => new Float64Array(2 * cells));
    [this.usual, this.tighter] = [0, 1].map(() => new Float64Array(cells / 2));
  }

  /** Adds the angles to `binned`. Each is shared between the two nearest cells. */
  binned({ angles, counts }: Tally, binned = new Float64Array(this.cells)): Float64Array {
    const { cells } = this;
    angles.forEach((angle, i) => {
      const place = (wrapPositive(angle) / TWO_PI) * cells;
      const below = Math.floor(place);
      binned[below % cells] += counts[i] * (below + 1 - place);
      binned[(below + 1) % cells] += counts[i] * (place - below);
    });
    return binned;
  }

  /**
   * Writes the curves of these counts at a `place` in `curves`, and gives the kernel's
   * concentration. A kernel damps the kth harmonic by Iₖ(ν)/I₀(ν), and one transform gives back
   * both curves.
   */
  smooth(counts: Float64Array, curves: Curves, place: number): number {
    const { cells, fft, spectrum, damped, both, usual, tighter } = this;
    fft.realTransform(spectrum, counts);
    const size = spectrum[0];
    const lengthOf = (k: number): number =>
      Math.sqrt(spectrum[2 * k] ** 2 + spectrum[2 * k + 1] ** 2) / size;
    const concentration = Math.min(
      kernelConcentration(lengthOf(1), lengthOf(2), lengthOf(3), size),
      this.sharpest,
    );
    fillBesselRatios(usual, concentration);
    fillBesselRatios(tighter, concentration / SMALL_SAMPLE.smoothing);
    for (let k = 0; k < usual.length; k++) {
      const real = spectrum[2 * k] / size;
      const imaginary = spectrum[2 * k + 1] / size;
      const mirror = 2 * ((cells - k) % cells);
      damped[2 * k] = usual[k] * real - tighter[k] * imaginary;
      damped[2 * k + 1] = usual[k] * imaginary + tighter[k] * real;
      damped[mirror] = usual[k] * real + tighter[k] * imaginary;
      damped[mirror + 1] = tighter[k] * real - usual[k] * imaginary;
    }
    fft.inverseTransform(both, damped);
    const { 'Δ₁': forSmall, 'Δ₄': forLarge } = curves.smoothed;
    for (let i = 0, at = place * cells; i < cells; i++, at++) {
      const share = Math.max(LEAST_SHARE, both[2 * i]);
      forLarge[at] = share;
      forSmall[at] = Math.max(0, both[2 * i + 1]);
      curves.ratios[at] = counts[i] / size / share;
    }
    return concentration;
  }
}

/** The counts in each cell of `size` new angles from a curve. Many are drawn cell by cell. */
export function resampler(shares: Float64Array, size: number, random: Random): () => Float64Array {
  const { length } = shares;
  // The cell of each equally likely step. One uniform number has digits enough for two steps.
  const cellAt = new Uint16Array(STEPS);
  for (let cell = 0, below = 0; cell < length; below += shares[cell++])
    cellAt.fill(
      cell,
      Math.round(below * STEPS),
      cell + 1 < length ? Math.round((below + shares[cell]) * STEPS) : STEPS,
    );
  const counts = new Float64Array(length);
  return () => {
    counts.fill(0);
    if (size > 8 * length)
      for (let i = 0; i < length; i++) counts[i] = random.poisson(size * shares[i]);
    else
      for (let left = size; left > 0; left -= 2) {
        const steps = (random.uniform() * STEPS * STEPS) | 0;
        counts[cellAt[steps % STEPS]]++;
        if (left > 1) counts[cellAt[(steps / STEPS) | 0]]++;
      }
    return counts;
  };
}
