// Where a value stands in the data.
import { counted, quoted } from '../text/phrases';

export interface FileLine {
  line: number;
  /** Only if there are several files. */
  file?: string;
}

export const lineText = ({ line, file }: FileLine): string =>
  `line ${line}${file === undefined ? '' : ` of ${quoted(file)}`}`;

/**
 * While several files are read, one number says both which file and which line, which saves making
 * an object for every row.
 */
export const LINES_PER_FILE = 2 ** 32;

export const fileIndexOf = (line: number): number => Math.floor(line / LINES_PER_FILE);

export const fileLineOf = (files: string[], line: number): FileLine =>
  files.length > 1 ? { line: line % LINES_PER_FILE, file: files[fileIndexOf(line)] } : { line };

/** “a.csv and 5 other files” */
export const filesText = ([first, ...others]: string[]): string =>
  others.length ? `${first} and ${counted(others.length, 'other file')}` : first;
