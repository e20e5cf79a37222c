const NEGLIGIBLE_DROP = 30;
const FARTHEST = 100;

/**
 * log ∫ exp f(t) dt over the line, for a smooth f with one main peak, by the trapezoid rule.
 * Every point is a multiple of a power of two, so related integrals can share cached terms.
 */
export function logIntegral(f: (t: number) => number): number {
  let peak = 0;
  let top = f(peak);
  let step = 2;
  for (let resolved = false; !resolved;) {
    const [left, right] = [f(peak - step), f(peak + step)];
    if (Math.max(left, right) > top && Math.abs(peak) < FARTHEST) {
      peak += left > right ? -step : step;
      top = Math.max(left, right);
    } else if (step > 0.25 || (2 * top - left - right > 0.8 && step > 1e-9)) {
      step /= 2; // until a step is under one standard deviation, where the rule's error is below 1e-9
    } else {
      resolved = true;
    }
  }

  let total = 1;
  for (const stride of [-step, step]) {
    for (
      let t = peak + stride, drop = 0;
      drop < NEGLIGIBLE_DROP && Math.abs(t) < FARTHEST;
      t += stride
    ) {
      drop = top - f(t);
      total += Math.exp(-drop);
    }
  }
  return top + Math.log(total * step);
}
