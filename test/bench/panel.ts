import { copyFile, writeFile } from 'node:fs/promises';
import { openWorkbench } from '../../scripts/workbench/driver.mjs';
import { csvChunks, report } from './timing';

/** The text to type, and a sign of its result. A new seed needs new draws; a new level does not. */
const CHANGES = {
  Seed: (step) => [String(step), `seed ${step}`],
  Level: (step) => [String(step / 100), `${step}% interval`],
};

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * In the page: milliseconds from a change of a field until the plots in view are drawn, and the
 * longest task meanwhile.
 */
function timeChange(field, [value, sign]) {
  const started = performance.now();
  const result = document.querySelector('.result');
  const inView = (plot) => plot.offsetParent && plot.getBoundingClientRect().top < innerHeight;
  let stall = 0;
  const tasks = new PerformanceObserver(
    (list) => (stall = Math.max(stall, ...list.getEntries().map((task) => task.duration))),
  );
  tasks.observe({ type: 'longtask' });
  field.value = value;
  field.dispatchEvent(new Event('change'));
  return new Promise((resolve, reject) => {
    setTimeout(
      () => reject(new Error(`No plots were drawn after the change to ${value}.`)),
      60_000,
    );
    const changes = new MutationObserver(() => {
      const plots = [...result.querySelectorAll('.plot')].filter(inView);
      if (
        !result.textContent.includes(sign) ||
        plots.length === 0 ||
        !plots.every((plot) => plot.classList.contains('drawn'))
      )
        return;
      changes.disconnect();
      const total = performance.now() - started;
      setTimeout(() => resolve({ total, stall }), 700);
    });
    changes.observe(result, { subtree: true, attributeFilter: ['class'] });
  });
}

export async function panel() {
  // Tall enough to show the settings, the circular plot and the trace together.
  const ui = await openWorkbench({ viewport: { width: 1280, height: 1400 } });
  try {
    await copyFile('test/fixtures/cases/made/camera-survey.csv', ui.path('camera-survey.csv'));
    await writeFile(ui.path('hundred.csv'), csvChunks(100));
    await writeFile(ui.path('million.csv'), csvChunks(1_000_000));
    for (const [label, file, draws] of [
      ['the example', 'pigeons.csv'],
      ['the camera survey', 'camera-survey.csv'],
      ['100 rows', 'hundred.csv'],
      ['a million rows', 'million.csv'],
      ['a million draws', 'simulated-three-groups.csv', '250000'],
    ]) {
      await ui.fit(file);
      await ui.openSettings();
      if (draws) await ui.type('Draws', draws);
      for (const [field, changeOf] of Object.entries(CHANGES)) {
        const times = [];
        for (let step = 81; step <= 89; step++) {
          times.push(
            await ui.view
              .locator('vscode-text-field', { hasText: field })
              .evaluate(timeChange, changeOf(step)),
          );
        }
        const stall = Math.round(median(times.map((time) => time.stall)));
        report(
          `Changing the ${field.toLowerCase()}, with ${label}`,
          median(times.map((time) => time.total)),
          `ms, with a longest task of ${stall || 'under 50'} ms`,
          file === 'pigeons.csv' && 'under 300',
        );
      }
      await ui.closeEditors();
    }
  } finally {
    await ui.stop();
  }
}
