// Resamples of an activity curve that draw whole subjects, with all their rows (Field and Welsh 2007).
import { sort } from 'd3-array';
import type { DataGroup } from '../../data/dataset';
import { linkedGroups } from '../../design/subjects';
import { Random } from '../../numerics/random';
import { normalTail, studentHalfWidth } from '../../numerics/special';
import { namesOf } from '../../text/phrases';
import type { Smoother } from './activity-curve';

/** With fewer, the resamples say too little of how subjects vary. */
export const FEWEST_RESAMPLED = 5;

export const canResample = ({ subjects }: DataGroup): boolean =>
  subjects !== undefined &&
  subjects.means.length >= FEWEST_RESAMPLED &&
  subjects.means[0].rows !== null;

/** The subjects of group j and of all the groups that are linked to it, by name. */
function populationOf(groups: DataGroup[], j: number): string[] {
  const links = linkedGroups(groups);
  const linked = groups.filter((_, k) => links[k] === links[j]);
  return sort(new Set(linked.flatMap(({ subjects }) => namesOf(subjects?.means ?? []))));
}

/**
 * Each call gives the binned counts of one resample. Groups that share subjects use the same stream,
 * so that a subject is drawn for all its groups at once.
 */
export function subjectResampler(
  groups: DataGroup[],
  j: number,
  smoother: Smoother,
): () => Float64Array {
  const population = populationOf(groups, j);
  const random = new Random('overlap', population[0]);
  const byName = new Map(groups[j].subjects?.means.map(({ name, rows }) => [name, rows]));
  const rows = population.map((name) => byName.get(name));
  const counts = new Float64Array(smoother.cells);
  return () => {
    counts.fill(0);
    for (let left = rows.length; left > 0; left--) {
      const drawn = rows[Math.floor(random.uniform() * rows.length)];
      if (drawn) smoother.binned(drawn, counts);
    }
    return counts;
  };
}

/**
 * The tail probability of the expanded percentile interval (Hesterberg 2015), which mends the
 * bootstrap's narrowness with few subjects.
 */
export const expandedTail = (level: number, subjects: number): number =>
  normalTail(Math.sqrt(subjects / (subjects - 1)) * studentHalfWidth(level, subjects - 1));
