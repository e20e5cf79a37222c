import { writeFile } from 'node:fs/promises';
import { openWorkbench } from '../../scripts/workbench/driver.mjs';
import { csvChunks, report } from './timing';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** In the page: milliseconds from a change of level until its plots in view are drawn, and the longest wait between frames meanwhile. */
function timeChange(field, percent) {
  const started = performance.now();
  field.value = String(percent / 100);
  field.dispatchEvent(new Event('change'));
  const inView = (plot) => plot.offsetParent && plot.getBoundingClientRect().top < innerHeight;
  return new Promise((resolve) => {
    let [last, stall] = [started, 0];
    const look = () => {
      stall = Math.max(stall, -last + (last = performance.now()));
      const plots = [...document.querySelectorAll('.plot')].filter(inView);
      const done = document.querySelector('#estimates').textContent.includes(`${percent}% interval`) && plots.length > 0 && plots.every((plot) => plot.classList.contains('drawn'));
      if (done) resolve({ total: last - started, stall });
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
      const times = [];
      for (let percent = 81; percent <= 89; percent++) {
        times.push(await ui.view.locator('vscode-text-field', { hasText: 'Level' }).evaluate(timeChange, percent));
        await ui.page.waitForTimeout(500);
      }
      report(`Changing an option, with ${label}`, median(times.map((time) => time.total)), `ms, the page held for ${Math.round(median(times.map((time) => time.stall)))} ms at a time`, file === 'pigeons.csv' && 'under 300');
      await ui.closeEditors();
    }
  } finally {
    await ui.stop();
  }
}
