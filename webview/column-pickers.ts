// A list for each role that a column can have. It offers single columns, and the sets that are one
// step from the one in use.
import type { FitForm, FitView } from '../src/extension/messages';
import type { Patch } from '../src/options/flags';
import { change, helpOf } from './option-controls';
import { dropdown, type Control } from './toolkit';

/** A column with more names than this is not offered as a second factor. */
const MOST_CROSSED_LEVELS = 12;
const LABELS = {
  angle: { none: 'summary rows', unset: 'automatic' },
  group: { none: 'one group', unset: 'automatic' },
  subject: { none: 'independent rows', unset: 'not set' },
  covariate: { none: 'none', unset: 'none' },
};

type Role = keyof typeof LABELS;
/** `offers` are derived columns, in words. */
type Picker = Control<[offered: string[][], chosen: string[] | undefined, offers?: Offer[]]>;

interface Offer {
  label: string;
  patch: Patch;
  isChosen: boolean;
}

function picker(role: Role, { specs }: FitForm): Picker {
  const control = dropdown(specs[role].label, helpOf(specs[role]), (value) =>
    change(JSON.parse(value) as Patch),
  );
  control.element.dataset.option = role;
  const offerOf = (set: string[] | null): Omit<Offer, 'isChosen'> => ({
    label: set ? set.join(' + ') || LABELS[role].none : LABELS[role].unset,
    patch: { [role]: set },
  });
  return {
    element: control.element,
    show(offered, chosen, offers = []): void {
      const current = offers.find(({ isChosen }) => isChosen) ?? offerOf(chosen ?? null);
      const sets = [...(chosen ? [] : [null]), ...(role === 'angle' ? [] : [[]]), ...offered];
      const items = new Map(
        [...sets.map(offerOf), ...offers, current].map(({ label, patch }) => [
          JSON.stringify(patch),
          label,
        ]),
      );
      control.show(
        Array.from(items, ([value, label]) => ({ value, label })),
        JSON.stringify(current.patch),
      );
    },
  };
}

const crossings = (chosen: string[] | undefined, others: string[]): string[][] =>
  chosen?.length === 1
    ? others.filter((other) => other !== chosen[0]).map((other) => [chosen[0], other])
    : [];

export type ColumnPickers = Record<Role, Picker>;

export const columnPickers = (form: FitForm): ColumnPickers => ({
  angle: picker('angle', form),
  group: picker('group', form),
  subject: picker('subject', form),
  covariate: picker('covariate', form),
});

export function showColumns(
  pickers: ColumnPickers,
  { choices, outline }: FitForm,
  view: FitView | null,
): void {
  const { columns, levels = {}, measures = columns } = outline;
  const input = view?.result.input;
  const [angle, group, covariates] = [
    choices.angle ?? input?.angle,
    choices.group ?? input?.group,
    choices.covariate ?? [],
  ];
  // With none in use, “independent rows” is still to be chosen, since it settles a doubt.
  const subject = choices.subject ?? (input?.subject?.length ? input.subject : undefined);
  const isFree = (column: string): boolean =>
    ![angle, group, subject, covariates].some((set) => set?.includes(column));
  const factors = columns.filter(
    (column) =>
      isFree(column) &&
      Object.hasOwn(levels, column) &&
      (levels[column]?.length ?? 0) <= MOST_CROSSED_LEVELS,
  );
  const singles = columns.map((column) => [column]);
  const fewer = covariates.map((dropped) => covariates.filter((column) => column !== dropped));
  const more = measures.filter(isFree).map((column) => [...covariates, column]);
  const { angle: bearings = [], group: implied = [] } = outline.offers ?? {};
  const impliedAs = (role: Role, chosen: string[] | undefined): Offer[] =>
    implied.map(({ label, options: { group: names = [] } }) => ({
      label,
      patch: { [role]: names },
      isChosen: String(names) === String(chosen),
    }));
  pickers.angle.show(
    singles,
    angle,
    bearings.map(({ label, options: { angle: names = [], rotate = null } }) => ({
      label,
      patch: { angle: names, rotate },
      isChosen: String(names) === String(angle) && rotate === (choices.rotate ?? null),
    })),
  );
  const seconds = [...factors, ...implied.flatMap(({ options }) => options.group ?? [])];
  pickers.group.show([...singles, ...crossings(group, seconds)], group, impliedAs('group', group));
  pickers.subject.show(
    [...singles, ...crossings(subject, group ?? [])],
    subject,
    impliedAs('subject', subject),
  );
  pickers.covariate.show([...fewer, covariates, ...more], covariates);
}
