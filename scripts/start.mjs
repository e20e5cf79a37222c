// From a fresh clone to a fitted example, a report and a .vsix.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT, run, runNode, VSIX } from './tools.mjs';

const EXAMPLE = 'media/examples/pigeons.csv';
const REPORT = 'out/pigeons-report.md';
/** Did the pigeons fly homeward? The example in the editor asks the same, with the same labels. */
const HOMEWARD = [
  ['--question', 'orientation'],
  ['--expected', '360'],
  ['--plot-label', 'c=control pigeons'],
  ['--plot-label', 'v1=trigeminal-cut pigeons'],
  ['--plot-label', 'on=olfactory-cut pigeons'],
  ['--label', 'bearing=vanishing bearing'],
].flat();

runNode('scripts/package.mjs');
mkdirSync(join(ROOT, 'out'), { recursive: true });
run(process.execPath, ['dist/cli.js', 'fit', EXAMPLE, ...HOMEWARD, '--out', REPORT], {
  stdio: 'ignore',
});
const summary = readFileSync(join(ROOT, REPORT), 'utf8')
  .split('## Appendix')[0]
  .replace(/^(!\[|\*[^*]).*\n\n/gm, '');
console.log(`\n${summary}The whole report, with figures, is ${REPORT}.`);

const code = (...args) =>
  spawnSync('code', args, {
    cwd: ROOT,
    stdio: 'ignore',
    timeout: 60_000,
    shell: process.platform === 'win32',
  }).status === 0;
if (code('--install-extension', basename(VSIX), '--force') && code('media/examples', EXAMPLE)) {
  console.log(
    'The extension is installed in VS Code. Right-click pigeons.csv there, and choose "Fit von Mises groups".',
  );
} else {
  console.log(
    `To use the extension, run "Extensions: Install from VSIX…" in VS Code and choose ${basename(VSIX)}.`,
  );
  console.log('Or run "npm run workbench" to try it in a browser.');
}
