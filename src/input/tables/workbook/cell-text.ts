// A spreadsheet holds dates, times and sexagesimal degrees as numbers of days. Only the cell's
// format tells which.
import type { CellObject } from '@e965/xlsx';
import { LAST_SERIAL_DAY, serialText } from '../../columns/serial';

/** Less than four years from the epoch, a number of days is a duration. */
const FIRST_DATE = 1462;
/** Days from the epoch of 1900 to that of 1904, which Macs used. */
const MAC_EPOCH = 1462;

type Meaning = 'number' | 'degrees' | 'sexagesimal' | 'elapsed' | 'time' | 'date';

function meaningOf(format: string): Meaning {
  const codes = format.replace(/"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|General/gi, '');
  const inDegrees = /[°º˚](?!"?\s*\\?[CF])/.test(format);
  if (!/[ymdhs]/i.test(codes)) return inDegrees ? 'degrees' : 'number';
  if (inDegrees) return 'sexagesimal';
  if (/\[[hms]+\]/i.test(codes)) return 'elapsed';
  return /[yd]|mmm/i.test(codes) ? 'date' : 'time';
}

/** Wholes, minutes and seconds of so many twenty-fourths. */
function sixtieths(days: number): string[] {
  const hundredths = Math.round(Math.abs(days) * 8_640_000);
  const parts = [
    Math.floor(hundredths / 360_000),
    Math.floor(hundredths / 6000) % 60,
    (hundredths % 6000) / 100,
  ];
  return parts.map((part, i) => `${i === 0 && days < 0 ? '-' : ''}${part < 10 ? '0' : ''}${part}`);
}

/**
 * Writes the cells of one sheet as a text file would hold them. Nothing depends on the computer's
 * time zone.
 */
export class CellWriter {
  private readonly meanings = new Map<unknown, Meaning>();
  private readonly timed: boolean[] = [];

  constructor(
    private readonly rows: (CellObject[] | undefined)[],
    private readonly from1904: boolean,
  ) {}

  text(cell: CellObject | undefined, column: number): string {
    if (!cell || cell.t === 'z') return '';
    if (cell.t === 'e') return '#N/A';
    if (typeof cell.v !== 'number') return String(cell.v ?? '');
    const days = cell.v;
    const meaning = this.meaningOf(cell);
    if (meaning === 'number' || !(Math.abs(days) < LAST_SERIAL_DAY)) return String(days);
    if (meaning === 'degrees') return `${days}°`;
    if (meaning === 'sexagesimal')
      return sixtieths(days)
        .map((part, i) => part + `°'"`[i])
        .join('');
    if (
      meaning === 'elapsed' ||
      (days < FIRST_DATE && (meaning === 'time' || this.hasTimes(column)))
    )
      return sixtieths(days < 2 && meaning !== 'elapsed' ? days % 1 : days).join(':');
    const timestamp = serialText(days + (this.from1904 ? MAC_EPOCH : 0));
    return meaning === 'time' || this.hasTimes(column) ? timestamp : timestamp.slice(0, 10);
  }

  private meaningOf({ z: format }: CellObject): Meaning {
    const meaning = this.meanings.get(format) ?? meaningOf(String(format ?? ''));
    this.meanings.set(format, meaning);
    return meaning;
  }

  /** Among timestamps, a whole number of days is midnight. */
  private hasTimes(column: number): boolean {
    return (this.timed[column] ??= this.rows.some(
      (cells) =>
        typeof cells?.[column]?.v === 'number' &&
        !Number.isInteger(cells[column].v) &&
        this.meaningOf(cells[column]) !== 'number',
    ));
  }
}
