// Dates that are written as bare numbers.
import type { Profile } from './profile';
import { plainNumber } from './values';

/** Spreadsheets count days from the end of 1899. */
const EPOCH = Date.UTC(1899, 11, 30);
/** The end of the year 9999. */
export const LAST_SERIAL_DAY = 2_958_465;

/**
 * As 2024-03-01 22:30:00. A fraction of a day comes back up to a millisecond short, so it is
 * rounded.
 */
export function serialText(days: number): string {
  return new Date(EPOCH + 10 * Math.round(days * 8_640_000))
    .toISOString()
    .replace('T', ' ')
    .replace(/(\.000)?Z$/, '');
}

/** A spreadsheet's whole number of days is midnight, if the others have fractions. */
export function decoderOf({ coded, stamped }: Profile): ((cell: string) => string) | undefined {
  if (coded === 'compact') return (text) => text.replace(/^\s*(\d{4})(\d\d)(\d\d)\s*$/, '$1-$2-$3');
  if (coded === null) return undefined;
  return (text) => {
    const days = plainNumber(text.trim().replace(',', '.'));
    return days >= 10_000 && days < 99_999
      ? serialText(days).slice(0, stamped ? undefined : 10)
      : text;
  };
}
