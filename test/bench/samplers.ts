import { createRequire } from 'node:module';
import { diagnose } from '../../src/draws/diagnostics';
import { Random } from '../../src/numerics/random';
import { draw } from '../analysis/alarm-rates';
import { bestOf, dist, report } from './timing';

const DRAWS = 300_000;

/** The paper's three-group design, at κ = 4. */
export function design(n) {
  const random = new Random('bench');
  return [20, 40, 60].map((mean) => ({
    name: String(mean),
    angles: Float64Array.from({ length: n }, () => (360 + draw(random, mean, 4)) % 360),
  }));
}

/**
 * The least that a draw could cost: a uniform, a logarithm and a cosine for each of its four
 * parameters.
 */
function floor() {
  let state = 1;
  let total = 0;
  for (let i = 0; i < 4 * DRAWS; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const uniform = ((state >>> 0) + 0.5) / 2 ** 32;
    total += Math.log(uniform) + Math.cos(2 * Math.PI * uniform);
  }
  return total;
}

export function samplers() {
  const { sample } = createRequire(import.meta.url)(dist('index.js'));
  for (const [sampler, n, most] of [
    ['exact', 30, 2],
    ['rejection', 30, 5],
    ['metropolis', 30, 5],
    ['gibbs', 30, 10],
    ['rejection', 100_000, 8],
  ]) {
    const groups = design(n);
    const [time, floorTime] = bestOf(
      7,
      () => sample(groups, { unit: 'degrees', sampler, chains: 1, draws: DRAWS, burnIn: 0 }),
      floor,
    );
    report(
      `${sampler}, n = ${n}`,
      time / floorTime,
      `floors a draw, ${Math.round((1e9 * time) / DRAWS)} ns`,
      `at most ${most}`,
    );
    let drawn;
    const [long] = bestOf(
      1,
      () =>
        (drawn = sample(groups, {
          unit: 'degrees',
          sampler,
          draws: 50_000,
          thin: sampler === 'gibbs' ? 100 : 1,
        })),
    );
    report(
      `${sampler}, n = ${n}`,
      diagnose(drawn.kappa).ess / long,
      'effective draws of κ a second',
    );
  }
}
