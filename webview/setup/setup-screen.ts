// Asks for the plan of the analysis, in plain words. Nothing is claimed until Fit is chosen.
import type { SetupView } from '../../src/extension/messages';
import type { Patch } from '../../src/options/flags';
import type { Question } from '../../src/options/read-options';
import { h, link } from '../dom';
import { send } from '../host';
import { button } from '../toolkit';
import { cardView } from './card-list';
import { StudyPlan } from './study-plan';

/** A question that must be answered before the columns are known. */
class FirstQuestion {
  readonly element: HTMLElement;
  patch: Patch;

  constructor({ prompt, choices }: Question) {
    this.patch = choices[0].options as Patch;
    const views = choices.map((choice) =>
      cardView('first', choice, () => (this.patch = choice.options as Patch)),
    );
    views[0].input.checked = true;
    this.element = h(
      'fieldset',
      { id: 'setup-first' },
      h('legend', {}, prompt),
      h('div', { class: 'cards' }, ...views.map(({ label }) => label)),
    );
  }
}

export class SetupScreen {
  readonly element: HTMLElement;
  private readonly plan: StudyPlan | null;
  private readonly fitButton: HTMLElement;

  constructor({ file, hasResult }: { file: string; hasResult: boolean }, view: SetupView) {
    const first = view.setup.question && new FirstQuestion(view.setup.question);
    this.plan = first ? null : new StudyPlan(view, () => this.draw());
    const fit = (): void => send({ type: 'answer', patch: (first ?? this.plan)?.patch ?? {} });
    this.fitButton = button('Fit', fit, 'primary');
    this.element = h(
      'section',
      { id: 'setup', 'aria-label': 'Set-up' },
      h('h1', {}, `Plan the analysis of ${file}`),
      h('div', { class: 'steps' }, first?.element, ...(this.plan?.steps ?? [])),
      h(
        'div',
        { class: 'beside' },
        this.plan?.preview,
        this.fitButton,
        this.plan?.summary,
        hasResult && link('Back to the result', () => send({ type: 'revert' })),
      ),
    );
    this.element.addEventListener('keydown', ({ key, target }) => {
      if (key === 'Enter' && target instanceof HTMLInputElement) this.fitButton.click();
    });
    this.draw();
  }

  draw(): void {
    this.plan?.show();
    this.fitButton.toggleAttribute('disabled', this.plan?.isAnswered === false);
  }
}
