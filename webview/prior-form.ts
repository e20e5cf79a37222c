// Asks for a prior in plain terms, and turns it into MU0,R0,C.
import type { Result } from '../src/result/result';
import { fill, h, link } from './dom';
import { change } from './option-controls';
import { button, dropdown, textField } from './toolkit';

const EVERY_GROUP = 'every';

export class PriorForm {
  private readonly typed = { group: EVERY_GROUP, worth: '', direction: '', tightness: '' };
  private readonly group = dropdown(
    'For',
    'The group that the prior is about.',
    (value) => (this.typed.group = value),
  );
  private readonly list = h('ul');
  private readonly complaint = h('p', { role: 'alert' });
  private priors: string[] = [];
  private names: string[] = [];
  readonly element: HTMLElement;

  constructor() {
    const field = (
      key: 'worth' | 'direction' | 'tightness',
      label: string,
      help: string,
    ): HTMLElement =>
      textField(label, help, (text) => (this.typed[key] = text.replace(',', '.'))).element;
    this.element = h(
      'fieldset',
      { class: 'prior', 'data-option': 'prior' },
      h('legend', {}, 'Prior'),
      this.list,
      h(
        'div',
        { class: 'form' },
        this.group.element,
        field(
          'worth',
          'Worth this many observations',
          'The weight of the prior, c. It may be a fraction.',
        ),
        field('direction', 'around this direction', 'In the data’s own unit.'),
        field(
          'tightness',
          'this concentrated (0 to 1)',
          'Their mean resultant length: 0 is scattered all round, and 1 is all the same.',
        ),
        button('Apply prior', () => this.apply()),
      ),
      this.complaint,
    );
  }

  show(priors: string[], result: Result | undefined): void {
    this.priors = priors;
    this.names = result?.groups.map((group) => group.name) ?? [];
    if (!this.names[Number(this.typed.group)]) this.typed.group = EVERY_GROUP;
    this.group.show(
      [
        { value: EVERY_GROUP, label: 'every group' },
        ...this.names.map((label, j) => ({ value: String(j), label })),
      ],
      this.typed.group,
    );
    fill(
      this.list,
      ...(priors.length
        ? priors.map((prior) => this.item(prior))
        : [h('li', {}, 'The prior is flat, so it favours no direction or concentration.')]),
    );
  }

  private item(prior: string): HTMLElement {
    const [direction, length, worth] = prior.slice(prior.lastIndexOf('=') + 1).split(',');
    const text = `${groupOf(prior) ?? 'Every group'}: worth ${worth} observations around ${direction}, with concentration ${Number((Number(length) / Number(worth) || 0).toPrecision(3))}. `;
    return h(
      'li',
      {},
      text,
      link('Remove', () => change({ prior: this.priors.filter((other) => other !== prior) })),
    );
  }

  private apply(): void {
    const { group, worth, direction, tightness } = this.typed;
    const valid =
      Number(worth) > 0 &&
      direction !== '' &&
      tightness !== '' &&
      Number(tightness) >= 0 &&
      Number(tightness) <= 1;
    fill(
      this.complaint,
      !valid &&
        'Give a positive number of observations, a direction, and a concentration from 0 to 1.',
    );
    if (!valid) return;
    const name = group === EVERY_GROUP ? null : this.names[Number(group)];
    const length = Math.min(
      Number(worth),
      Number((Number(worth) * Number(tightness)).toPrecision(12)),
    );
    change({
      prior: [
        ...this.priors.filter((prior) => groupOf(prior) !== name),
        `${name === null ? '' : `${name}=`}${direction},${length},${worth}`,
      ],
    });
  }
}

const groupOf = (prior: string): string | null =>
  prior.includes('=') ? prior.slice(0, prior.lastIndexOf('=')) : null;
