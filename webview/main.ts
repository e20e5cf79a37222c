import { releaseDetachedPlots } from './chart';
import { FitPage } from './fit-page';
import { connect } from './host';
import { watchPointer } from './picking';
import { StatusView } from './status-view';
import { StudyPage } from './study-page';
import { onThemeChange } from './theme';

const main = document.getElementsByTagName('main')[0];
const status: StatusView = new StatusView((place) => page.reveal(place));
const page =
  main.dataset.panel === 'vonMises.study'
    ? new StudyPage(main, status.element)
    : new FitPage(main, status.element);

const RESIZE_DELAY = 200;

function redraw(): void {
  page.draw();
  releaseDetachedPlots();
}

let resizing: number | undefined;
let drawnHeight = innerHeight;
// The circular plot is drawn to fit the window's height.
window.addEventListener('resize', () => {
  clearTimeout(resizing);
  resizing = window.setTimeout(
    () => drawnHeight !== (drawnHeight = innerHeight) && redraw(),
    RESIZE_DELAY,
  );
});
onThemeChange(redraw);
watchPointer(main);

connect(
  (message) => {
    if (message.type === 'status') status.show(message.status);
    else page.receive(message);
    releaseDetachedPlots();
  },
  () => status.showSilence(),
);
