// One question of the set-up screen: a group of radio buttons, drawn as cards.
import type { Choice } from '../../src/options/read-options';
import { type Child, fill, h, link } from '../dom';
import { searchField } from '../toolkit';

const SHOWN_AT_FIRST = 6;
/** A longer list can be searched too. */
const MOST_WITHOUT_SEARCH = 12;

/** A long name breaks after an underscore rather than inside a word. */
const breakable = (name: string): Child[] =>
  name.split(/(?<=_)/).flatMap((piece) => [piece, h('wbr')]);

export class CardList<Card extends Choice & { isChosen?: boolean }> {
  readonly element: HTMLElement;
  chosen: Card;
  /** The guess, or the user's own pick. It is the chosen card whenever the other answers allow it. */
  private preferred: Card;
  private readonly views: {
    card: Card;
    label: HTMLElement;
    input: HTMLInputElement;
    picture: HTMLElement;
  }[];
  private readonly more: HTMLElement;
  private showsAll = false;
  private wanted = '';
  private isAllowed: (card: Card) => boolean = () => true;

  /** `under` follows the cards. */
  constructor(id: string, prompt: string, cards: Card[], onChange: () => void, ...under: Child[]) {
    this.chosen = this.preferred = cards.find(({ isChosen }) => isChosen) ?? cards[0];
    this.views = cards.map((card) => {
      const input = h('input', { type: 'radio', name: id }) as HTMLInputElement;
      input.addEventListener('change', () => {
        this.chosen = this.preferred = card;
        onChange();
      });
      const picture = h('span', { class: 'picture' });
      const text = h(
        'span',
        { class: 'text' },
        h('strong', {}, ...breakable(card.label)),
        h('small', {}, card.detail),
      );
      const label = h(
        'label',
        { class: 'card', title: `${card.label}\n${card.detail}` },
        input,
        text,
        picture,
      );
      return { card, label, input, picture };
    });
    const search = searchField('Find a column', (text) => {
      this.wanted = text;
      this.show();
    });
    search.element.hidden = cards.length <= MOST_WITHOUT_SEARCH;
    this.more = link('', () => {
      const next = this.views.find(({ card, label }) => label.hidden && this.isAllowed(card));
      this.showsAll = true;
      this.show();
      next?.input.focus();
    });
    this.element = h(
      'fieldset',
      { id: `setup-${id}` },
      h('legend', {}, prompt),
      h('div', { class: 'cards' }, ...this.views.map(({ label }) => label)),
      h('div', { class: 'under' }, ...under, search.element, this.more),
    );
    this.show();
  }

  /**
   * Hides the cards that another answer rules out, and the whole question if only one is left.
   * `fallback` is chosen for as long as the preferred card is ruled out.
   */
  allow(isAllowed: (card: Card) => boolean, fallback: (card: Card) => boolean): void {
    this.isAllowed = isAllowed;
    this.chosen = isAllowed(this.preferred) ? this.preferred : this.find(fallback);
    this.element.hidden = this.views.filter(({ card }) => isAllowed(card)).length < 2;
    this.show();
  }

  choose(isWanted: (card: Card) => boolean): void {
    this.chosen = this.preferred = this.find(isWanted);
    this.show();
  }

  draw(pictureOf: (card: Card) => Element): void {
    for (const { card, picture } of this.views) fill(picture, pictureOf(card));
  }

  private find(isWanted: (card: Card) => boolean): Card {
    return this.views.find(({ card }) => isWanted(card))?.card ?? this.chosen;
  }

  private show(): void {
    const found = this.views.filter(
      ({ card }) => this.isAllowed(card) && card.label.toLowerCase().includes(this.wanted),
    );
    const shown = this.showsAll ? found : found.slice(0, SHOWN_AT_FIRST);
    for (const view of this.views) {
      view.input.checked = view.card === this.chosen;
      view.label.hidden = !view.input.checked && !shown.includes(view);
    }
    const hidden = found.filter(({ label }) => label.hidden).length;
    this.more.hidden = hidden === 0;
    this.more.textContent = `Show ${hidden} more`;
  }
}
