// Von Mises variates around 0, returned as the half-sine sin(θ/2). The samplers need 1 − cos θ =
// 2·sin²(θ/2), which this gives with no trigonometry and no cancellation.
import type { Random } from './random';

/** From here up, the mass that the normal envelope leaves out is below 1e-16. */
const NEARLY_NORMAL = 24;
/** 1/√(1 − x) ≤ eˣ holds up to here. */
const ENVELOPE_END = 0.796;

export function drawHalfSine(random: Random, concentration: number): number {
  return concentration >= NEARLY_NORMAL
    ? fromNormal(random, concentration)
    : fromCauchy(random, concentration);
}

export const angleOfHalfSine = (halfSine: number): number => 2 * Math.asin(halfSine);

/** The half-sine h has density ∝ exp(−2k·h²)/√(1 − h²). */
function fromNormal(random: Random, concentration: number): number {
  const spread = 1 / Math.sqrt(4 * concentration - 2);
  for (;;) {
    const halfSine = spread * random.normal();
    const square = halfSine * halfSine;
    const u = random.uniform();
    if (square < ENVELOPE_END && (u < 1 - square || u * Math.sqrt(1 - square) < Math.exp(-square)))
      return halfSine;
  }
}

/**
 * Best and Fisher (1979), rearranged so that nothing cancels. A point in the half disc gives the
 * Cauchy variate and the uniform.
 */
function fromCauchy(random: Random, concentration: number): number {
  const b = 1 / (2 * concentration + Math.sqrt(4 * concentration * concentration + 1));
  for (;;) {
    const x = random.uniform();
    const y = 2 * random.uniform() - 1;
    const u = x * x + y * y;
    if (u >= 1) continue;
    const square = (b * y * y) / (x * x + b * y * y);
    const c = 0.5 * (1 + b) + 2 * concentration * square;
    if (u < c * (2 - c) || u < c * Math.exp(1 - c)) return Math.sign(y) * Math.sqrt(square);
  }
}
