// How many of each group's angles fall on each full date.
import type { CalendarDate } from '../columns/dates';

/** Every month has 31 places, so a date and its anniversary always lie this far apart. */
export const YEAR = 12 * 31;

export const dateAt = (place: number): CalendarDate & { year: number; day: number } => ({
  year: Math.floor(place / YEAR),
  month: Math.floor((place % YEAR) / 31) + 1,
  day: (place % 31) + 1,
  timed: false,
});

export class Calendar {
  /** By the group's name, and then by the date's place. */
  readonly counts = new Map<string, Map<number, number>>();

  add(group: string, { year, month, day }: CalendarDate, count: number): void {
    if (year === null) return;
    const place = year * YEAR + (month - 1) * 31 + (day ?? 1) - 1;
    let own = this.counts.get(group);
    if (!own) this.counts.set(group, (own = new Map<number, number>()));
    own.set(place, (own.get(place) ?? 0) + count);
  }
}
