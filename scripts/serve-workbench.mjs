// Serves the extension in a browser, with the examples in its workspace.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runNode, VSIX } from './tools.mjs';
import { startServer } from './workbench/server.mjs';

runNode('scripts/package.mjs');
const server = await startServer({ vsix: VSIX });
cpSync(join(ROOT, 'media/examples'), server.workspace, { recursive: true });
console.log(
  `\nOpen ${server.url}\nand right-click pigeons.csv. Ctrl-C stops the server and deletes that folder, so save exports elsewhere.`,
);
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.stop());
