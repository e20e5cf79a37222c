// The moment of each record, by group and station: to find bursts, and to keep one record of a
// visit.
import { type Closeness, closenessOf } from '../../model/bursts';
import { Numbers } from '../../numerics/numbers';
import { tidyName } from '../columns/values';
import type { Frame } from '../frame/frame';
import type { Timing } from '../roles/moment-columns';
import type { Bucket } from './bucket';

const MINUTES_IN_DAY = 1440;
/** Bursts are looked for in the first so many records. */
const MOST_SEARCHED = 100_000;
/** In minutes. Far less than a timestamp's last digit, and far more than rounding. */
const SLACK = 1e-5;

/** One group at one station. `places` number its records among all of them. */
interface Track {
  moments: Numbers;
  places: Numbers;
}

export class Visits {
  private readonly tracks = new Map<Bucket, Map<string, Track>>();
  private readonly daysIn: (cells: string[]) => number;
  private added = 0;

  constructor(
    frame: Frame,
    private readonly timing: Timing,
  ) {
    const { date, time, gap } = timing;
    const types = gap ? frame.types : frame.types.inAnyDateOrder();
    this.daysIn = types.daysIn(date, time);
  }

  /** `share` is the angle's part of its cycle. False if a gap needs a moment that the row lacks. */
  add(bucket: Bucket, cells: string[], share: number): boolean {
    if (!this.timing.gap && this.added >= MOST_SEARCHED) return true;
    const days = this.daysIn(cells);
    const moment = MINUTES_IN_DAY * (this.timing.time ? days : Math.floor(days) + share);
    if (Number.isNaN(moment)) return !this.timing.gap;
    const station = this.timing.stations
      .map(({ index }) => tidyName(cells[index] ?? ''))
      .join('\0');
    const stations = this.tracks.get(bucket) ?? new Map<string, Track>();
    const track = stations.get(station) ?? { moments: new Numbers(), places: new Numbers() };
    this.tracks.set(bucket, stations.set(station, track));
    track.moments.push(moment);
    track.places.push(this.added++);
    return true;
  }

  /** The place of the record that was last added. */
  get last(): number {
    return this.added - 1;
  }

  /** For each record, 1 if it comes less than the gap after the one before it, kept or not. */
  repeats(): Uint8Array {
    const repeats = new Uint8Array(this.added);
    for (const stations of this.tracks.values())
      for (const { moments, places } of stations.values()) {
        const [all, numbers] = [moments.all, places.all];
        const order = Uint32Array.from(all, (_, i) => i).sort((a, b) => all[a] - all[b] || a - b);
        for (let i = 1; i < order.length; i++)
          if (all[order[i]] - all[order[i - 1]] < (this.timing.gap ?? 0) - SLACK)
            repeats[numbers[order[i]]] = 1;
      }
    return repeats;
  }

  /** For each group, at each of its stations. */
  closeness(): Closeness[][] {
    return Array.from(this.tracks.values(), (stations) =>
      Array.from(stations.values(), ({ moments }) => closenessOf(moments.all.toSorted())),
    );
  }
}
