// The answer, and a line for each warning.
import type { FitView, Place } from '../src/extension/messages';
import { blockView, folded } from './blocks';
import { h } from './dom';
import { lineLink } from './reading-view';
import { actionButton, signOf } from './status-view';

function skippedLines({ result }: FitView): HTMLElement {
  const examples = result.input.skips
    .flatMap((skip) => skip.examples)
    .sort((a, b) => (a.file ?? '').localeCompare(b.file ?? '') || a.line - b.line);
  return h(
    'p',
    { class: 'lines' },
    'Go to:',
    ...examples.map(({ text, ...where }) =>
      lineLink(where, (line) => `line ${line}${text && ` (${text.slice(0, 20)})`}`),
    ),
  );
}

/** Its first remedy is in reach while it is closed. */
function warningView(
  view: FitView,
  { code, severity, message, buttons }: FitView['warnings'][number],
  reveal: (place: Place) => void,
): HTMLElement {
  const [first, ...others] = buttons.map((each) => actionButton(each, reveal));
  const rest = (): (HTMLElement | false)[] => [
    code === 'rows-skipped' && skippedLines(view),
    others.length > 0 && h('div', { class: 'buttons' }, ...others),
  ];
  return h(
    'div',
    { class: `notice ${severity} brief` },
    signOf(severity),
    folded(`warning-${code}`, message, rest),
    first,
  );
}

export function answerViews(view: FitView, reveal: (place: Place) => void): HTMLElement[] {
  const blocks = view.sections.find(({ id }) => id === 'answer')?.blocks ?? [];
  const warnings = view.warnings.map((warning) => warningView(view, warning, reveal));
  return [
    h('section', { id: 'answer', 'aria-label': 'Answer' }, ...blocks.map(blockView)),
    ...(warnings.length
      ? [h('section', { id: 'warnings', 'aria-label': 'Warnings' }, ...warnings)]
      : []),
  ];
}
