// Packs the .vsix. The packer builds it first, through the script vscode:prepublish.
import { installDependencies, runNode, VSIX } from './tools.mjs';

installDependencies();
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
