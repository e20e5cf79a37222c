import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { installDependencies, ROOT, runNode } from './tools.mjs';

installDependencies();
// The linter takes about as long as the other checks together, so it runs beside them.
const linting = once(
  spawn(process.execPath, ['node_modules/eslint/bin/eslint.js', '.'], {
    cwd: ROOT,
    stdio: 'inherit',
  }),
  'exit',
);
runNode('scripts/package.mjs');
for (const project of ['.', 'webview']) runNode('node_modules/typescript/bin/tsc', '-p', project);
runNode('node_modules/knip/bin/knip.js', '--no-progress');
const [status] = await linting;
if (status !== 0) process.exit(1);
runNode('node_modules/vitest/vitest.mjs', 'run');
