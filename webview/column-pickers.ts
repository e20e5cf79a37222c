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
type Picker = Control<[offered: Offer[], chosen: Offer]>;

interface Offer {
  label: string;
  patch: Patch;
}

function picker(role: Role, { specs }: FitForm): Picker {
  const control = dropdown(specs[role].label, helpOf(specs[role]), (value) =>
    change(JSON.parse(value) as Patch),
  );
  control.element.dataset.option = role;
  return {
    element: control.element,
    show(offered, chosen): void {
      const items = new Map(
        [...offered, chosen].map(({ label, patch }) => [JSON.stringify(patch), label]),
      );
      control.show(
        Array.from(items, ([value, label]) => ({ value, label })),
        JSON.stringify(chosen.patch),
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
  const fewer = covariates.map((dropped) => covariates.filter((column) => column !== dropped));
  const more = measures.filter(isFree).map((column) => [...covariates, column]);
  const { angle: bearings = [], group: implied = [] } = outline.offers ?? {};
  const words = new Map(implied.map(({ label, options }) => [String(options.group), label]));
  const offerOf = (role: Role, set: string[] | null = null): Offer => ({
    label: set
      ? set.map((name) => words.get(name) ?? name).join(' + ') || LABELS[role].none
      : LABELS[role].unset,
    patch: { [role]: set },
  });
  const offersOf = (role: Role, sets: string[][], chosen: string[] | undefined): Offer[] =>
    [...(chosen ? [] : [null]), ...sets].map((set) => offerOf(role, set));
  const show = (role: Role, sets: string[][], chosen: string[] | undefined): void =>
    pickers[role].show(offersOf(role, [[], ...sets], chosen), offerOf(role, chosen));
  const [own, labels] = [columns, [...columns, ...words.keys()]].map((names) =>
    names.map((name) => [name]),
  );
  show('group', [...labels, ...crossings(group, [...factors, ...words.keys()])], group);
  show('subject', [...labels, ...crossings(subject, group ?? [])], subject);
  show('covariate', [...fewer, covariates, ...more], covariates);

  // A bearing sets the rotation too.
  const vectors = bearings.map(({ label, options: { angle: names = [], rotate = null } }) => ({
    label,
    patch: { angle: names, rotate },
  }));
  const vector = vectors.find(
    ({ patch }) =>
      String(patch.angle) === String(angle) && patch.rotate === (choices.rotate ?? null),
  );
  pickers.angle.show(
    [...offersOf('angle', own, angle), ...vectors],
    vector ?? offerOf('angle', angle),
  );
}
