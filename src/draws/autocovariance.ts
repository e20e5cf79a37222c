import FFT from 'fft.js';
import { mean } from '../numerics/arrays';

/** Beyond this lag one Fourier transform is cheaper than more dot products. */
const DIRECT_LAGS = 64;

function allLags(centred: Float64Array): Float64Array {
  const size = 2 ** Math.ceil(Math.log2(2 * centred.length));
  const fft = new FFT(size);
  const signal = new Float64Array(size);
  const spectrum = new Float64Array(2 * size);
  signal.set(centred);
  fft.realTransform(spectrum, signal);
  // The power spectrum is real and even, so a second forward transform inverts it.
  for (let k = 0; k <= size / 2; k++)
    signal[k] = signal[(size - k) % size] = spectrum[2 * k] ** 2 + spectrum[2 * k + 1] ** 2;
  fft.realTransform(spectrum, signal);
  return centred.map((_, lag) => spectrum[2 * lag] / size);
}

/** Two running sums, so that each addition need not wait for the last. */
function laggedProduct(values: Float64Array, lag: number): number {
  let even = 0;
  let odd = 0;
  let i = lag;
  for (; i + 1 < values.length; i += 2) {
    even += values[i] * values[i - lag];
    odd += values[i + 1] * values[i + 1 - lag];
  }
  return even + odd + (i < values.length ? values[i] * values[i - lag] : 0);
}

/** The autocovariance of a chain at any lag, with divisor n, computed only when asked for. */
export function autocovariance(chain: Float64Array): (lag: number) => number {
  const { length } = chain;
  const centre = mean(chain);
  const centred = new Float64Array(length);
  for (let i = 0; i < length; i++) centred[i] = chain[i] - centre;
  let transformed: Float64Array | undefined;
  return (lag) => {
    if (lag >= DIRECT_LAGS) return (transformed ??= allLags(centred))[lag] / length;
    return laggedProduct(centred, lag) / length;
  };
}
