import type { Choice } from '../options/read-options';
import { namesOf } from '../text/phrases';
import { shortNames } from '../text/short-names';
import type { Frame } from './frame/frame';
import { derivedAngleChoices } from './roles/derived-angles';
import { groupChoices } from './roles/implied-groups';

/** What the file offers to choose from. It is known even when the reading then fails. */
export interface Outline {
  columns: string[];
  sheets: string[];
  /** For each column, in order. */
  contents?: { type: string; values: string }[];
  /** The derived columns that it allows. */
  offers?: Record<'angle' | 'group', Choice[]>;
}

const TYPE_NAMES = {
  number: 'numbers',
  date: 'dates',
  angle: 'angles',
  clock: 'times',
  words: 'words',
};

export function outlineOf(frame: Frame, sheets: string[]): Outline {
  const { columns, types } = frame;
  return {
    columns: namesOf(columns),
    sheets,
    offers: { angle: derivedAngleChoices(frame), group: groupChoices(frame) },
    contents: columns.map((column) => ({
      type:
        column.filled === 0
          ? 'empty'
          : column.stamped
            ? 'timestamps'
            : TYPE_NAMES[types.of(column).kind],
      values: shortNames(column.levels.slice(0, 4), 24).join(' · '),
    })),
  };
}
