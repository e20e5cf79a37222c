import { runNode } from './tools.mjs';

runNode('scripts/package.mjs');
runNode('node_modules/eslint/bin/eslint.js', '.');
for (const project of ['.', 'webview']) runNode('node_modules/typescript/bin/tsc', '-p', project);
runNode('node_modules/vitest/vitest.mjs', 'run');
