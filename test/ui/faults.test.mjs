// All in Restricted Mode, which the extension must work in.
import {
  appendFileSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixture, HOSTILE_NAMES, hostileCsv } from '../helpers';
import { descendants, isRunning } from '../processes.mjs';
import { sharedWorkbench } from './shared-workbench.mjs';

const shared = sharedWorkbench({ restricted: true });
const { text } = shared;
const contentOf = (name) =>
  expect.poll(() =>
    existsSync(shared.ui.path(name)) ? readFileSync(shared.ui.path(name), 'utf8') : '',
  );
const resultIsShown = () => text('#estimates').toMatch(/c41\d/);

function fitPigeons(name) {
  copyFileSync(shared.ui.path('pigeons.csv'), shared.ui.path(name));
  return shared.ui.fit(name);
}

function shelved() {
  const folder = shared.ui.path('..');
  const files = readdirSync(folder, { recursive: true }).filter((name) =>
    /\/panels\/.*\.json$/.test(name),
  );
  return files.map(
    (name) => JSON.parse(readFileSync(join(folder, name), 'utf8') || '{}').host ?? {},
  );
}

test('a killed child leaves a clear message and the last result', async () => {
  await shared.ui.page.locator('.statusbar', { hasText: 'Restricted Mode' }).waitFor();
  await fitPigeons('killed.csv');
  await shared.startEndlessRun();
  process.kill(shared.children()[0], 'SIGKILL');
  await text('.notice.error').toMatch(/stopped from outside.*last good result/);
  await resultIsShown();
  await shared.ui.press('Back to the last result');
  await text('.status .notice').toBe('');
});

test('closing a panel ends its run, and leaves another panel alone', async () => {
  const { ui } = shared;
  await ui.fit('simulated-three-groups.csv');
  const [idle] = shared.children();
  await fitPigeons('closed.csv');
  await shared.startEndlessRun();
  expect(shared.children()).toHaveLength(2);
  await ui.command('View: Close Editor');
  await expect.poll(shared.children).toEqual([idle]);
  await text('#answer').toContain('The groups differ');
});

test('after ten quick changes only the last result shows', async () => {
  const { ui } = shared;
  await fitPigeons('quick.csv');
  await ui.openSettings();
  await ui.view.locator('vscode-text-field', { hasText: 'Seed' }).evaluate((field) => {
    window.seedsShown = new Set();
    new MutationObserver(() =>
      window.seedsShown.add(
        /seed (\d+)/.exec(document.querySelector('#view-diagnostics').textContent)[1],
      ),
    ).observe(document.querySelector('.result'), { childList: true, subtree: true });
    for (let seed = 11; seed <= 20; seed++) {
      field.value = String(seed);
      field.dispatchEvent(new Event('change'));
    }
  });
  await text('#view-diagnostics').toContain('seed 20');
  expect(await ui.view.locator('body').evaluate(() => [...window.seedsShown])).toEqual(['20']);
  expect(shared.children()).toHaveLength(1);
});

test('a file that is changed, renamed or deleted is refitted before an export, or the export says that it is out of date', async () => {
  const { ui } = shared;
  await fitPigeons('stale.csv');
  appendFileSync(ui.path('stale.csv'), 'on,10\n');
  await text('.status').toContain('has changed');
  await ui.press('Export report');
  await ui.saveAs();
  await contentOf('stale-report.md').toContain('109 angles');
  await text('#part-rows').toBe('Filter: n = 109');

  await ui.contextMenu(ui.explorerItem('stale.csv'), 'Rename...');
  await ui.page.locator('.explorer-folders-view input').fill('renamed.csv');
  await ui.page.keyboard.press('Enter');
  await text('.status').toContain('was renamed');
  await ui.press('Refit');
  await text('#view-methods').toContain('fit renamed.csv');

  rmSync(ui.path('renamed.csv'));
  await text('.status').toContain('was deleted');
  await resultIsShown();
  await ui.press('Export report');
  await ui.saveAs();
  await contentOf('renamed-report.md').toContain('out of date: the data file was deleted');
  await ui.tab('Report');
  await ui.press('Save draws as CSV');
  await ui.saveAs();
  await expect.poll(() => existsSync(ui.path('renamed-draws.csv'))).toBe(true);
});

test('an export asks before it overwrites, and a failed one leaves nothing', async () => {
  const { ui } = shared;
  await fitPigeons('export.csv');
  mkdirSync(ui.path('kept-figures'));
  ui.write('kept-figures/directions.svg', 'mine');
  await ui.press('Export report');
  await ui.saveAs('kept.md');
  await ui.page
    .getByRole('dialog')
    .filter({ hasText: 'Replace 1 existing file?' })
    .getByRole('button', { name: 'Cancel' })
    .click();

  ui.write('blocked-figures', 'a file');
  await ui.press('Export report');
  await ui.saveAs('blocked.md');
  await ui.toast('could not be written').waitFor();
  expect(readFileSync(ui.path('kept-figures/directions.svg'), 'utf8')).toBe('mine');
  expect(readdirSync(ui.path('.')).filter((name) => /^(kept|blocked)/.test(name))).toEqual([
    'blocked-figures',
    'kept-figures',
  ]);
  await resultIsShown();
});

