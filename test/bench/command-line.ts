import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bestOf, csvChunks, dist, node, report } from './timing';

/** Reads every angle and sums its sine and cosine, and no more. */
const BARE_PASS = `let tail = '', x = 0, y = 0;
  require('node:fs').createReadStream(process.argv[1], 'utf8').on('data', (text) => {
    const lines = (tail + text).split('\\n');
    tail = lines.pop();
    for (const line of lines) { const angle = Number(line.split(',')[2]) * Math.PI / 180; x += Math.cos(angle); y += Math.sin(angle); }
  });`;

export function start() {
  const [fit, empty] = bestOf(
    15,
    () => node(dist('cli.js'), 'fit', 'media/examples/simulated-three-groups.csv'),
    () => node('-e', '0'),
  );
  report(
    'A whole default fit',
    fit / empty,
    `empty Node processes, ${Math.round(1000 * fit)} ms`,
    'at most 6',
  );
}

const BEETLES = 'simulated-beetle-trials.csv --group sky --subject beetle_id --mixed';
const MODELS = {
  'A covariate': 'simulated-temperature.csv --covariate temperature',
  'A mixed model': BEETLES,
  'A mixed model with own slopes': `${BEETLES} --covariate wind_m_s`,
  'A camera survey': 'simulated-camera-survey.csv --min-gap 30 --min-gap-by Station --overlap',
};

export function models() {
  for (const [name, words] of Object.entries(MODELS)) {
    const [fit, empty] = bestOf(
      5,
      () => node(dist('cli.js'), 'fit', ...`media/examples/${words} --format json`.split(' ')),
      () => node('-e', '0'),
    );
    report(name, fit / empty, `empty Node processes, ${Math.round(1000 * fit)} ms`);
  }
}

export async function large() {
  const folder = mkdtempSync(join(tmpdir(), 'von-mises-bench-'));
  try {
    const [small, big, probe] = ['small.csv', 'big.csv', 'probe.cjs'].map((name) =>
      join(folder, name),
    );
    await writeFile(small, csvChunks(500_000));
    await writeFile(big, csvChunks(5_000_000));
    writeFileSync(probe, "process.on('exit', () => console.log(process.resourceUsage().maxRSS));");
    const [bigTime, bareTime, smallTime] = bestOf(
      3,
      () => node(dist('cli.js'), 'fit', big),
      () => node('-e', BARE_PASS, big),
      () => node(dist('cli.js'), 'fit', small),
    );
    report(
      'Five million rows',
      bigTime / bareTime,
      `bare passes, ${bigTime.toFixed(2)} s`,
      'at most 1',
    );
    report('Ten times the rows', bigTime / smallTime, 'times the time', 'linear');
    report(
      'Peak memory',
      Number(node('--require', probe, dist('cli.js'), 'fit', big).trim().split('\n').at(-1)) / 1024,
      'MB',
      'at most 200',
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
