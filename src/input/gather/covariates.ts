// The covariates of each row, gathered beside its angle.
import { min } from 'd3-array';
import type { CovariateScale, DataGroup, SubjectMean } from '../../data/dataset';
import { LINES_PER_FILE } from '../../data/file-line';
import type { Observed } from '../../model/regression/observed';
import { Numbers } from '../../numerics/numbers';
import { byChoosing, byHand, bySetting, InputError, type Remedy } from '../../options/problem';
import { AS_INDEPENDENT } from '../../options/read-options';
import { quoted, withCommas } from '../../text/phrases';
import type { ColumnType, ColumnTypes } from '../columns/column-type';
import { daysOf, isoDate } from '../columns/moments';
import type { Profile } from '../columns/profile';
import { LIMITS } from '../limits';
import type { Bucket } from './bucket';

export function withoutCovariate(all: string[], name: string): Remedy {
  const rest = all.filter((other) => other !== name);
  return bySetting('Fit without it', { covariate: rest.length ? rest : null });
}

/**
 * Dates count from the earliest among the first rows, or from the new year if they have no years.
 */
function originOf({ levels }: Profile, type: ColumnType): number {
  if (type.kind !== 'date') return 0;
  if (!type.hasYears) return daysOf({ year: null, month: 1, day: 1, hours: 0 });
  return Math.floor(min(levels, type.valueOf) ?? 0);
}

function scaleOf(type: ColumnType, origin: number): CovariateScale {
  if (type.kind === 'date')
    return { unit: 'day', since: type.hasYears ? isoDate(origin) : '1 Jan' };
  return {
    unit: type.kind === 'clock' ? 'hour' : (type.kind === 'number' && type.unit) || null,
    since: null,
  };
}

export class Covariates {
  /** Of the row that was last read. */
  readonly values: number[];
  readonly scales: CovariateScale[];
  private readonly readers: ((cell: string) => number)[];
  /** For each group: the angles, their counts, and then each covariate. */
  private readonly rows = new Map<Bucket, Numbers[]>();
  private readonly ofSubjects = new Map<Bucket, Map<string, number[]>>();
  private added = 0;

  constructor(
    private readonly columns: Profile[],
    types: ColumnTypes,
  ) {
    this.values = columns.map(() => NaN);
    const origins = columns.map((column) => originOf(column, types.of(column)));
    this.scales = columns.map((column, k) => scaleOf(types.of(column), origins[k]));
    this.readers = columns.map((column, k) => {
      const read = types.readerOf(column);
      return (cell) => read(cell) - origins[k];
    });
  }

  /** Gives the first cell that holds no number, or null if all do. */
  read(cells: string[]): string | null {
    for (let k = 0; k < this.columns.length; k++) {
      const text = cells[this.columns[k].index] ?? '';
      if (!Number.isFinite((this.values[k] = this.readers[k](text)))) return text;
    }
    return null;
  }

  addRow(bucket: Bucket, angle: number, count: number): void {
    if (++this.added > LIMITS.rowsWithCovariates)
      throw new InputError(
        `Covariates can be fitted to at most ${withCommas(LIMITS.rowsWithCovariates)} rows.`,
        byChoosing('Keep fewer', 'where'),
      );
    let lists = this.rows.get(bucket);
    if (!lists)
      this.rows.set(
        bucket,
        (lists = Array.from({ length: this.values.length + 2 }, () => new Numbers())),
      );
    lists[0].push(angle);
    lists[1].push(count);
    for (let k = 0; k < this.values.length; k++) lists[k + 2].push(this.values[k]);
  }

  addSubject(bucket: Bucket, subject: string, line: number): void {
    const known = this.ofSubjects.get(bucket) ?? new Map<string, number[]>();
    this.ofSubjects.set(bucket, known);
    const earlier = known.get(subject);
    if (!earlier) return void known.set(subject, [...this.values]);
    const changed = this.columns.find((_, k) => earlier[k] !== this.values[k]);
    if (!changed) return;
    throw new InputError(
      `The covariate ${quoted(changed.name)} changes within the subject ${quoted(subject)}, on line ${line % LINES_PER_FILE}. A subject’s angles in a group are averaged, so they need one value of it.`,
      byHand('Write its average on each of those rows'),
      withoutCovariate(
        this.columns.map(({ name }) => name),
        changed.name,
      ),
      AS_INDEPENDENT,
    );
  }

  /** With subjects, the rows are their means. */
  observedIn(bucket: Bucket, { subjects }: DataGroup): Observed {
    if (subjects) {
      const column = (of: (mean: SubjectMean) => number): Float64Array =>
        Float64Array.from(subjects.means, of);
      const covariates = this.columns.map((_, k) =>
        column(({ name }) => this.ofSubjects.get(bucket)?.get(name)?.[k] ?? NaN),
      );
      return { angles: column(({ direction }) => direction), weights: column(() => 1), covariates };
    }
    const [angles, weights, ...covariates] = (this.rows.get(bucket) ?? []).map((list) => list.all);
    return { angles, weights, covariates };
  }
}
