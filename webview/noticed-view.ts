// Findings that nobody asked for, each with a button that asks its question.
import type { FitView } from '../src/extension/messages';
import type { Quantity } from '../src/text/kinds';
import { questionTitle } from '../src/text/question-names';
import { action, h } from './dom';
import { change } from './option-controls';

export function noticedView(noticed: FitView['noticed'], quantity: Quantity): HTMLElement | false {
  const items = noticed.map(({ question, sentence }) =>
    h(
      'li',
      {},
      `${sentence} `,
      action(
        'Ask this',
        () => change({ question: [question] }),
        `Ask this: ${questionTitle(question, quantity)}`,
      ),
    ),
  );
  return (
    items.length > 0 &&
    h(
      'section',
      { id: 'noticed', 'aria-label': 'Also noticed' },
      h('h2', {}, 'Also noticed ', h('span', { class: 'quiet' }, '(exploratory)')),
      h('ul', {}, ...items),
    )
  );
}
