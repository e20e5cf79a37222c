// Modified Bessel functions of orders 0 and 1 in forms that neither overflow nor cancel. Power
// series below the limit and Hankel's expansion above it (Abramowitz and Stegun 9.6.10 and 9.7.1).

const SERIES_LIMIT = 20;
const MOST_TERMS = 40;
const NEGLIGIBLE = 1e-17;

const tabulate = (term: (k: number) => number): Float64Array =>
  Float64Array.from({ length: MOST_TERMS + 2 }, (_, k) => term(k));
const INVERSE = tabulate((k) => 1 / k);
const INVERSE_SQUARE = tabulate((k) => 1 / (k * k));
const HANKEL_0 = tabulate((k) => (2 * k - 1) ** 2 / (8 * k));
const HANKEL_1 = tabulate((k) => ((2 * k - 1) ** 2 - 4) / (8 * k));

/** I₀(x) − 1. */
function seriesTail(x: number): number {
  const quarterSquare = 0.25 * x * x;
  let term = quarterSquare;
  let sum = term;
  for (let k = 2; term > NEGLIGIBLE * sum; k++) {
    term *= quarterSquare * INVERSE_SQUARE[k];
    sum += term;
  }
  return sum;
}

/** I₀(x)·e^(−x)·√(2πx). */
function hankelSum(x: number): number {
  const inverse = 1 / x;
  let term = 1;
  let sum = 1;
  for (let k = 1; term > NEGLIGIBLE && k < MOST_TERMS; k++) {
    term *= inverse * HANKEL_0[k];
    sum += term;
  }
  return sum;
}

function seriesRatio(x: number): number {
  const quarterSquare = 0.25 * x * x;
  let term = 1;
  let order0 = 1;
  let order1 = 1;
  for (let k = 1; term > NEGLIGIBLE * order0; k++) {
    term *= quarterSquare * INVERSE_SQUARE[k];
    order0 += term;
    order1 += term * INVERSE[k + 1];
  }
  return (0.5 * x * order1) / order0;
}

function hankelComplement(x: number): number {
  const inverse = 1 / x;
  let term0 = 1;
  let term1 = 1;
  let order0 = 1;
  let difference = 0;
  for (let k = 1; term0 > NEGLIGIBLE * difference && k < MOST_TERMS; k++) {
    term0 *= inverse * HANKEL_0[k];
    term1 *= inverse * HANKEL_1[k];
    order0 += term0;
    difference += term0 - term1;
  }
  return difference / order0;
}

/** log I₀(x) − x. */
export function logI0Scaled(x: number): number {
  return x < SERIES_LIMIT
    ? Math.log1p(seriesTail(x)) - x
    : Math.log(hankelSum(x) / Math.sqrt(2 * Math.PI * x));
}

export function logI0(x: number): number {
  return x < SERIES_LIMIT ? Math.log1p(seriesTail(x)) : logI0Scaled(x) + x;
}

/** A(x) = I₁(x)/I₀(x), the mean resultant length at concentration x. */
export function besselRatio(x: number): number {
  return x < SERIES_LIMIT ? seriesRatio(x) : 1 - hankelComplement(x);
}

/** 1 − A(x). */
export function besselRatioComplement(x: number): number {
  return x < SERIES_LIMIT ? 1 - seriesRatio(x) : hankelComplement(x);
}

/** A′(x). A caller that already holds A(x) can pass it. */
export function besselRatioSlope(x: number, ratio: number = besselRatio(x)): number {
  if (x < 1e-6) return 0.5;
  if (x > 2000) return (0.5 + (0.25 + 0.375 / x) / x) / (x * x);
  return 1 - ratio * ratio - ratio / x;
}

/** The x at which 1 − A(x) equals `complement`, by Newton's method to a relative `tolerance`. */
export function invertRatioComplement(complement: number, tolerance = 1e-10): number {
  if (complement >= 1) return 0;
  const ratio = 1 - complement;
  let x = (ratio * (2 - ratio * ratio)) / (complement * (1 + ratio)); // Banerjee's approximation
  for (let attempt = 0; attempt < 12; attempt++) {
    const reached = besselRatioComplement(x);
    const step = (reached - complement) / besselRatioSlope(x, 1 - reached);
    x += step;
    if (step * step <= tolerance * x * x) break; // convergence is quadratic
  }
  return x;
}

/**
 * Fills `ratios` with Iₖ(x)/I₀(x) for k from 0, by the recurrence run backward from where they
 * vanish.
 */
export function fillBesselRatios(ratios: Float64Array, x: number): void {
  ratios.fill(0);
  for (let k = Math.ceil(8 * Math.sqrt(x)) + 12, next = 0; k > 0; k--) {
    next = x / (2 * k + x * next);
    if (k < ratios.length) ratios[k] = next;
  }
  ratios[0] = 1;
  for (let k = 1; k < ratios.length; k++) ratios[k] *= ratios[k - 1];
}
