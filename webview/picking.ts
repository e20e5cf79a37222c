// Pointing at a group, in a table or a legend, picks it out in the plots. A click on a dot opens
// its line.
import { pickInCharts } from './chart';
import { send } from './host';

function pick(group: string | null): void {
  for (const marks of document.querySelectorAll<SVGElement>('g[data-group]'))
    marks.classList.toggle('faded', group !== null && marks.dataset.group !== group);
  pickInCharts(group === null ? null : `group-${Number(group)}`);
}

export function watchPointer(main: HTMLElement): void {
  let picked: string | null = null;
  const point = (target: EventTarget | null): void => {
    const group =
      (target instanceof Element && target.closest<HTMLElement>('[data-picks]')?.dataset.picks) ||
      null;
    if (group !== picked) pick((picked = group));
  };
  main.addEventListener('mouseover', ({ target }) => point(target));
  main.addEventListener('mouseleave', () => point(null));
  main.addEventListener('click', ({ target }) => {
    const { line, file } = target instanceof SVGElement ? target.dataset : ({} as DOMStringMap);
    if (line) send({ type: 'openLine', line: Number(line), file });
  });
}
