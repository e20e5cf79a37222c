import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { isWithinLimits, limitsOf } from '../verdict/limits';

/** The benchmarks are bundled into out/, and run from the project's root. */
export const dist = (name) => join(process.cwd(), 'dist', name);

function seconds(work) {
  const started = performance.now();
  work();
  return (performance.now() - started) / 1000;
}

/** The best time of each, taken in turn so that both meet the same machine. */
export function bestOf(rounds, ...works) {
  const times = Array.from({ length: rounds }, () => works.map(seconds));
  return works.map((_, i) => Math.min(...times.map((round) => round[i])));
}

export const node = (...args) =>
  execFileSync(process.execPath, args, {
    stdio: 'pipe',
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
  });

export function report(name, value, unit, target) {
  console.log(
    `${name}: ${value >= 1000 ? Number(value.toPrecision(3)).toLocaleString('en') : value.toPrecision(3)} ${unit}${target ? ` (target: ${target})` : ''}`,
  );
}

/** Three groups, written to a hundredth of a degree. */
export function* csvChunks(rows) {
  yield 'id,group,angle_deg\n';
  for (let from = 0; from < rows; from += 50_000) {
    yield Array.from(
      { length: Math.min(50_000, rows - from) },
      (_, i) =>
        `${from + i},${'abc'[i % 3]},${((360 + 20 * (i % 3) + 60 * (Math.random() + Math.random() + Math.random() - 1.5)) % 360).toFixed(2)}\n`,
    ).join('');
  }
}

export const percent = (rate) => (rate === null ? '' : `${(100 * rate).toFixed(1)}%`);

/** A rate outside its design's limits is marked, and makes the benchmark fail. */
export function checkedPercent(rate, design) {
  if (isWithinLimits(rate, design)) return percent(rate);
  process.exitCode = 1;
  return `${percent(rate)} FAILS: the limits are ${limitsOf(design).map(percent).join(' to ')}`;
}
