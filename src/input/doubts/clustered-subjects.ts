// Subjects that are not independent, because they share a litter, a tank or a site.
import { group as groupBy, least, min } from 'd3-array';
import type { DataGroup } from '../../data/dataset';
import { type Warning, warningOf } from '../../options/warning';
import { labelsP, type Observation, residualScores } from '../../statistics/clustering';
import { resultantOf } from '../../statistics/resultant';
import { namesOf, quoted } from '../../text/phrases';
import type { Clusters } from '../gather/clusters';
import type { Layout } from '../roles/layout';
import { asGroups, asSubjects, restartingIn } from './repeated-measures';

/** Subjects are far fewer than rows, so the level for rows would miss most litters. */
const LEVEL = 0.02;

interface SubjectValue extends Observation {
  id: number;
}

/**
 * One subject's means in several groups are not independent. So each list has one value for a
 * subject: its usual departure from its groups' means, or its turn from its first group to its last.
 */
function valuesBySubject(groups: DataGroup[]): SubjectValue[][] {
  const residuals = groups.flatMap(({ name, resultant, subjects }) =>
    (subjects?.means ?? []).map(({ id, direction }) => ({
      id,
      group: name,
      angle: direction - resultant.direction,
    })),
  );
  const bySubject = [...groupBy(residuals, ({ id }) => id).values()];
  const departures = bySubject.map((own) => ({
    ...own[0],
    angle: resultantOf(Float64Array.from(own, ({ angle }) => angle)).direction,
  }));
  const turns = bySubject
    .filter((own) => own.length > 1)
    .map((own) => {
      const [first, last] = [own[0], own[own.length - 1]];
      return { ...first, group: `${first.group}\0${last.group}`, angle: last.angle - first.angle };
    });
  return [departures, turns].filter((values) => values.length > 0);
}

export function clusteredSubjectWarnings(
  groups: DataGroup[],
  { steady }: Clusters,
  layout: Layout,
): Warning[] {
  if (steady.length === 0) return [];
  const lists = valuesBySubject(groups).map((values) => ({
    values,
    scores: residualScores(values),
  }));
  const tested = steady.map(({ column, labels }) => {
    const each = lists.map(({ values, scores }) =>
      labelsP(values, scores, ({ id }) => labels[id] ?? ''),
    );
    return { column, labels, p: min(each) ?? 1 };
  });
  const found = least(tested, ({ p }) => p);
  if (!found || found.p >= LEVEL / (2 * lists.length * steady.length)) return [];

  const { column, labels } = found;
  const members = groupBy(lists[0].values, ({ id }) => labels[id]);
  const spansGroups = [...members].some(
    ([label, own]) => label !== undefined && own.some(({ group }) => group !== own[0].group),
  );
  const names = namesOf(layout.groups);
  const cause = `Subjects with the same ${quoted(column.name)} resemble each other more than chance allows. If that is a litter, a tank or a site that they share, the intervals and tests are wrong.`;
  const remedies = spansGroups
    ? [
        ...names.map((name) => restartingIn(name, [column.name], names)),
        ...asGroups(column, layout),
      ]
    : [];
  return [
    {
      ...warningOf('repeated-measures', cause, asSubjects(column), ...remedies),
      column: column.name,
    },
  ];
}
