// The line on what was read, whose parts can be changed in place, and the rest of the reading
// options under it.
import type { FileLine } from '../src/data/file-line';
import type { FitForm, FitView } from '../src/extension/messages';
import type { Choices } from '../src/options/options';
import { folded, tableView } from './blocks';
import { columnPickers, showColumns, type ColumnPickers } from './column-pickers';
import { fill, h, link, setText } from './dom';
import { send } from './host';
import { helpOf, optionControl, type OptionControl } from './option-controls';
import { button } from './toolkit';

/** `words` go round its number. */
export function lineLink(
  { line, file }: FileLine,
  words = (number: string): string => number,
): HTMLElement {
  const text = words(file === undefined ? String(line) : `${line} of ${file}`);
  return link(text, () => send({ type: 'openLine', line, file }));
}

function previewTable({ preview }: FitView): HTMLElement {
  return tableView({
    title: 'The first values, as they were read',
    columns: [
      { title: 'Line' },
      { title: 'Group', isText: true },
      { title: 'In the file', isText: true },
      { title: 'Read as' },
      { title: 'Note', isText: true },
    ],
    rows: preview.map(({ group, text, shown, note, ...where }) => [
      lineLink(where),
      group,
      text,
      shown,
      note,
    ]),
  });
}

export class ReadingView {
  readonly element: HTMLElement;
  readonly more: HTMLDetailsElement;
  private readonly file = h('h1', { class: 'unseen' });
  /** What the user asks of the data. */
  readonly hypotheses: HTMLElement[];
  private readonly exporter = button(
    'Export to Markdown',
    () => send({ type: 'export', what: 'markdown' }),
    'primary',
  );
  readonly counts = h('span', { class: 'counts' });
  private readonly preview = h('div');
  private readonly pickers: ColumnPickers;
  private readonly controls: Partial<Record<keyof Choices, OptionControl>> = {};

  constructor(form: FitForm) {
    const control = (name: keyof Choices, fromData?: string): HTMLElement =>
      (this.controls[name] = optionControl(name, form.specs[name], fromData)).element;
    this.pickers = columnPickers(form);
    const rest = [
      h(
        'div',
        { class: 'form' },
        control('angle', ''),
        control('group', ''),
        control('subject', ''),
        control('minGapBy', ''),
      ),
      h(
        'div',
        { class: 'form' },
        control('sheet', 'automatic'),
        control('count', 'none'),
        control('relativeTo', 'nothing'),
        control('rotate'),
        control('minGap'),
        control('dateOrder'),
        control('period'),
        control('missing'),
        control('delimiter'),
        control('encoding'),
        control('summary'),
      ),
      this.preview,
    ];
    this.more = folded('reading', 'Preview and more ways to read the file', () => rest);
    this.element = h(
      'header',
      {},
      this.file,
      this.pickers.angle.element,
      this.pickers.group.element,
      this.pickers.subject.element,
      control('unit'),
      this.exporter,
    );
    this.hypotheses = [
      control('axial'),
      control('expected'),
      control('margin'),
      this.pickers.covariate.element,
    ];
  }

  show(form: FitForm, view: FitView | null): void {
    const { file, choices, outline, specs } = form;
    const input = view?.result.input;
    const detected: Partial<Record<keyof Choices, unknown>> = {
      angle: input?.angle,
      group: input?.group,
      subject: input?.subject,
      minGap: input?.minGap ?? undefined,
      minGapBy: input?.minGapBy,
      unit: input?.unit ?? undefined,
      sheet: input?.sheet ?? undefined,
    };
    const names: Partial<Record<keyof Choices, string[]>> = {
      angle: outline.columns,
      group: outline.columns,
      subject: outline.columns,
      minGapBy: outline.columns,
      count: outline.columns,
      relativeTo: outline.columns,
      sheet: outline.sheets,
    };
    setText(this.file, file);
    this.exporter.toggleAttribute('disabled', !view);
    showColumns(this.pickers, form, view);
    for (const [name, control] of Object.entries(this.controls) as [
      keyof Choices,
      OptionControl,
    ][]) {
      control.show(choices[name], detected[name], names[name]);
      if (name === 'minGapBy') control.element.hidden = !input?.minGap;
      if (name === 'sheet') control.element.hidden = outline.sheets.length === 0;
    }
    for (const [name, control] of [
      ['angle', this.pickers.angle],
      ['group', this.pickers.group],
      ['subject', this.pickers.subject],
      ['unit', this.controls.unit],
    ] as const) {
      const reason = view?.reading?.reasons[name];
      control?.element.setAttribute(
        'title',
        reason ? `Chosen because ${reason}.` : helpOf(specs[name]),
      );
    }
    const leftOut = input?.excluded ? `, ${input.excluded.toLocaleString('en')} left out` : '';
    const dropped = input?.thinned
      ? `, ${input.thinned.toLocaleString('en')} dropped by the gap`
      : '';
    const cycle = input && choices.period !== undefined ? `cycle of ${input.period} · ` : '';
    setText(
      this.counts,
      input
        ? `${cycle}${input.used.toLocaleString('en')} used, ${input.skipped.toLocaleString('en')} skipped${leftOut}${dropped}`
        : '',
    );
    fill(this.preview, view && previewTable(view));
  }
}
