// Asks how to read a file that allows several readings. Nothing is claimed until Fit is chosen.
import type { AngleCard, Card, GroupCard, Setup } from '../../src/input/setup/setup';
import type { Patch } from '../../src/options/flags';
import type { Choice } from '../../src/options/read-options';
import { fill, h, link } from '../dom';
import { send } from '../host';
import { button, dropdown } from '../toolkit';
import { CardList } from './card-list';
import { previewCircle, rose, sharesOf, swatch } from './pictures';

const MOST_IN_LEGEND = 6;

const isWide = ({ options }: Choice): boolean => options.angle?.length !== 1;
const shareAColumn = (some: string[] = [], others: string[] = []): boolean =>
  some.length === 1 && others.includes(some[0]);

/** The three usual questions, and the preview that follows their answers. */
class ColumnQuestions {
  readonly elements: HTMLElement[];
  readonly preview = h('figure', { class: 'circle' });
  private readonly angles: CardList<AngleCard>;
  private readonly groups: CardList<GroupCard>;
  private readonly subjects: CardList<Card> | null;
  private readonly scalings = new Map<AngleCard, AngleCard['scaling']>();
  private readonly unit = dropdown('Unit', 'The unit of the chosen column', (place) => {
    this.scalings.set(this.angles.chosen, this.setup.scalings[Number(place)].scaling);
    this.show();
  });

  constructor(
    private readonly setup: Setup,
    private readonly onShow: () => void,
  ) {
    const show = (): void => this.show();
    const chooseAngles = (): void => {
      if (isWide(this.angles.chosen)) this.groups.choose(({ options }) => !options.group?.length);
      this.show();
    };
    this.angles = new CardList(
      'angle',
      'Which column holds the angles?',
      setup.angles,
      chooseAngles,
      this.unit.element,
    );
    this.groups = new CardList('group', 'What should be compared?', setup.groups, show);
    this.subjects = setup.subjects.length
      ? new CardList(
          'subject',
          'Was the same animal or person measured more than once?',
          setup.subjects,
          show,
        )
      : null;
    this.elements = [this.angles, this.groups, this.subjects].flatMap(
      (list) => list?.element ?? [],
    );
  }

  get keepsTheGuess(): boolean {
    return this.angles.chosen.isChosen && this.scaling === this.angles.chosen.scaling;
  }

  get patch(): Patch {
    const { scaling, angles, groups, subjects } = this;
    return {
      ...(!angles.chosen.isChosen && { rotate: null }),
      ...angles.chosen.options,
      ...(typeof scaling === 'number' ? { unit: null, period: scaling } : { unit: scaling }),
      ...subjects?.chosen.options,
      ...groups.chosen.options,
    } as Patch;
  }

  show(): void {
    const { angles, groups, subjects, scaling } = this;
    const { angle = [] } = angles.chosen.options;
    groups.allow(
      ({ options }) => !shareAColumn(options.group, [...angle, `hour(${angle})`]),
      ({ options }) => !options.group?.length,
    );
    const taken = [...angle, ...(groups.chosen.options.group ?? [])];
    subjects?.allow(
      ({ options }) => !shareAColumn(options.subject, taken),
      ({ options }) => !options.subject?.length,
    );
    groups.element.hidden = this.setup.groups.length === 1;
    angles.draw((card) => rose(card, this.scalings.get(card) ?? card.scaling));
    this.unit.show(
      this.setup.scalings.map(({ label }, place) => ({ label, value: String(place) })),
      String(this.setup.scalings.findIndex((each) => each.scaling === scaling)),
    );
    this.showPreview();
    this.onShow();
  }

  private get scaling(): AngleCard['scaling'] {
    return this.scalings.get(this.angles.chosen) ?? this.angles.chosen.scaling;
  }

  private showPreview(): void {
    const [angle, group] = [this.angles.chosen, this.groups.chosen];
    const isGrouped = Boolean(group.options.group?.length);
    const groupOf = (column: number, row: number): number =>
      isGrouped ? group.levelOfRow[row] : column;
    const dots = sharesOf(angle, this.scaling).flatMap((shares, column) =>
      shares.flatMap((share, row) =>
        share === null || groupOf(column, row) < 0 ? [] : { share, group: groupOf(column, row) },
      ),
    );
    const names = (isWide(angle) && !isGrouped ? angle.options.angle : group.levels) ?? [];
    const legend = names.slice(0, MOST_IN_LEGEND).map((name, j) => h('span', {}, swatch(j), name));
    const hasMore = dots.some((dot) => dot.group >= MOST_IN_LEGEND);
    fill(
      this.preview,
      previewCircle(dots, this.scaling),
      h('figcaption', {}, ...legend, hasMore && '…'),
    );
  }
}

export class SetupScreen {
  readonly element: HTMLElement;
  private readonly columns: ColumnQuestions | null;
  private readonly further: CardList<Choice> | null;

  constructor({ file, hasResult }: { file: string; hasResult: boolean }, setup: Setup) {
    const { question } = setup;
    this.further =
      question && new CardList('question', question.prompt, question.choices, () => undefined);
    // The further question is about the guessed column, and does not apply to another.
    const showFurther = (): void =>
      void this.further?.element.toggleAttribute('hidden', !this.columns?.keepsTheGuess);
    this.columns = setup.angles.length ? new ColumnQuestions(setup, showFurther) : null;
    this.element = h(
      'section',
      { id: 'setup', 'aria-label': 'Set-up' },
      h('h1', {}, `How should ${file} be read?`),
      h('div', { class: 'questions' }, ...(this.columns?.elements ?? []), this.further?.element),
      h(
        'div',
        { class: 'beside' },
        this.columns?.preview,
        button('Fit', () => this.fit(), 'primary'),
        hasResult && link('Back to the result', () => send({ type: 'revert' })),
      ),
    );
    this.element.addEventListener('keydown', ({ key, target }) => {
      if (key === 'Enter' && target instanceof HTMLInputElement) this.fit();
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
