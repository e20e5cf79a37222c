// The circular plot as it will be printed, beside the choices that shape it.
import type { FitForm, FitView } from '../src/extension/messages';
import type { CircularFigure } from '../src/figures/figure';
import { figureSvg } from '../src/figures/svg/figure-svg';
import { fill, h, link, setText, svgElement } from './dom';
import { savePng, saveSvg } from './figure-view';
import { change, helpOf, optionControl, type OptionControl } from './option-controls';
import { button, dropdown, textField } from './toolkit';

const NAMES = ['plotData', 'plotLayout', 'plotColours', 'plotShow'] as const;
const COLUMN_WIDTHS: Record<number, string | undefined> = {
  85: 'one column',
  120: 'one and a half',
  175: 'two columns',
};
const NO_WIDTH = 'none';

export class FigureTab {
  readonly element: HTMLElement;
  private readonly controls: OptionControl[];
  private readonly width: ReturnType<typeof dropdown>;
  private readonly groups = h('fieldset', { class: 'labels' });
  private readonly paper = h('div', {
    class: 'paper',
    role: 'img',
    tabindex: '0',
    'aria-label': 'The figure as it will be saved',
  });
  private readonly caption = h('p');
  private fields = new Map<string, ReturnType<typeof textField>>();
  private labels = new Map<string, string>();
  private figure: CircularFigure | undefined;

  constructor({ specs }: FitForm) {
    this.controls = NAMES.map((name) => optionControl(name, specs[name]));
    this.width = dropdown(specs.plotWidth.label, helpOf(specs.plotWidth), (value) =>
      change({ plotWidth: value === NO_WIDTH ? null : value }),
    );
    const [data, layout, ink, parts] = this.controls.map(({ element }) => element);
    const saves = [
      button('Save SVG', () => this.figure && saveSvg(this.figure), 'primary'),
      button('Save PNG', () => this.figure && void savePng(this.figure)),
    ];
    this.element = h(
      'div',
      { class: 'figure-tab' },
      h(
        'div',
        {},
        h('div', { class: 'form' }, data, layout, ink, this.width.element),
        parts,
        this.groups,
        h('div', { class: 'buttons' }, ...saves),
      ),
      h('div', {}, this.paper, this.caption),
    );
  }

  show({ choices }: FitForm, { result, sections }: FitView): void {
    const figures = sections.flatMap(({ blocks }) =>
      blocks.flatMap((block) => (block.kind === 'figure' ? [block.figure] : [])),
    );
    this.figure = figures.find((figure) => figure.kind === 'circular');
    NAMES.forEach((name, i) => this.controls[i].show(choices[name]));
    const widths = [
      ...new Set([...Object.keys(COLUMN_WIDTHS).map(Number), choices.plotWidth ?? []].flat()),
    ];
    this.width.show(
      [
        { value: NO_WIDTH, label: 'for the screen' },
        ...widths.map((mm) => ({
          value: String(mm),
          label: [`${mm} mm`, COLUMN_WIDTHS[mm]].filter(Boolean).join(', '),
        })),
      ],
      String(choices.plotWidth ?? NO_WIDTH),
    );
    const names =
      this.figure?.dials.flatMap(({ groups }) =>
        groups.map(({ index }) => result.groups[index].name),
      ) ?? [];
    this.showGroups(names, choices.plotLabel ?? []);
    fill(this.paper, this.figure && svgElement(figureSvg(this.figure)));
    setText(this.caption, this.figure?.description ?? '');
  }

  private showGroups(names: string[], entries: string[]): void {
    const longestFirst = names.toSorted((a, b) => b.length - a.length);
    this.labels = new Map(
      entries.map((entry) => [
        longestFirst.find((name) => entry.startsWith(`${name}=`)) ?? entry,
        entry,
      ]),
    );
    if (JSON.stringify(names) !== JSON.stringify([...this.fields.keys()])) this.listGroups(names);
    this.fields.forEach((field, name) =>
      field.show(this.labels.get(name)?.slice(name.length + 1) ?? '', name),
    );
  }

  private listGroups(names: string[]): void {
    const focused = document.activeElement?.getAttribute('aria-label');
    const relabel = (name: string, label: string): void => {
      if (label) this.labels.set(name, `${name}=${label}`);
      else this.labels.delete(name);
      change({ plotLabel: this.labels.size ? [...this.labels.values()] : null });
    };
    const mover = (
      name: string,
      from: number,
      to: number,
      sign: string,
      way: string,
    ): HTMLElement =>
      link(
        sign,
        () =>
          names[to] !== undefined &&
          change({ plotOrder: names.toSpliced(from, 1).toSpliced(to, 0, name) }),
        `Move ${name} ${way}`,
      );
    this.fields = new Map(
      names.map((name) => [
        name,
        textField(name, 'What the plot calls this group.', (label) => relabel(name, label)),
      ]),
    );
    const rows = [...this.fields].map(([name, { element }], i) =>
      h('div', {}, element, mover(name, i, i - 1, '↑', 'up'), mover(name, i, i + 1, '↓', 'down')),
    );
    fill(this.groups, h('legend', {}, 'Labels and order'), ...rows);
    [...this.groups.querySelectorAll('button')]
      .find((each) => focused && each.getAttribute('aria-label') === focused)
      ?.focus();
  }
}