test('hostile names stay text in the page', async () => {
  const { ui } = shared;
  ui.write('<b>"x" & *.csv', hostileCsv());
  const view = await ui.fit('<b>"x" & *.csv');
  expect(
    await view.locator('#estimates tbody').first().locator('td:first-child').allTextContents(),
  ).toEqual(HOSTILE_NAMES);
  await text('#figure-directions-by-group svg').toContain('<img src=x');
  expect(await view.locator('main img, main b, main a').count()).toBe(0);
});

test('when the extension host dies its child ends, the page says so, and a reload brings the result back', async () => {
  const { ui } = shared;
  await fitPigeons('host.csv');
  await shared.startEndlessRun();
  const [child] = shared.children();
  process.kill(descendants(ui.server.pid, '--type=extensionHost')[0], 'SIGKILL');
  await expect.poll(() => isRunning(child)).toBe(false);
  await text('.notice.error').toContain('The extension has stopped');
  await resultIsShown();
  await ui.reload();
  await resultIsShown();
  await text('.status .notice').toBe('');
});

test('a fit that ends behind another tab survives a reload, and its tab is not duplicated', async () => {
  const { ui } = shared;
  const fitTabs = ui.page.getByRole('tab', { name: 'Fit: behind.csv' });
  await fitPigeons('behind.csv');
  await ui.openSettings();
  await ui.choose('Sampler', 'gibbs');
  await text('#view-diagnostics').toContain('Gibbs sampler');
  await ui.type('Thinning', '100');
  await ui.explorerItem('pigeons.csv').dblclick();
  await ui.page.locator('.monaco-editor .view-line', { hasText: 'treatment' }).waitFor();
  await expect
    .poll(() => shelved().some(({ last }) => last?.result.sampler.thin === 100), {
      timeout: 120_000,
    })
    .toBe(true);

  await ui.reload();
  await fitTabs.click();
  await text('#view-diagnostics').toContain('thinning 100');
  expect(shared.children()).toEqual([]);

  await ui.page.getByRole('tab', { name: 'pigeons.csv' }).click();
  await ui.reload();
  await ui.fit('behind.csv');
  expect(await fitTabs.count()).toBe(1);
  await ui.closeEditors();
  await expect.poll(shelved).toEqual([]);
});

test.each(['fit-panel-1', 'fit-panel-0.2.0', 'fit-panel-0.3.0', 'fit-panel-0.4.0'])(
  'a panel that a release stored opens whole, and can be exported: %s',
  async (sample) => {
    const { ui } = shared;
    const view = await ui.fit('pigeons.csv');
    const { host } = fixture(`stored/${sample}.json`);
    await view.locator('#trace .drawn').waitFor();
    await ui.page.waitForTimeout(1000); // the page first stores its own state
    await view
      .locator('body')
      .evaluate((_, state) => window.postMessage({ type: 'keep', state }, '*'), host);
    await ui.page.waitForTimeout(500);
    await ui.reload();
    await text('#answer').toContain(host.last.result.answer[0]);
    await text('#part-options').not.toContain('concentration auto');
    if (host.last.comparison) await text('#samplers').toContain('Metropolis-Hastings');
    await text('#view-methods').toContain(host.last.result.command);
    await ui.press('Export report');
    await ui.saveAs(`${sample}.md`);
    await expect.poll(() => existsSync(ui.path(`${sample}.md`))).toBe(true);
  },
);

test('a panel follows its file when a folder above it is renamed, and notices when another program moves one', async () => {
  const { ui } = shared;
  mkdirSync(ui.path('aa-season/site'), { recursive: true });
  copyFileSync(ui.path('pigeons.csv'), ui.path('aa-season/site/deep.csv'));
  ui.write('aa-season/notes.txt', '');
  await ui.refresh();
  for (const folder of ['aa-season', 'site']) await ui.explorerItem(folder).click();
  await ui.fit('deep.csv');
  await ui.contextMenu(ui.explorerItem('aa-season'), 'Rename...');
  await ui.page.locator('.explorer-folders-view input').fill('aa-spring');
  await ui.page.keyboard.press('Enter');
  await ui.explorerItem('aa-spring').waitFor();
  appendFileSync(ui.path('aa-spring/site/deep.csv'), 'on,10\n');
  await ui.open('options');
  await ui.type('Expected', '360');
  await text('#part-rows').toBe('Filter: n = 109');

  renameSync(ui.path('aa-spring'), ui.path('zz-autumn'));
  await text('.status').toContain('was deleted or moved');
});
