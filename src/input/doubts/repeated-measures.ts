// Rows that may not be independent, where the user has not said whose they are.
import { least, rollup } from 'd3-array';
import { variesWithinSubjects, type DataGroup, type PlacedRow } from '../../data/dataset';
import { clusterTest, residualScores } from '../../model/clustering';
import { isSorted } from '../../model/series';
import { byHand, bySetting, type Remedy } from '../../options/problem';
import { AS_INDEPENDENT } from '../../options/read-options';
import { warningOf, type Warning } from '../../options/warning';
import { quoted, quotedList } from '../../text/phrases';
import type { Profile } from '../columns/profile';
import { namesCalendar, namesClockField, namesTrait } from '../columns/vocabulary';
import type { Layout } from '../roles/layout';

const CLUSTER_LEVEL = 0.001;
const MOST_LEVELS_FOR_GROUPS = 6;

export interface SampledRow extends PlacedRow {
  /** The cells of one row of a JSON file may stand on different lines. */
  row: number;
  cells: string[];
}

const cellIn = ({ cells }: SampledRow, { index }: Profile): string => cells[index]?.trim() ?? '';
const asSubjects = ({ name }: Profile): Remedy =>
  bySetting('Take them as subjects', { subject: [name] });

const restartingIn = (group: string, subjects: string[], groups: string[]): Remedy =>
  bySetting(`Treat the numbers as restarting in each ${quoted(group)}`, {
    subject: [...subjects, group],
    group: groups,
  });

function namedWarning(
  column: Profile,
  reason: string,
  { groups }: Layout,
  sample: SampledRow[],
): Warning {
  const labelled = sample.filter((row) => cellIn(row, column) !== '');
  const perGroup = rollup(
    labelled,
    (rows) => new Set(rows.map((row) => cellIn(row, column))).size,
    ({ group }) => group,
  );
  const inAll = new Set(labelled.map((row) => cellIn(row, column))).size;
  const isShared = [...perGroup.values()].reduce((total, size) => total + size, 0) > inAll;
  const cause = `The tables take every angle as independent, so they can show a difference that is not there, or miss one that is. Yet ${quoted(column.name)} seems to name subjects, because ${reason}.`;
  return {
    ...warningOf(
      'repeated-measures',
      cause,
      asSubjects(column),
      ...(isShared
        ? groups.map((group) =>
            restartingIn(
              group.name,
              [column.name],
              groups.map(({ name }) => name),
            ),
          )
        : []),
      AS_INDEPENDENT,
    ),
    withholds: 'subjects',
    column: column.name,
  };
}

/** The labels may restart in each group, or run across the groups. */
function leastP(
  sample: SampledRow[],
  scores: number[],
  labelOf: (row: SampledRow) => string,
): number {
  // A row with no label is a cluster of its own.
  const labels = sample.map((row, i) => labelOf(row) || `\0${i}`);
  const groups = new Set(sample.map(({ group }) => group)).size;
  const nested = labels.map((label, i) => `${sample[i].group}\0${label}`);
  return Math.min(
    clusterTest(scores, nested, { inside: groups, across: 0 }).p,
    clusterTest(scores, labels, { inside: 1, across: groups - 1 }).p,
  );
}

const areSorted = (sample: SampledRow[]): boolean =>
  [
    ...rollup(
      sample,
      (rows) => isSorted(Float64Array.from(rows, ({ angle }) => angle)),
      ({ group }) => group,
    ).values(),
  ].every(Boolean);

function clusterWarnings(
  columns: Profile[],
  { groups, angles }: Layout,
  sample: SampledRow[],
): Warning[] {
  const wide = angles.length > 1;
  if (columns.length === 0 && !wide) return [];
  const scores = residualScores(sample);
  const level = CLUSTER_LEVEL / (2 * Math.max(1, columns.length));
  const tested = columns.map((column) => ({
    column,
    p: leastP(sample, scores, (row) => cellIn(row, column)),
  }));
  const column = least(
    tested.filter(({ p }) => p < level),
    ({ p }) => p,
  )?.column;
  if (!column) {
    const cause =
      'The angles in one row resemble each other, as when each row is one subject. Taken as independent, they can hide a real turn.';
    // Columns that were each sorted rise together, whoever the rows are.
    const isPaired =
      wide && !areSorted(sample) && leastP(sample, scores, ({ row }) => String(row)) < level;
    return isPaired
      ? [
          warningOf(
            'repeated-measures',
            cause,
            byHand('Add a column that names the subjects'),
            AS_INDEPENDENT,
          ),
        ]
      : [];
  }
  const cause = `Angles with the same ${quoted(column.name)} resemble each other more than chance allows. If that is an animal, a tank or a site that was measured many times, the intervals and tests are wrong.`;
  const asGroups = bySetting('Add them to the groups', {
    group: [...groups.map(({ name }) => name), column.name],
  });
  const remedies = [
    asSubjects(column),
    ...(column.levels.length <= MOST_LEVELS_FOR_GROUPS ? [asGroups] : []),
    AS_INDEPENDENT,
  ];
  return [{ ...warningOf('repeated-measures', cause, ...remedies), column: column.name }];
}

/** In a series, the rows of one day resemble each other too, and that is allowed for already. */
export function repeatedMeasureWarnings(
  layout: Layout,
  sample: SampledRow[],
  isSeries: boolean,
): Warning[] {
  const { named, others } = layout.suspects;
  if (named && !layout.groups.includes(named.column))
    return [namedWarning(named.column, named.reason, layout, sample)];
  const tellsTime = ({ dated, name }: Profile): boolean =>
    dated || namesCalendar(name) || namesClockField(name);
  return layout.count || sample.length === 0
    ? []
    : clusterWarnings(
        others.filter((column) => !(isSeries && tellsTime(column))),
        layout,
        sample,
      );
}

/** Nobody is of two sexes or species, so the same number under both is two subjects. */
export function restartWarnings(
  groups: DataGroup[],
  { angles, groups: columns, subjects }: Layout,
): Warning[] {
  const firstPart = angles.length > 1 ? 1 : 0;
  const trait = columns.find(
    ({ label }, i) => namesTrait(label) && variesWithinSubjects(groups, firstPart + i),
  );
  if (!trait) return [];
  const [subjectNames, groupNames] = [subjects, columns].map((some) =>
    some.map(({ name }) => name),
  );
  const cause = `The same ${quotedList(subjectNames)} stands under more than one ${quoted(trait.name)}, and was taken for one subject.`;
  return [warningOf('columns-guessed', cause, restartingIn(trait.name, subjectNames, groupNames))];
}
