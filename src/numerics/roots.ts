/**
 * A root between two points at which `f` differs in sign (Chandrupatla 1997). Without a sign
 * change, the nearer end.
 */
export function findRoot(f: (x: number) => number, from: number, to: number): number {
  let [a, b, fa, fb] = [from, to, f(from), f(to)];
  if (!(Math.sign(fa) * Math.sign(fb) < 0)) return Math.abs(fa) <= Math.abs(fb) ? a : b;
  let fraction = 0.5;
  for (let attempt = 0; attempt < 200; attempt++) {
    const x = a + fraction * (b - a);
    const fx = f(x);
    let c = a;
    let fc = fa;
    if (Math.sign(fx) !== Math.sign(fa)) {
      c = b;
      fc = fb;
      b = a;
      fb = fa;
    }
    a = x;
    fa = fx;
    const limit = (1e-13 * Math.abs(a) + Number.MIN_VALUE) / Math.abs(b - a);
    if (fa === 0 || limit > 0.5) break;
    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    const interpolates = phi * phi < xi && (1 - phi) ** 2 < 1 - xi;
    fraction = interpolates
      ? (fa / (fb - fa)) * (fc / (fb - fc)) +
        ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
      : 0.5;
    fraction = Math.min(1 - limit, Math.max(limit, fraction));
  }
  return Math.abs(fa) <= Math.abs(fb) ? a : b;
}
