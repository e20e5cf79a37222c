// Builds, and packs the .vsix.
import { runNode, VSIX } from './tools.mjs';

runNode('scripts/build.mjs');
// The project has no public repository for the README's links to point at.
runNode(
  'node_modules/@vscode/vsce/vsce',
  'package',
  '--no-dependencies',
  '--allow-missing-repository',
  '--no-rewrite-relative-links',
  '--out',
  VSIX,
);
