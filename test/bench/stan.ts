import { execFileSync, spawnSync } from 'node:child_process';
import { fit } from '../../src/index';
import { design } from './samplers';
import { report } from './timing';

export function stan() {
  if (spawnSync('Rscript', ['-e', 'library(rstan)']).status !== 0)
    return console.log('Stan: not measured. It needs r-cran-rstan and libboost-dev.');
  const groups = design(30);
  const input = groups
    .flatMap(({ name, angles }) =>
      Array.from(angles, (degrees) => `${name},${(degrees * Math.PI) / 180}\n`),
    )
    .join('');
  const output = execFileSync('Rscript', ['test/bench/stan.R'], {
    input,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 1 << 28,
  });
  const [mean, ess, sampling, compiling] = output
    .trim()
    .split('\n')
    .at(-1)
    .trim()
    .split(' ')
    .map(Number);
  report(
    'Stan, n = 30',
    ess / sampling,
    `effective draws of κ a second, after compiling for ${Math.round(compiling)} s`,
  );
  console.log(
    `Stan's mean of κ is ${mean.toFixed(3)}; the exact one is ${fit(groups, { unit: 'degrees' }).kappa.mean.toFixed(3)}.`,
  );
}
