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

function laggedProduct(values: Float64Array, centre: number, lag: number): number {
  let total = 0;
  for (let i = lag; i < values.length; i++)
    total += (values[i] - centre) * (values[i - lag] - centre);
  return total;
}

/** The autocovariance of a chain at any lag, with divisor n, computed only when asked for. */
export function autocovariance(chain: Float64Array): (lag: number) => number {
  const centre = mean(chain);
  let transformed: Float64Array | undefined;
  return (lag) => {
    if (lag < DIRECT_LAGS) return laggedProduct(chain, centre, lag) / chain.length;
    transformed ??= allLags(chain.map((draw) => draw - centre));
    return transformed[lag] / chain.length;
  };
}
