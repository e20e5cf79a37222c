import type { Choice } from '../options/read-options';
import { namesOf } from '../text/phrases';
import { isMeasure } from './columns/column-type';
import type { Frame } from './frame/frame';
import { groupChoices } from './roles/implied-groups';
import { bearingChoices, vectorsIn } from './roles/vectors';

/** What the file offers to choose from. It is known even when the reading then fails. */
export interface Outline {
  columns: string[];
  sheets: string[];
  /** For each column with few names, those of its first rows, before any row is left out. */
  levels?: Record<string, string[] | undefined>;
  /** The columns that hold numbers. */
  measures?: string[];
  /** The derived columns that it allows. */
  offers?: Record<'angle' | 'group', Choice[]>;
}

const MOST_LEVELS_LISTED = 100;

export function outlineOf(frame: Frame, sheets: string[]): Outline {
  const { columns, types } = frame;
  const fewNames = columns.filter(({ levels }) => levels.length <= MOST_LEVELS_LISTED);
  return {
    columns: columns.map(({ name }) => name),
    sheets,
    offers: { angle: vectorsIn(columns).flatMap(bearingChoices), group: groupChoices(frame) },
    measures: namesOf(columns.filter((column) => isMeasure(column, types))),
    levels: Object.fromEntries(fewNames.map(({ name, levels }) => [name, levels])),
  };
}
