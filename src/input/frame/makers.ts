// How each derived column is made from the cells of a row.
import { posix } from 'node:path';
import { wrapPositive } from '../../numerics/circle';
import { MONTH_NAMES } from '../../options/units';
import { looksLikeCode } from '../columns/census';
import type { Moment } from '../columns/moments';
import type { Profile } from '../columns/profile';
import { isMissingName } from '../columns/values';
import type { Frame } from './frame';

export type CellMaker = (cells: string[], line: number) => string;

const SEASONS = ['Dec–Feb', 'Mar–May', 'Jun–Aug', 'Sep–Nov'];
/** A part of −999 or 9999 is a missing-value code, but 99 may be a speed. */
const LEAST_CODE = 999;

type FieldOf = (moment: Moment) => number | string | null;
export const CALENDAR_FIELDS = {
  year: { of: ({ year }) => year, rankOf: Number },
  month: { of: ({ month }) => MONTH_NAMES[month - 1], rankOf: (name) => MONTH_NAMES.indexOf(name) },
  season: {
    of: ({ month }) => SEASONS[Math.floor((month % 12) / 3)],
    rankOf: (name) => SEASONS.indexOf(name),
  },
  hour: { of: ({ hours }) => (hours === null ? null : Math.floor(hours) % 24), rankOf: Number },
} satisfies Record<string, { of: FieldOf; rankOf(level: string): number }>;
export type CalendarField = keyof typeof CALENDAR_FIELDS;

export function calendarMaker(
  frame: Frame,
  column: Profile,
  field: CalendarField,
): CellMaker | null {
  const type = frame.types.of(column);
  if (field === 'hour' && type.kind === 'clock')
    return (cells) => {
      const hours = type.valueOf(cells[column.index] ?? '');
      return hours >= 0 ? String(Math.floor(hours) % 24) : '';
    };
  const momentIn = frame.types.momentsIn(column);
  return (
    momentIn &&
    ((cells): string => {
      const moment = momentIn(cells);
      return String((moment && CALENDAR_FIELDS[field].of(moment)) ?? '');
    })
  );
}

/** The degree sign keeps it from being read in another unit. */
export function bearingMaker({ types }: Frame, east: Profile, north: Profile): CellMaker {
  const [eastIn, northIn] = [east, north].map((column) => {
    const read = types.readerOf(column);
    return (cells: string[]): number => {
      const value = read(cells[column.index]);
      return Math.abs(value) >= LEAST_CODE && looksLikeCode(value) ? NaN : value;
    };
  });
  return (cells) => {
    const [x, y] = [eastIn(cells), northIn(cells)];
    if (Number.isNaN(x + y)) return '';
    return x === 0 && y === 0
      ? 'calm'
      : `${wrapPositive((Math.atan2(x, y) / Math.PI) * 180, 360)}°`;
  };
}

/** Without its folder and its extension, unless they are needed to tell two files apart. */
export function fileLabels(files: string[]): string[] {
  const paths = files.map((file) => file.slice(0, file.length - posix.extname(file).length));
  const stems = paths.map((path) => posix.basename(path));
  return [stems, paths].find((labels) => new Set(labels).size === files.length) ?? files;
}

/** A file's label may hold its folders, which are pieces too. */
export const piecesOf = (label: string, isFile: boolean): string[] =>
  label.split(isFile ? /[-_.\s/]+/ : /[-_.\s]+/).filter(Boolean);

export const partMaker =
  (column: Profile, position: number): CellMaker =>
  (cells) => {
    const label = cells[column.index] ?? '';
    return isMissingName(label)
      ? ''
      : (piecesOf(label, column.derivation?.sources.length === 0)[position - 1] ?? '');
  };
