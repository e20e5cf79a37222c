// The panel on a laptop, and the figure for a paper.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { built } from '../helpers';
import { sharedWorkbench } from './shared-workbench.mjs';

const shared = sharedWorkbench({ viewport: { width: 1280, height: 800 } });
const { text } = shared;

function fitPigeons(name) {
  copyFileSync(shared.ui.path('pigeons.csv'), shared.ui.path(name));
  return shared.ui.fit(name);
}

async function savedAs(button, name) {
  await shared.ui.press(button);
  await shared.ui.saveAs(name);
  await expect.poll(() => existsSync(shared.ui.path(name))).toBe(true);
  return readFileSync(shared.ui.path(name));
}

test('the first screen holds the answer, the export button, the tabs, the whole plot, the estimates and a trace', async () => {
  const { ui } = shared;
  const view = await fitPigeons('first.csv');
  await ui.type('Expected', '360');
  await text('#answer').toContain('360°');
  await view.locator('#trace .drawn').waitFor();
  const parts = [
    'header vscode-button',
    '.lead',
    '#warnings',
    '#tab-methods',
    '#figure-directions .tiles',
    '#figure-directions .legend',
    '#estimates table',
    '#trace',
  ];
  const cutOff = await view.locator('body').evaluate((body, selectors) => {
    const isWhole = ({ top, bottom, left, right }) =>
      top >= 0 && left >= 0 && bottom > top && bottom <= innerHeight && right <= innerWidth;
    return selectors.filter(
      (selector) => !isWhole(body.querySelector(selector).getBoundingClientRect()),
    );
  }, parts);
  expect(cutOff).toEqual([]);
  expect(await view.locator('#answer li:visible').count()).toBe(3);
  expect((await view.locator('#warnings .notice').boundingBox()).height).toBeLessThan(32);
  await view.locator('#trace .plot').click();
  await view.locator('#view-diagnostics table').waitFor();
});

test('pointing at a group picks it out, and a dot names and opens its line', async () => {
  const { ui } = shared;
  const view = await ui.fit('pigeons.csv');
  const faded = () =>
    view
      .locator('#figure-directions g.faded')
      .evaluateAll((all) => [...new Set(all.map((marks) => marks.dataset.group))]);
  await view.locator('#estimates tr', { hasText: 'v1' }).first().hover();
  expect(await faded()).toEqual(['0', '2']);
  await view.locator('#figure-directions .legend li').first().hover();
  expect(await faded()).toEqual(['1', '2']);
  const dot = view.locator('#figure-directions [data-line="3"]');
  expect(await dot.textContent()).toBe('Line 3: 274');
  await dot.click();
  await ui.page.locator('.statusbar', { hasText: 'Ln 3,' }).waitFor();
});

test('Gibbs is offered a run that converges, with its time, and no flag shows outside the command', async () => {
  const { ui } = shared;
  const view = await fitPigeons('gibbs.csv');
  await ui.unfold('Model, sampler and prior');
  await ui.choose('Sampler', 'gibbs');
  await text('#warnings').toContain('have not converged');
  const prose = await view.locator('main').evaluate((main) => {
    const titles = [...main.querySelectorAll('[title]')].map((each) => each.title);
    return [main.textContent.replace(main.querySelector('pre').textContent, ''), ...titles].join(
      ' ',
    );
  });
  expect(prose).not.toMatch(/--[a-z]/);
  await view
    .getByRole('button', { name: /^Run it until it converges \(about \d+ (s|min)\)$/ })
    .click();
  await expect
    .poll(() => view.locator('#warnings').textContent(), { timeout: 120_000 })
    .not.toContain('converged');
  await text('#view-diagnostics').toMatch(/Gibbs sampler.*thinning \d{3}/);
});

test('the figure’s choices are saved at a journal’s width, reach the report, are remembered, and are reproduced by the command', async () => {
  const { ui } = shared;
  const view = await fitPigeons('figure.csv');
  await ui.tab('Figure');
  await ui.choose('Data as', 'rose');
  await ui.choose('Layout', 'side by side');
  await ui.choose('Ink', 'black and white');
  await ui.choose('Width', '175 mm, two columns');
  await view.getByRole('checkbox', { name: 'Rayleigh’s 5% circle' }).click();
  await ui.type('on', 'Anosmic, it’s $1');
  await text('.paper').toContain('Anosmic');
  await ui.press('Move on up');
  await text('.paper').toMatch(/c \(n = 41\).*Anosmic.*v1.*Rayleigh/s);

  const svg = String(await savedAs('Save SVG', 'paper.svg'));
  expect(svg).toMatch(/^<svg [^>]*width="175mm"/);
  const png = await savedAs('Save PNG', 'paper.png');
  // 175 mm at 600 dots to the inch, and that resolution in dots to the metre.
  expect([png.readUInt32BE(16), png.toString('latin1', 37, 41), png.readUInt32BE(41)]).toEqual([
    4134,
    'pHYs',
    23623,
  ]);
  await savedAs('Export to Markdown', 'paper.md');
  const command = (await view.locator('#view-methods pre').textContent()).replace(
    'vonmises',
    `'${process.execPath}' '${built('cli.js')}'`,
  );
  spawnSync('sh', ['-c', `${command} --out again.md`], { cwd: ui.path('.') });
  for (const report of ['paper', 'again'])
    expect(readFileSync(ui.path(`${report}-figures/directions-by-group.svg`), 'utf8')).toBe(svg);

  await ui.closeEditors();
  await ui.fit('figure.csv');
  await text('.paper').toContain('Anosmic');
});
