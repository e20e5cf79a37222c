// The covariates of each row, gathered beside its angle.
import { min } from 'd3-array';
import type { CovariateScale, DataGroup } from '../../data/dataset';
import { LINES_PER_FILE } from '../../data/file-line';
import { sum } from '../../numerics/arrays';
import { dot } from '../../numerics/matrix';
import { Numbers } from '../../numerics/numbers';
import { byChoosing, bySetting, InputError, type Remedy } from '../../options/problem';
import type { Observed } from '../../statistics/regression/observed';
import { namesOf, quoted, withCommas } from '../../text/phrases';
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

const tooManyRows = (): InputError =>
  new InputError(
    `Covariates can be fitted to at most ${withCommas(LIMITS.rowsWithCovariates)} rows.`,
    byChoosing('Keep fewer', 'where'),
  );

const observedOf = ([angles, weights, ...covariates]: Float64Array[]): Observed => ({
  angles,
  weights,
  covariates,
});

export class Covariates {
  /** Of the row that was last read. */
  readonly values: number[];
  readonly scales: CovariateScale[];
  private readonly readers: ((cell: string) => number)[];
  /** For each group: the angles, their counts, and then each covariate. */
  private readonly rows = new Map<Bucket, Numbers[]>();
  /** The same lists for each subject of each group. */
  private readonly ofSubjects = new Map<Bucket, Map<string, number[][]>>();
  private added = 0;
  /** The first place where a covariate changes within one subject's group. */
  change: { covariate: string; subject: string; line: number } | null = null;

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
    if (++this.added > LIMITS.rowsWithCovariates) throw tooManyRows();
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

  addSubjectRow(bucket: Bucket, subject: string, angle: number, count: number, line: number): void {
    const { columns, values } = this;
    const known = this.ofSubjects.get(bucket) ?? new Map<string, number[][]>();
    this.ofSubjects.set(bucket, known);
    const lists = known.get(subject);
    const row = [angle, count, ...values];
    if (!lists)
      return void known.set(
        subject,
        row.map((value) => [value]),
      );
    const changed = this.change ? null : columns.find((_, k) => lists[k + 2][0] !== values[k]);
    if (changed) this.change = { covariate: changed.name, subject, line: line % LINES_PER_FILE };
    // While no covariate changes, a subject's first row holds all that is needed.
    if (++this.added <= LIMITS.rowsWithCovariates) row.forEach((value, i) => lists[i].push(value));
    else if (this.change) throw tooManyRows();
  }

  /** Adds the covariates to a group. With subjects, its rows are their means. */
  addTo(group: DataGroup, bucket: Bucket): DataGroup {
    const { subjects } = group;
    if (!subjects)
      return {
        ...group,
        observed: observedOf((this.rows.get(bucket) ?? []).map(({ all }) => all)),
      };
    const rows = subjects.means.map(({ name }) =>
      observedOf(
        (this.ofSubjects.get(bucket)?.get(name) ?? []).map((list) => new Float64Array(list)),
      ),
    );
    const averageOf = ({ weights, covariates }: Observed, k: number): number =>
      this.change ? dot(weights, covariates[k]) / sum(weights) : covariates[k][0];
    const means = this.change
      ? subjects.means.map((mean, i) => ({ ...mean, observed: rows[i] }))
      : subjects.means;
    return {
      ...group,
      subjects: { ...subjects, means },
      observed: {
        angles: Float64Array.from(means, ({ direction }) => direction),
        weights: new Float64Array(means.length).fill(1),
        covariates: this.columns.map((_, k) => Float64Array.from(rows, (own) => averageOf(own, k))),
      },
    };
  }

  /** Averaging a subject needs one value of each covariate. */
  refuseChange(): void {
    if (!this.change) return;
    const { covariate, subject, line } = this.change;
    throw new InputError(
      `The covariate ${quoted(covariate)} changes within the subject ${quoted(subject)}, on line ${line}, so the subject’s angles cannot be averaged.`,
      bySetting('Fit the mixed model', { mixed: true }),
      withoutCovariate(namesOf(this.columns), covariate),
    );
  }
}
