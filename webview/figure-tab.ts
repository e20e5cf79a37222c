// The figures for a paper as they will be printed, beside the choices that shape them.
import { figuresIn } from '../src/document/document';
import type { FitForm, FitView } from '../src/extension/messages';
import type { Figure } from '../src/figures/figure';
import { figureSvg } from '../src/figures/svg/figure-svg';
import { shortNames } from '../src/text/short-names';
import { fill, h, link, svgElement } from './dom';
import { OptionFields } from './drawers/drawer';
import { saveButtons } from './figure-view';
import { folded } from './folded';
import { change, helpOf } from './option-controls';
import { dropdown, textField } from './toolkit';

const COLUMN_WIDTHS: Record<number, string | undefined> = {
  85: 'one column',
  120: 'one and a half',
  175: 'two columns',
};
const NO_WIDTH = 'none';

function printView(figure: Figure): HTMLElement {
  const { id, title, description } = figure;
  return h(
    'figure',
    { id: `print-${id}` },
    saveButtons(figure),
    h(
      'div',
      { class: 'paper', role: 'img', 'aria-label': `${title}, as it will be saved` },
      svgElement(figureSvg(figure)),
    ),
    h('figcaption', {}, description),
  );
}

export class FigureTab {
  readonly element: HTMLElement;
  private readonly options: OptionFields;
  private readonly width: ReturnType<typeof dropdown>;
  private readonly groups = h('div', { class: 'labels' });
  private readonly prints = h('div');
  private fields = new Map<string, ReturnType<typeof textField>>();
  private labels = new Map<string, string>();

  constructor({ specs }: FitForm) {
    this.options = new OptionFields(specs);
    this.width = dropdown(specs.plotWidth.label, helpOf(specs.plotWidth), (value) =>
      change({ plotWidth: value === NO_WIDTH ? null : value }),
    );
    const first = this.options.row('plotColours', 'plotCentre', 'plotItalic', 'plotCompass');
    first.prepend(this.width.element);
    const controls = [
      first,
      folded('circle', 'The circles', [
        this.options.row('plotData', 'plotBin', 'plotLayout', 'orientation', 'plotShow'),
      ]),
      folded('labels', 'Labels and order', [this.groups]),
    ];
    this.element = h('div', { class: 'figure-tab' }, h('div', {}, ...controls), this.prints);
  }

  show({ choices }: FitForm, { result, sections }: FitView): void {
    const all = figuresIn({ sections });
    const circular = all.find((figure) => figure.kind === 'circular');
    // The first is the question's main figure.
    const others = all.filter(
      ({ id, kind, paper }, i) => id === 'activity' || (i === 0 && kind === 'xy' && paper),
    );
    const printed = [...others, ...(circular ? [circular] : [])];
    this.options.show(
      choices,
      { orientation: result.model.orientation },
      {
        plotCentre: printed.some(({ id }) => id === 'activity'),
        plotCompass: result.input.unit === 'degrees',
        plotLayout: result.groups.length > 1,
      },
    );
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
      circular?.dials.flatMap(({ groups }) =>
        groups.map(({ index }) => result.groups[index].name),
      ) ?? [];
    this.showGroups(names, choices.plotLabel ?? []);
    fill(this.prints, ...printed.map(printView));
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
    const short = shortNames(names, 16);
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
      names.map((name, i) => [
        name,
        textField(short[i], `What to call ${name}.`, (label) => relabel(name, label)),
      ]),
    );
    const rows = [...this.fields].map(([name, { element }], i) =>
      h('div', {}, element, mover(name, i, i - 1, '↑', 'up'), mover(name, i, i + 1, '↓', 'down')),
    );
    fill(this.groups, ...rows);
  }
}
