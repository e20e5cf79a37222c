import axe from 'axe-core';
import { expect, test } from 'vitest';
import { sharedWorkbench } from './shared-workbench.mjs';

const shared = sharedWorkbench();

async function seriousViolations() {
  const body = shared.ui.view.locator('body');
  await body.evaluate(new Function(axe.source));
  const { violations, passes } = await body.evaluate(() =>
    window.axe.run(document.querySelector('main')),
  );
  expect(passes.length).toBeGreaterThan(10);
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].failureSummary}`);
}

test.each(['Dark Modern', 'Light Modern', 'Dark High Contrast', 'Light High Contrast'])(
  'no tab has a serious axe violation in %s, and the plots follow the theme',
  async (theme) => {
    const { ui } = shared;
    const view = await ui.fit('pigeons.csv');
    await ui.theme(theme);
    await view
      .locator(
        `#figure-directions .tiles g[fill="${theme.startsWith('Dark') ? '#56b4e9' : '#0072b2'}"]`,
      )
      .first()
      .waitFor();
    await ui.unfold('Preview and more');
    await ui.unfold('Model, sampler and prior');
    for (const tab of [
      'Overview',
      'Differences',
      'Figure',
      'Diagnostics',
      'Checks',
      'Samplers',
      'Methods',
    ]) {
      await ui.tab(tab);
      expect(await seriousViolations(), tab).toEqual([]);
    }
    expect(await view.locator('figure > [role=img][aria-label]').count()).toBe(
      await view.locator('figure').count(),
    );
  },
);

test('the study panel has no serious axe violation', async () => {
  await shared.ui.command('Von Mises Groups: Run the simulation study');
  await shared.ui.view.getByRole('checkbox', { name: 'gibbs' }).waitFor();
  expect(await seriousViolations()).toEqual([]);
});

test('the keyboard alone applies a remedy, changes tab and changes an option', async () => {
  const { ui, text } = shared;
  const { keyboard } = ui.page;
  const view = await ui.fit('pigeons.csv');
  const focused = () =>
    view
      .locator('body')
      .evaluate(
        () =>
          document.activeElement.getAttribute('aria-label') ?? document.activeElement.textContent,
      );
  const tabTo = async (name, key = 'Tab') => {
    for (let presses = 0; (await focused()) !== name; presses++) {
      expect(presses, `presses to reach ${name}`).toBeLessThan(40);
      await keyboard.press(key);
    }
  };
  await view.getByRole('combobox', { name: 'Angles' }).focus();
  await tabTo('Fit one common κ instead');
  await keyboard.press('Enter');
  await text('#estimates').toContain('1.04 to 1.78');
  await view.getByRole('combobox', { name: 'Angles' }).focus();
  await tabTo('Overview');
  await keyboard.press('ArrowRight');
  await view.locator('#view-differences').waitFor();
  await tabTo('Axial', 'Shift+Tab');
  await keyboard.press('Space');
  await text('#estimates').toContain('doubled angles');
  expect(await focused()).toBe('Axial');
});

test('nothing but a table scrolls sideways in a panel 500 pixels wide', async () => {
  const { ui } = shared;
  const view = await ui.fit('simulated-three-groups.csv');
  await ui.command('View: Toggle Primary Side Bar Visibility');
  await ui.page.setViewportSize({ width: 548, height: 900 });
  for (const tab of ['Overview', 'Differences', 'Figure', 'Diagnostics', 'Checks', 'Methods']) {
    await ui.tab(tab);
    await expect
      .poll(() => view.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth))
      .toBe(0);
  }
});
