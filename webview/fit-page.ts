import type { FitForm, FitView, Place, ToPage } from '../src/extension/messages';
import type { Block } from '../src/report/document';
import { answerViews } from './answer-view';
import { blockView } from './blocks';
import { fill, focusOption, h } from './dom';
import { FigureTab } from './figure-tab';
import { keep, send, state } from './host';
import { overview } from './overview';
import { ReadingView } from './reading-view';
import { RowsView } from './rows-view';
import { SettingsView } from './settings-view';
import { button, tabs, type Tab } from './toolkit';

const TAB_TITLES = {
  overview: 'Overview',
  overlap: 'Overlap',
  differences: 'Differences',
  figure: 'Figure',
  diagnostics: 'Diagnostics',
  checks: 'Checks',
  samplers: 'Samplers',
  methods: 'Methods',
};

/** The height of the folded controls, the tabs and the plot's legend. */
const AROUND_THE_PLOT = 190;
const PLOT_SIZE = { least: 300, most: 540 };

function samplersContent(blocks: Block[] | undefined): HTMLElement[] {
  const compare = button(
    blocks ? 'Compare again' : 'Compare the samplers',
    () => send({ type: 'compare' }),
    blocks ? 'secondary' : 'primary',
  );
  if (!blocks)
    return [
      h(
        'p',
        {},
        'Run all four samplers on these data, and measure each against the exact posterior.',
      ),
      compare,
    ];
  return [
    h(
      'div',
      { class: 'buttons' },
      compare,
      button('Export the comparison', () => send({ type: 'export', what: 'comparison' })),
    ),
    ...blocks.map(blockView),
  ];
}

/** The paragraphs to paste, each under its own heading. */
function paperContent({ sections }: FitView): HTMLElement[] {
  return sections
    .filter(({ id }) => id === 'methods' || id === 'results')
    .flatMap(({ title, blocks }) => [h('h2', {}, title), ...blocks.map(blockView)]);
}

export class FitPage {
  private form: FitForm | null = null;
  private view: FitView | null = null;
  private forms: {
    reading: ReadingView;
    rows: RowsView;
    settings: SettingsView;
    figure: FigureTab;
  } | null = null;
  private readonly summary = h('div');
  private readonly tabs = tabs('Results', (tab) => tab !== state.tab && keep({ tab }));

  constructor(
    private readonly main: HTMLElement,
    private readonly status: HTMLElement,
  ) {}

  receive(message: ToPage): void {
    if (message.type === 'fitForm') this.form = message.form;
    else if (message.type === 'fitView') this.view = message.view;
    else return;
    this.showForms();
    if (message.type === 'fitView') this.draw();
  }

  draw(): void {
    const { view, form, forms } = this;
    if (!view || !form || !forms) return;
    const reveal = (place: Place): void => this.reveal(place);
    const blocksOf = (id: string): Block[] | undefined =>
      view.sections.find((section) => section.id === id)?.blocks;
    fill(this.summary, ...answerViews(view, reveal));
    forms.figure.show(form, view);
    const room = Math.max(
      PLOT_SIZE.least,
      Math.min(PLOT_SIZE.most, innerHeight - this.summary.offsetHeight - AROUND_THE_PLOT),
    );
    const special: Record<string, HTMLElement[] | undefined> = {
      overview: overview(blocksOf('estimates') ?? [], blocksOf('diagnostics') ?? [], room, reveal),
      figure: [forms.figure.element],
      // With slopes there is no exact posterior to measure the samplers against.
      samplers: view.result.slopes?.length ? undefined : samplersContent(blocksOf('samplers')),
      methods: paperContent(view),
    };
    const shown = Object.entries(TAB_TITLES).flatMap(([id, title]): Tab[] => {
      const content = special[id] ?? blocksOf(id)?.map(blockView);
      return content ? [{ id, title, content }] : [];
    });
    this.tabs.show(shown, shown.find((tab) => tab.id === state.tab)?.id ?? shown[0].id);
  }

  private showForms(): void {
    const { form, view } = this;
    if (!form) return;
    if (!this.forms) {
      const { reading, rows, settings } = (this.forms = {
        reading: new ReadingView(form),
        rows: new RowsView(form),
        settings: new SettingsView(form),
        figure: new FigureTab(form),
      });
      fill(
        this.main,
        reading.element,
        h('div', { class: 'rows' }, ...rows.elements, ...reading.hypotheses),
        h('div', { class: 'options' }, reading.more, settings.element, reading.counts),
        this.status,
        h('div', { class: 'result' }, this.summary, this.tabs.element),
      );
    }
    this.forms.reading.show(form, view);
    this.forms.rows.show(form, view);
    this.forms.settings.show(form, view?.result);
  }

  reveal(place: Place): void {
    if ('option' in place) {
      const fold = this.forms?.settings.holds(place.option)
        ? this.forms.settings.element
        : this.forms?.reading.more;
      const isInSight =
        this.main.querySelector(`:is(header, .rows) [data-option="${place.option}"]`) !== null;
      if (fold && !isInSight) fold.open = true;
      return focusOption(place.option);
    }
    const tab = document.getElementById(`tab-${place.section}`);
    tab?.click();
    tab?.focus();
    const figure = { checks: 'quantiles', overview: 'covariates' }[place.section];
    requestAnimationFrame(() =>
      document.getElementById(`figure-${figure}`)?.scrollIntoView({ block: 'center' }),
    );
  }
}
