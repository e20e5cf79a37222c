// Asks how to read a file that allows several readings. Nothing is claimed until Fit is chosen.
import type { Setup } from '../../src/input/setup/setup';
import type { Patch } from '../../src/options/flags';
import type { Choice } from '../../src/options/read-options';
import { h, link } from '../dom';
import { send } from '../host';
import { button } from '../toolkit';
import { CardList } from './card-list';
import { ColumnQuestions } from './column-questions';

export class SetupScreen {
  readonly element: HTMLElement;
  private readonly columns: ColumnQuestions | null;
  private readonly further: CardList<Choice> | null;
  private readonly fitButton = button('Fit', () => this.fit(), 'primary');

  constructor({ file, hasResult }: { file: string; hasResult: boolean }, setup: Setup) {
    const { question } = setup;
    this.further =
      question && new CardList('question', question.prompt, question.choices, () => undefined);
    const follow = (): void => {
      // The further question is about the guessed column, and does not apply to another.
      this.further?.element.toggleAttribute('hidden', !this.columns?.keepsTheGuess);
      this.fitButton.toggleAttribute('disabled', !this.columns?.isAnswered);
    };
    this.columns = setup.angles.length ? new ColumnQuestions(setup, follow) : null;
    this.element = h(
      'section',
      { id: 'setup', 'aria-label': 'Set-up' },
      h('h1', {}, `How should ${file} be read?`),
      h('div', { class: 'questions' }, ...(this.columns?.elements ?? []), this.further?.element),
      h(
        'div',
        { class: 'beside' },
        this.columns?.preview,
        this.fitButton,
        hasResult && link('Back to the result', () => send({ type: 'revert' })),
      ),
    );
    this.element.addEventListener('keydown', ({ key, target }) => {
      if (key === 'Enter' && target instanceof HTMLInputElement) this.fitButton.click();
    });
    this.draw();
  }

  draw(): void {
    this.columns?.show();
  }

  private fit(): void {
    const answer = this.further?.element.hidden ? {} : this.further?.chosen.options;
    send({ type: 'change', patch: { ...this.columns?.patch, ...answer } as Patch });
  }
}
