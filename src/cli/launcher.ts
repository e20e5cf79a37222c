// dist/cli.js. Compiling the program takes a sixth of a default fit, so V8's bytecode for it is kept from the build.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const program = join(__dirname, 'cli-program.js');
const cache = join(__dirname, 'cli-program.cache');

// Another version of V8 rejects the cache, and compiles as usual.
const script = new Script(`(function (require, __dirname) {${readFileSync(program, 'latin1')}\n})`, {
  filename: program,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
if (process.env.VON_MISES_WRITE_CACHE) process.once('exit', () => writeFileSync(cache, script.createCachedData()));
(script.runInThisContext() as (load: NodeJS.Require, folder: string) => void)(require, __dirname);
