// Which rows are kept: a box for each group, and any other tests as they were typed.
import type { FitForm, FitView } from '../src/extension/messages';
import type { Patch } from '../src/options/flags';
import { folded } from './blocks';
import { fill, h, link } from './dom';
import { change, helpOf } from './option-controls';
import { checkbox, textField, type Control } from './toolkit';

const MOST_BOXES = 40;
/** More boxes than this are folded away. */
const MOST_IN_LINE = 6;

interface Tick {
  label: string;
  kept: boolean;
  /** What switching it does. */
  patch: Patch;
}

const testsPatch = (tests: string[]): Patch => ({ where: tests.length ? tests : null });

/**
 * The columns are pinned, since they would otherwise be guessed anew from the rows that are left.
 */
function levelTicks(
  { choices, outline }: FitForm,
  { result: { input }, reading }: FitView,
): Tick[] {
  const where = choices.where ?? [];
  return input.group.flatMap((column, i) => {
    const read = reading?.levels[i] ?? [];
    const listed =
      outline.levels && Object.hasOwn(outline.levels, column) ? (outline.levels[column] ?? []) : [];
    const dropping = (level: string): string => `${column}!=${level}`;
    const dropped = where
      .filter((test) => test.startsWith(dropping('')))
      .map((test) => test.slice(dropping('').length));
    const levels = [...new Set([...listed, ...read, ...dropped])];
    const otherTests = where.filter(
      (test) => !test.startsWith(dropping('')) && !test.startsWith(`${column}=`),
    );
    const isChosen = (level: string): boolean =>
      where.includes(`${column}=${level}`) || !where.some((test) => test.startsWith(`${column}=`));
    const off = levels.filter((level) => dropped.includes(level) || !isChosen(level));
    return levels.map((level) => {
      const kept = !off.includes(level);
      const nowOff = kept ? [...off, level] : off.filter((other) => other !== level);
      const orphaned = kept && choices.reference === level ? { reference: null } : undefined;
      const pinned = { group: input.group, angle: input.summary ? null : input.angle };
      return {
        label: level,
        kept,
        patch: { ...pinned, ...orphaned, ...testsPatch([...otherTests, ...nowOff.map(dropping)]) },
      };
    });
  });
}

export class RowsView {
  readonly elements: HTMLElement[];
  private readonly ticks = h('div', {
    class: 'ticks',
    role: 'group',
    'aria-label': 'Groups to keep',
  });
  private readonly typed = h('span', { class: 'tests' });
  private readonly field: ReturnType<typeof textField>;
  private boxes: Control<[boolean]>[] = [];
  private shown: Tick[] = [];
  private where: string[] = [];
  /**
   * The columns of a wide table that have been groups, which stay listed when they are unticked.
   */
  private wideColumns: string[] = [];

  constructor({ specs }: FitForm) {
    this.field = textField(
      specs.where.label,
      helpOf(specs.where),
      (test) => test && change(testsPatch([...this.where, test])),
    );
    this.field.element.dataset.option = 'where';
    this.elements = [this.ticks, this.field.element, this.typed];
  }

  show(form: FitForm, view: FitView | null): void {
    this.where = form.choices.where ?? [];
    const ticks = view ? [...this.columnTicks(form, view), ...levelTicks(form, view)] : [];
    this.showTicks(ticks.length > 1 && ticks.length <= MOST_BOXES ? ticks : []);
    const isTicked = (test: string): boolean =>
      this.shown.length > 0 &&
      (view?.result.input.group ?? []).some((column) => test.startsWith(`${column}!=`));
    const remover = (test: string): HTMLElement =>
      link(
        `${test} ✕`,
        () => change(testsPatch(this.where.filter((other) => other !== test))),
        `Remove the test ${test}`,
      );
    fill(this.typed, ...this.where.filter((test) => !isTicked(test)).map(remover));
    this.field.show('', 'speed>0');
  }

  private columnTicks({ choices }: FitForm, { result: { input } }: FitView): Tick[] {
    const used = choices.angle ?? input.angle;
    if (!used.every((column) => this.wideColumns.includes(column)))
      this.wideColumns = used.length > 1 ? used : [];
    return this.wideColumns.map((column) => ({
      label: column,
      kept: used.includes(column),
      patch: {
        angle: this.wideColumns.filter((other) => used.includes(other) !== (other === column)),
        group: input.group,
      },
    }));
  }

  private showTicks(ticks: Tick[]): void {
    const labelsOf = (some: Tick[]): string => JSON.stringify(some.map(({ label }) => label));
    if (labelsOf(ticks) !== labelsOf(this.shown)) {
      this.boxes = ticks.map(({ label }, i) =>
        checkbox(label, 'Keep this group in the fit.', () => change(this.shown[i].patch)),
      );
      const boxes = this.boxes.map((box) => box.element);
      fill(
        this.ticks,
        ...(boxes.length > MOST_IN_LINE ? [folded('ticks', 'Groups to keep', () => boxes)] : boxes),
      );
    }
    this.shown = ticks;
    this.ticks.hidden = ticks.length === 0;
    ticks.forEach(({ kept }, i) => this.boxes[i].show(kept));
  }
}
