// What the other scripts share. It imports nothing that needs installing.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
export const VSIX = join(ROOT, `${manifest.name}-${manifest.version}.vsix`);

/** Runs a command in the project's root, and ends this script if it fails. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: 'inherit',
    shell: process.platform === 'win32' && command === 'npm',
    ...options,
  });
  if (status === 0) return;
  console.error(`\n${[command, ...args].join(' ')} failed${error ? `: ${error.message}` : ''}.`);
  process.exit(status ?? 1);
}

export const runNode = (...args) => run(process.execPath, args);

/** No package needs its install script, and skipping them keeps `prepare` from building twice. */
export function installDependencies() {
  const missing = Object.keys(manifest.devDependencies).some(
    (name) => !existsSync(join(ROOT, 'node_modules', name)),
  );
  if (missing)
    run('npm', [
      'ci',
      '--include=dev',
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      '--global=false',
    ]);
}
