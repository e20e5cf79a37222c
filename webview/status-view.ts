import type { Button, Notice, Place, Status } from '../src/extension/messages';
import { fill, h } from './dom';
import { send } from './host';
import { button } from './toolkit';

/** A run shorter than this shows no progress, which would only flicker. */
const QUIET_TIME = 350;
const SILENT_HOST: Notice = {
  severity: 'error',
  message:
    'The extension has stopped, and any run with it. Run “Developer: Reload Window” to go on; this result will be kept.',
  buttons: [],
};

export const actionButton = (
  { label, action }: Button,
  reveal: (place: Place) => void,
): HTMLElement =>
  button(label, () => (action.type === 'show' ? reveal(action.place) : send(action)));

export const signOf = (severity: Notice['severity']): HTMLElement =>
  h(
    'span',
    { class: 'sign', role: 'img', 'aria-label': severity },
    { error: '✖', warning: '⚠', info: '●' }[severity],
  );

function noticeView(
  { severity, message, buttons }: Notice,
  reveal: (place: Place) => void,
): HTMLElement {
  return h(
    'div',
    { class: `notice ${severity}` },
    signOf(severity),
    h('p', { class: 'message' }, message),
    buttons.length > 0 &&
      h('div', { class: 'buttons' }, ...buttons.map((each) => actionButton(each, reveal))),
  );
}

/** The progress bar floats, so that it does not make the page jump. */
export class StatusView {
  private readonly bar = h('progress', { max: '1', 'aria-label': 'Progress' });
  private readonly stage = h('span');
  private readonly progress = h(
    'div',
    { class: 'progress', hidden: '' },
    this.stage,
    this.bar,
    button('Cancel', () => send({ type: 'cancel' })),
  );
  private readonly notices = h('div', { role: 'alert' });
  private shown = '';
  private timer: number | undefined;
  readonly element = h('div', { class: 'status' }, this.progress, this.notices);

  constructor(private readonly reveal: (place: Place) => void) {}

  show({ progress, notices }: Status): void {
    if (!progress) {
      clearTimeout(this.timer);
      this.timer = undefined;
      this.setBusy(false);
    } else {
      this.timer ??= window.setTimeout(() => this.setBusy(true), QUIET_TIME);
      fill(
        this.stage,
        `${progress.stage}: ${Math.floor(100 * progress.share)}%${progress.note ? `, ${progress.note}` : ''}`,
      );
      this.bar.setAttribute('value', String(progress.share));
    }
    if (this.shown !== (this.shown = JSON.stringify(notices)))
      fill(this.notices, ...notices.map((notice) => noticeView(notice, this.reveal)));
  }

  showSilence(): void {
    this.show({ progress: null, notices: [SILENT_HOST] });
  }

  private setBusy(busy: boolean): void {
    this.progress.hidden = !busy;
    document.querySelector('main')?.classList.toggle('busy', busy);
  }
}
