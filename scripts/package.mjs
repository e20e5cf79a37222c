// Builds, and packs the .vsix.
import { runNode, VSIX } from './tools.mjs';

runNode('scripts/build.mjs');
// The project has no public repository for the README's picture and links to point at, so the
// extension has a page of its own.
runNode(
  'node_modules/@vscode/vsce/vsce',
  'package',
  '--no-dependencies',
  '--allow-missing-repository',
  '--readme-path',
  'media/details.md',
  '--out',
  VSIX,
);
