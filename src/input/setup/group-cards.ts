// The columns that could name the groups or the subjects, each with its first names and their counts.
import { rollup } from 'd3-array';
import { GROUP_JOINER } from '../../data/dataset';
import type { Choice } from '../../options/read-options';
import { counted, namesOf, withCommas } from '../../text/phrases';
import { shortNames } from '../../text/short-names';
import { samplesOf } from '../columns/profile';
import { isMissingName, tidyName } from '../columns/values';
import { namesIndividuals, namesLabels } from '../columns/vocabulary';
import { withBlocksFilled } from '../frame/blocks';
import { columnNamed } from '../frame/find-column';
import type { Frame } from '../frame/frame';
import { NO_SUSPECTS, suspectedSubjects } from '../roles/choose-subjects';
import { GROUP_RULES, groupContext, isGroupLike } from '../roles/group-rules';
import { groupChoices } from '../roles/implied-groups';
import { select } from '../roles/select';
import { standardOf } from '../standards';
import { columnsFor, distinctChoices } from './derived-columns';
import type { Card, GroupCard } from './setup';

const LEVELS_SHOWN = 6;
const MOST_SUBJECT_COLUMNS = 4;

function cardFor(own: Frame, drawn: number[], choice: Choice): GroupCard[] {
  const found = columnsFor(own, 'group', choice.options.group ?? []);
  if (!found) return [];
  const { frame, columns } = found;
  const { rows } = withBlocksFilled(frame, columns);
  const names = rows.map(({ cells }) =>
    columns.map(({ index }) => tidyName(cells[index] ?? '')).join(GROUP_JOINER),
  );
  const counts = rollup(
    names.filter((name) => !isMissingName(name)),
    ({ length }) => length,
    (name) => name,
  );
  if (counts.size === 1 && frame.complete && columns[0].derivation) return [];
  const places = new Map(Array.from(counts.keys(), (name, place) => [name, place]));
  const first = [...counts].slice(0, LEVELS_SHOWN);
  const levels = shortNames(
    first.map(([name]) => name),
    20,
  );
  const listed = first.map(([, count], i) => `${levels[i]} (${withCommas(count)})`).join(', ');
  const howMany = `${frame.complete ? '' : 'At least '}${counted(counts.size, 'group')}`;
  const detail = counts.size > 3 || !frame.complete ? `${howMany}: ${listed}` : listed;
  const levelOfRow = drawn.map((row) => places.get(names[row]) ?? -1);
  return [
    {
      ...choice,
      detail: columns.length ? detail : choice.detail,
      isChosen: false,
      levels,
      levelOfRow,
    },
  ];
}

/** `inUse` is undefined if the file has not been grouped yet. */
export function groupCards(
  frame: Frame,
  drawn: number[],
  inUse: string[] | undefined,
  angles: string[],
  offered: Choice[],
): GroupCard[] {
  const choiceOf = (group: string[]): Choice => ({
    label: group.join(' × '),
    detail: '',
    options: { group },
  });
  const context = groupContext(
    frame,
    frame.columns.filter(({ name }) => angles.includes(name)),
  );
  const likely =
    select(context.free, GROUP_RULES, context)?.candidates.map(({ subject }) => subject) ?? [];
  const possible = context.free.filter((column) => isGroupLike(column) && column.levels.length > 1);
  const none = {
    label: 'Nothing',
    detail: 'The rows are not split into groups',
    options: { group: [] },
  };
  const [columns, others] = [likely, possible].map((some) =>
    some.map(({ name }) => choiceOf([name])),
  );
  const answers = offered.filter(({ options }) => options.group?.length);
  const chosen = inUse ?? (angles.length > 1 ? [] : namesOf(likely.slice(0, 1)));
  const implied = groupChoices(frame);
  const isChosen = ({ options }: Choice): boolean =>
    String(options.group) === String(chosen) && !options.subject;
  const current = [none, ...implied].find(isChosen) ?? choiceOf(chosen);
  return distinctChoices(
    [current, columns.slice(0, 4), answers, none, columns, others, implied].flat(),
  )
    .flatMap((choice) => cardFor(frame, drawn, choice))
    .map((card) => ({ ...card, isChosen: isChosen(card) }));
}

/** Empty unless a column's name suggests individuals, and its values repeat. */
export function subjectCards(
  frame: Frame,
  inUse: string[] | undefined,
  angles: string[],
  groups: string[] = [],
): Card[] {
  const unused = frame.columns.filter(({ name }) => !angles.includes(name));
  const { named, others } = standardOf(frame)
    ? NO_SUSPECTS
    : suspectedSubjects(unused, [], { frame, wide: angles.length > 1 });
  const suspects = others.filter(
    (column) =>
      column === named?.column || namesIndividuals(column.label) || namesLabels(column.label),
  );
  // Individuals that were taken as the groups become the subjects if other groups are chosen.
  const byName = named ? [named.column.name] : [];
  const chosen = inUse?.length === 0 && groups.includes(byName[0]) ? byName : (inUse ?? byName);
  const choiceOf = (subject: string[]): Choice => {
    const column = subject.length === 1 ? columnNamed(frame, subject[0]) : undefined;
    const detail = column
      ? `${counted(column.levels.length, 'subject')}: ${samplesOf(column)}`
      : '';
    return { label: `Yes, by ${subject.join(' × ')}`, detail, options: { subject } };
  };
  const choices = distinctChoices([
    ...(chosen.length ? [choiceOf(chosen)] : []),
    ...suspects.slice(0, MOST_SUBJECT_COLUMNS).map(({ name }) => choiceOf([name])),
  ]);
  if (choices.length === 0) return [];
  return [
    ...choices,
    { label: 'No', detail: 'Every row is independent', options: { subject: [] } },
  ].map((choice) => ({ ...choice, isChosen: String(choice.options.subject) === String(chosen) }));
}
