// The usual questions of the set-up screen, and the preview that follows their answers.
import type { AngleCard, Card, GroupCard, Setup } from '../../src/input/setup/setup';
import type { Patch } from '../../src/options/flags';
import type { Choice } from '../../src/options/read-options';
import { fill, h } from '../dom';
import { dropdown } from '../toolkit';
import { CardList } from './card-list';
import { previewCircle, rose, sharesOf, swatch } from './pictures';
import { SunQuestion } from './sun-question';

const MOST_IN_LEGEND = 6;

const AS_RECORDED: Card = {
  label: 'No',
  detail: 'Use them as they are',
  options: {},
  isChosen: false,
};

const isWide = ({ options }: Choice): boolean => options.angle?.length !== 1;
const shareAColumn = (some: string[] = [], others: string[] = []): boolean =>
  some.length === 1 && others.includes(some[0]);

export class ColumnQuestions {
  readonly elements: HTMLElement[];
  readonly preview = h('figure', { class: 'circle' });
  private readonly angles: CardList<AngleCard>;
  private readonly origins: CardList<Card | AngleCard>;
  private readonly sun: SunQuestion | null;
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
    this.origins = new CardList(
      'origin',
      'Should they be measured from something?',
      [AS_RECORDED, ...setup.origins],
      show,
    );
    this.sun = setup.sun && new SunQuestion(setup.sun, onShow);
    this.groups = new CardList('group', 'What should be compared?', setup.groups, show);
    this.subjects = setup.subjects.length
      ? new CardList(
          'subject',
          'Was the same animal or person measured more than once?',
          setup.subjects,
          show,
        )
      : null;
    this.elements = [this.angles, this.origins, this.sun, this.groups, this.subjects].flatMap(
      (list) => list?.element ?? [],
    );
  }

  get keepsTheGuess(): boolean {
    return this.angles.chosen.isChosen && this.scaling === this.angles.chosen.scaling;
  }

  get isAnswered(): boolean {
    return this.sun?.isAnswered ?? true;
  }

  get patch(): Patch {
    const { scaling, angles, groups, subjects } = this;
    const patch = {
      relativeTo: this.origins.chosen.options.relativeTo ?? null,
      ...(!angles.chosen.isChosen && { rotate: null }),
      ...angles.chosen.options,
      ...(typeof scaling === 'number' ? { unit: null, period: scaling } : { unit: scaling }),
      ...subjects?.chosen.options,
      ...groups.chosen.options,
    } as Patch;
    return this.sun?.complete(patch) ?? patch;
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
    this.showOrigins();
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

  private get origin(): AngleCard | null {
    return 'values' in this.origins.chosen ? this.origins.chosen : null;
  }

  /** Clock times are measured from a time, and other angles from an angle. Sun time has its own zero. */
  private showOrigins(): void {
    const { options, usesSun } = this.angles.chosen;
    const suits = (origin: AngleCard): boolean =>
      !usesSun &&
      !options.angle?.includes(String(origin.options.relativeTo)) &&
      (origin.isChosen || (origin.scaling === 'hours') === (this.scaling === 'hours'));
    this.origins.allow(
      (card) => !('values' in card) || suits(card),
      (card) => card === AS_RECORDED,
    );
    this.sun?.askFor(
      [this.angles.chosen, this.origin].flatMap((card) =>
        card?.usesSun ? String(card.options.angle ?? card.options.relativeTo) : [],
      ),
    );
  }

  private showPreview(): void {
    const [angle, group] = [this.angles.chosen, this.groups.chosen];
    const isGrouped = Boolean(group.options.group?.length);
    const groupOf = (column: number, row: number): number =>
      isGrouped ? group.levelOfRow[row] : column;
    const dots = sharesOf(angle, this.scaling, this.origin).flatMap((shares, column) =>
      shares.flatMap((share, row) =>
        share === null || groupOf(column, row) < 0 ? [] : { share, group: groupOf(column, row) },
      ),
    );
    const names = (isWide(angle) && !isGrouped ? angle.options.angle : group.levels) ?? [];
    const legend = names.slice(0, MOST_IN_LEGEND).map((name, j) => h('span', {}, swatch(j), name));
    const hasMore = dots.some((dot) => dot.group >= MOST_IN_LEGEND);
    fill(
      this.preview,
      previewCircle(dots, angle, this.scaling),
      h('figcaption', {}, ...legend, hasMore && '…'),
      this.sun?.element.hidden === false &&
        h('small', {}, 'This preview does not know the sun’s times yet.'),
    );
  }
}
