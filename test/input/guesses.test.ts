// How every sample file is read with no options. A change to a reading rule shows here as a diff.
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { readData } from '../../src/input/read-data';
import { fixturePath, ROOT } from '../helpers';

const FOLDERS = [
  fixturePath('cases/made'),
  fixturePath('cases/tried'),
  join(ROOT, 'media/examples'),
];

async function readingOf(path) {
  try {
    const { input, warnings } = await readData([{ name: relative(ROOT, path), path }], {});
    const { angle, group, unit, used, skipped } = input;
    const codes = warnings.map(({ code }) => code).join(' ');
    return `${angle} by ${group.join() || 'nothing'} in ${unit}, ${used} used, ${skipped} skipped; ${codes}`;
  } catch (error) {
    if (error.name !== 'InputError') throw error;
    return `refused: ${error.problem.cause.slice(0, 90)}`;
  }
}

test('the sample files are read as recorded', async () => {
  const lines = [];
  for (const folder of FOLDERS)
    for (const entry of readdirSync(folder, { withFileTypes: true }))
      if (entry.isFile() && !entry.name.endsWith('.md'))
        lines.push(`${entry.name}: ${await readingOf(join(folder, entry.name))}`.trim());
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot('guesses.txt');
});
