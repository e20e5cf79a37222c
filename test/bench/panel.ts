import { writeFile } from 'node:fs/promises';
import { openWorkbench } from '../../scripts/workbench/driver.mjs';
import { csvChunks, report } from './timing';

/** The text to type, and a sign of its result. A new seed needs new draws; a new level does not. */
const CHANGES = { Seed: (step) => [String(step), `seed ${step}`], Level: (step) => [String(step / 100), `${step}% interval`] };

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** In the page: milliseconds from a change of a field until its plots in view are drawn, and the longest wait between frames meanwhile. */
function timeChange(field, [value, sign]) {
  const started = performance.now();
  field.value = value;
  field.dispatchEvent(new Event('change'));
  const inView = (plot) => plot.offsetParent && plot.getBoundingClientRect().top < innerHeight;
  return new Promise((resolve, reject) => {
    let [last, stall] = [started, 0];
    const look = () => {
      stall = Math.max(stall, -last + (last = performance.now()));
      const plots = [...document.querySelectorAll('.plot')].filter(inView);
      const done = document.querySelector('.result').textContent.includes(sign) && plots.length > 0 && plots.every((plot) => plot.classList.contains('drawn'));
      if (done) resolve({ total: last - started, stall });
      else if (last - started > 30_000) reject(new Error(`No plots were drawn after the change to ${value}.`));
      else requestAnimationFrame(look);
    };
    look();
  });
}

export async function panel() {
  // Tall enough to show the circular plot and the first plots of the draws together.
  const ui = await openWorkbench({ viewport: { width: 1400, height: 2000 } });
  try {
    await writeFile(ui.path('hundred.csv'), csvChunks(100));
    await writeFile(ui.path('million.csv'), csvChunks(1_000_000));
    for (const [label, file, draws] of [['the example', 'pigeons.csv'], ['100 rows', 'hundred.csv'], ['a million rows', 'million.csv'], ['a million draws', 'simulated-three-groups.csv', '250000']]) {
      await ui.fit(file);
      await ui.tab('Diagnostics');
      await ui.unfold('Model, sampler and prior');
      if (draws) await ui.type('Draws', draws);
      for (const [field, changeOf] of Object.entries(CHANGES)) {
        const times = [];
        for (let step = 81; step <= 87; step++) {
          times.push(await ui.view.locator('vscode-text-field', { hasText: field }).evaluate(timeChange, changeOf(step)));
          await ui.page.waitForTimeout(500);
        }
        const stall = Math.round(median(times.map((time) => time.stall)));
        report(`Changing the ${field.toLowerCase()}, with ${label}`, median(times.map((time) => time.total)), `ms, the page held for ${stall} ms at a time`, file === 'pigeons.csv' && 'under 300');
      }
      await ui.closeEditors();
    }
  } finally {
    await ui.stop();
  }
}
