// The names of columns that a file only implies: file, month(date), bearing(u,v) and part(label,2).
import { tidyName } from '../columns/values';

export const FILE = 'file';
const CALL = /^(year|month|season|hour|bearing|part) ?\((.+)\)$/i;

export type Maker = 'year' | 'month' | 'season' | 'hour' | 'bearing' | 'part' | typeof FILE;

export function callIn(name: string): { maker: Maker; inside: string } | null {
  const text = tidyName(name);
  if (text.toLowerCase() === FILE) return { maker: FILE, inside: '' };
  const [, maker, inside] = CALL.exec(text) ?? [];
  return maker ? { maker: maker.toLowerCase() as Maker, inside: inside.trim() } : null;
}

/** Whether these headings have some of the names that the user gave, and lack only derived ones. */
export function holdsNamed(headings: string[], wanted: string[]): boolean {
  const isHeld = (name: string): boolean =>
    headings.some((each) => tidyName(each) === tidyName(name));
  return wanted.some(isHeld) && wanted.every((name) => isHeld(name) || callIn(name));
}
