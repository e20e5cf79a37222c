// The data of the mixed model. A cell is one subject in one group.
import { group as groupBy, sort } from 'd3-array';
import type { Samples } from '../../design/samples';
import { designOf } from '../../design/factors';
import { factorSets } from '../../design/terms';
import type { DataGroup } from '../../data/dataset';
import { linkedGroups } from '../../design/subjects';
import { extent, indices } from '../../numerics/arrays';
import {
  type Observed,
  type Scaling,
  scalingOf,
  standardised,
} from '../../statistics/regression/observed';

export interface Cell {
  group: number;
  subject: number;
  size: number;
  /**
   * With standardised covariates. If none changes within a cell, its rows are summed into one,
   * whose weight is their resultant length.
   */
  rows: Observed;
}

/** Each subject's own response to one factor within subjects, or to an interaction of several. */
interface ResponseTerm {
  /** The factors' names. */
  factors: string[];
  /** For each group, a key for its levels of those factors. */
  levels: string[];
}

export interface Layout {
  /** By group, and in the order of its subjects' means. */
  cells: Cell[][];
  /** Groups and subjects are visited by name, so that their order in the file changes no draw. */
  groupOrder: number[];
  subjects: string[];
  scalings: Scaling[];
  /** For each covariate, whether it varies within a subject. Each subject then has its own slope. */
  hasOwnSlopes: boolean[];
  /** For each group, the first of those that shared subjects link it to. */
  blocks: number[];
  sharesSubjects: boolean;
  hasCellLevel: boolean;
  responses: ResponseTerm[];
}

/**
 * A subject that responds strongly to one factor does so at every level of the others (Barr et al.
 * 2013). A term needs some subject with several cells at one of its levels, and with several levels.
 * Otherwise it could not be told from the cells, or from the subjects.
 */
function responseTerms(samples: Samples, bySubject: Cell[][]): ResponseTerm[] {
  const { factors, levels } = designOf(samples);
  return factorSets(factors.length)
    .filter((set) => set.every((i) => factors[i].within))
    .map((set) => ({
      factors: set.map((i) => factors[i].name),
      levels: levels.map((own) => set.map((i) => own[i]).join()),
    }))
    .filter((term) =>
      bySubject.some((cells) => {
        const { size } = new Set(cells.map(({ group }) => term.levels[group]));
        return size > 1 && size < cells.length;
      }),
    );
}

export function layoutOf(samples: Samples, groups: DataGroup[]): Layout {
  const means = groups.map((group) => group.subjects?.means ?? []);
  const subjects = sort(new Set(means.flat().map(({ name }) => name)));
  const places = new Map(subjects.map((name, i) => [name, i]));
  const given = means.map((own, group) =>
    own.map(({ name, size, direction, consistency, observed }, i): Cell => {
      const covariates = groups[group].observed?.covariates ?? [];
      const rows = observed ?? {
        angles: Float64Array.of(direction),
        weights: Float64Array.of(size * consistency),
        covariates: covariates.map((column) => column.slice(i, i + 1)),
      };
      return { group, subject: places.get(name) ?? 0, size, rows };
    }),
  );
  const all = given.flat();
  const counted = all.map(({ rows, size }) =>
    rows.angles.length > 1 ? rows : { ...rows, weights: Float64Array.of(size) },
  );
  const scalings = counted[0].covariates.map((_, k) => scalingOf(counted, k));
  const bySubject = [...groupBy(all, ({ subject }) => subject).values()];
  const varies = (own: Cell[], k: number): boolean => {
    const [least, most] = extent(own.flatMap(({ rows }) => extent(rows.covariates[k])));
    return least < most;
  };
  const sharesSubjects = all.length > subjects.length;
  const groupOrder = sort(indices(groups.length), (j) => groups[j].name);
  const links = linkedGroups(groups);
  return {
    cells: given.map((own) =>
      own.map((cell) => ({ ...cell, rows: standardised(cell.rows, scalings) })),
    ),
    groupOrder,
    subjects,
    scalings,
    hasOwnSlopes: scalings.map((_, k) => bySubject.some((own) => varies(own, k))),
    blocks: links.map((link) => groupOrder.find((j) => links[j] === link) ?? 0),
    sharesSubjects,
    hasCellLevel: sharesSubjects && all.some(({ size }) => size > 1),
    responses: responseTerms(samples, bySubject),
  };
}
