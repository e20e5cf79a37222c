// Fetches npm packages that are not the project's dependencies.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export function npm(cwd, ...args) {
  // Settings inherited from `npm run` would point these installs at the project.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(config_(local_)?prefix|package_|lifecycle_)/.test(name),
    ),
  );
  execFileSync('npm', [...args, '--loglevel=error', '--no-audit', '--no-fund'], {
    cwd,
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...env, JOBS: 'max', npm_config_build_from_source: 'true' },
  });
}

export function unpack(spec, folder) {
  mkdirSync(folder);
  npm(folder, 'pack', spec);
  const [archive] = readdirSync(folder);
  execFileSync('tar', ['xzf', archive, '--strip-components=1'], { cwd: folder });
  rmSync(join(folder, archive));
}
