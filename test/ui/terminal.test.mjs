// Only the newer workbench has a terminal, so `npm run test:newer` runs this.
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sharedWorkbench } from './shared-workbench.mjs';

describe.runIf(process.env.VON_MISES_NEWER)('the integrated terminal', () => {
  const shared = sharedWorkbench();

  test('runs a report’s command with the editor’s own Node, and gives the same answer', async () => {
    const { ui } = shared;
    const view = await ui.fit('pigeons.csv');
    const [headline, command] = await Promise.all(
      ['.lead', '#view-methods pre'].map((selector) => view.locator(selector).textContent()),
    );
    await ui.command('Terminal: Create New Terminal');
    await ui.page.locator('.terminal-wrapper.active .xterm.focus').waitFor();
    // A Node that fails comes first on the path.
    await ui.page.keyboard.type(
      `mkdir broken; ln -s /bin/false broken/node; PATH=$PWD/broken:$PATH; ${command} --format json --out again.json\n`,
    );
    await expect.poll(() => existsSync(ui.path('again.json'))).toBe(true);
    expect(JSON.parse(readFileSync(ui.path('again.json'), 'utf8')).answer[0]).toBe(headline);
  });
});
