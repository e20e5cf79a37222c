// What is running, for tests that must leave no process behind. `descendants` needs Linux, like the
// workbench.
import { readdirSync, readFileSync } from 'node:fs';

function describe(pid) {
  try {
    const [state, parent] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
    return state === 'Z'
      ? null
      : {
          pid: Number(pid),
          parent: Number(parent),
          command: readFileSync(`/proc/${pid}/cmdline`, 'utf8'),
        };
  } catch {
    return null;
  }
}

/** On Linux an orphan that has ended may still answer a signal. */
export function isRunning(pid) {
  if (process.platform === 'linux') return describe(pid) !== null;
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The ids of the processes below `root` whose command holds `text`. */
export function descendants(root, text) {
  const all = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map(describe)
    .filter(Boolean);
  const below = (pid) =>
    all.filter(({ parent }) => parent === pid).flatMap((child) => [child, ...below(child.pid)]);
  return below(root)
    .filter(({ command }) => command.includes(text))
    .map(({ pid }) => pid);
}
