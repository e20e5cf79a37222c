// Links out of the page: to a line of the data, and to the manual.
import type { FileLine } from '../src/data/file-line';
import { link } from './dom';
import { send } from './host';

/** `words` go round its number. */
export function lineLink(
  { line, file }: FileLine,
  words = (number: string): string => number,
): HTMLElement {
  const text = words(file === undefined ? String(line) : `${line} of ${file}`);
  return link(text, () => send({ type: 'openLine', line, file }));
}

export const manualLink = (text: string, place: string): HTMLElement =>
  link(text, () => send({ type: 'openManual', place }));
