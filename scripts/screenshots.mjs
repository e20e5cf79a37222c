// Pictures of the panel to look at, in out/screenshots. The first is the README's. Run `npm run
// package` first, and name scenes to take only those.
import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './tools.mjs';
import { openWorkbench } from './workbench/driver.mjs';

const FOLDER = join(ROOT, 'out/screenshots');
const LAPTOP = { width: 1280, height: 800 };
const [WIDE, NARROW] = [1448, 548]; // the panel is 48 pixels narrower, for the activity bar
const TABS = ['Overview', 'Differences', 'Figure', 'Diagnostics', 'Checks', 'Samplers', 'Methods'];

mkdirSync(FOLDER, { recursive: true });
const workbench = await openWorkbench({ viewport: LAPTOP });
const { page } = workbench;

/** With no size, it is a laptop's screen with the Explorer open. */
async function shoot(name, width, height) {
  if (width) await page.setViewportSize({ width, height });
  if (width && (await page.locator('.explorer-folders-view').isVisible()))
    await workbench.command('View: Toggle Primary Side Bar Visibility');
  await workbench.view.locator('body').evaluate(() => window.scrollTo(0, 0));
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1200);
  await page.screenshot({ path: join(FOLDER, `${name}.png`) });
}

async function open(name, theme, content) {
  if (content) workbench.write(name, content);
  await page.setViewportSize(LAPTOP);
  await workbench.theme(theme);
  if (!(await page.locator('.explorer-folders-view').isVisible()))
    await workbench.command('View: Show Explorer');
  await workbench.fit(name);
}

const noise = (i) => 2 * (Math.abs(Math.sin(i * i * 12.9898) * 43758.5453) % 1) - 1;
const wobble = (i) => 30 * (noise(i + 1) + noise(i + 1001) + noise(i + 2001));
const csv = (header, rows, row) =>
  [header, ...Array.from({ length: rows }, (_, i) => row(i))].join('\n');
const clock = (degrees) => new Date(240_000 * (degrees + 360)).toISOString().slice(11, 16);

async function everyTab(theme, name) {
  await open('pigeons.csv', theme);
  await workbench.tab('Samplers');
  await workbench.press('Compare the samplers');
  for (const width of [WIDE, NARROW]) {
    for (const tab of TABS) {
      await workbench.tab(tab);
      await shoot(
        `${name}-${width === WIDE ? 'wide' : 'narrow'}-${tab.toLowerCase()}`,
        width,
        1300,
      );
    }
  }
}

const SCENES = {
  async first() {
    await open('pigeons.csv', 'Dark Modern');
    await workbench.type('Expected', '360');
    await shoot('first-screen');
    cpSync(join(FOLDER, 'first-screen.png'), join(ROOT, 'media/screenshot.png'));
  },
  light: () => everyTab('Light Modern', 'light'),
  dark: () => everyTab('Dark Modern', 'dark'),
  async paired() {
    await open('simulated-paired-birds.csv', 'Light Modern');
    await shoot('paired');
    await workbench.tab('Differences');
    await shoot('paired-differences');
  },
  async covariate() {
    await open('simulated-temperature.csv', 'Dark Modern');
    await workbench.choose('Covariates', 'temperature');
    await shoot('covariate');
    await shoot('covariate-tall', 1100, 1400);
  },
  async factors() {
    const row = (i) =>
      `${'fm'[i % 2]},${i % 4 < 2 ? 'sham' : 'lesion'},${((700 + [0, 10, 15, 70][i % 4] + wobble(i)) % 360).toFixed(0)}`;
    await open('factors.csv', 'Dark Modern', csv('sex,treatment,bearing', 80, row));
    await workbench.choose('Groups', 'treatment + sex');
    await workbench.tab('Differences');
    await shoot('factors');
  },
  async peaks() {
    const sighting = (i) =>
      i % 2
        ? `fox,${clock(10 + wobble(i))}`
        : `hare,${clock((i % 10 < 6 ? 80 : 295) + wobble(i) / 2)}`;
    await open('dawn-and-dusk.csv', 'Light Modern', csv('species,time', 120, sighting));
    await shoot('two-peaks');
  },
  async dates() {
    const flowering = (i) =>
      new Date(Date.UTC(2000 + i, [11, 5, 8][i % 3], 20 + wobble(i))).toISOString().slice(0, 10);
    await open(
      'flowering.csv',
      'Light Modern',
      csv('species,date', 60, (i) => `${['heather', 'rose', 'ivy'][i % 3]},${flowering(i)}`),
    );
    await workbench.type('Keep rows where', 'date>=2003-01-01');
    await shoot('dates');
  },
  async contrast() {
    await open(
      'onsets.csv',
      'Light High Contrast',
      `${csv('onset', 400, (i) => clock(wobble(i) - 7))}\n12O\nNA\n`,
    );
    await shoot('one-group-light-contrast-narrow', NARROW, 1300);
    await workbench.unfold('Preview and more');
    await workbench.unfold('Model, sampler and prior');
    await workbench.theme('Dark High Contrast');
    await shoot('one-group-dark-contrast-options', WIDE, 1800);
  },
  async thirty() {
    await open(
      'thirty.csv',
      'Dark Modern',
      csv(
        'site,bearing',
        600,
        (i) => `Site ${1 + (i % 30)},${((360 + 3 * (i % 30) + wobble(i)) % 360).toFixed(1)}`,
      ),
    );
    await shoot('thirty-groups', WIDE, 2000);
    await shoot('thirty-groups-narrow', NARROW, 1300);
  },
};

try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES)) {
    await SCENES[name]();
    await workbench.closeEditors();
  }
} finally {
  await workbench.stop();
}
