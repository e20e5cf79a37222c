import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { ROOT } from './helpers';

/**
 * A module of the tests, bundled. Vitest's own loader makes every call between files slow, and a
 * simulation makes billions.
 */
export async function compiled(path) {
  const outfile = join(ROOT, 'out/compiled', `${basename(path)}.mjs`);
  await build({
    entryPoints: [join(ROOT, 'test', path)],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    mainFields: ['module', 'main'],
    external: ['vitest'],
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  });
  return import(pathToFileURL(outfile).href);
}
