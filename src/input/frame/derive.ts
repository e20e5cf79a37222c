// Adds to a frame the columns that its file only implies. They are used only where they are named.
import { fileIndexOf } from '../../data/file-line';
import { byChoosing, InputError } from '../../options/problem';
import type { ReadOptions } from '../../options/read-options';
import { quoted } from '../../text/phrases';
import { type Derivation, type Profile, profileOf, samplesOf } from '../columns/profile';
import { tidyName } from '../columns/values';
import { refuseMixedUnits } from '../doubts/measures';
import { withBlocksFilled } from './blocks';
import { callIn, FILE } from './derived-names';
import { columnNamed, findColumn } from './find-column';
import { cellsInRow, type Frame } from './frame';
import {
  bearingMaker,
  CALENDAR_FIELDS,
  calendarMaker,
  type CellMaker,
  fileLabels,
  partMaker,
} from './makers';
import { testedName } from './row-test';

type Option = keyof ReadOptions;

const refusal = (name: string, option: Option, cause: string): InputError =>
  new InputError(`${quoted(name)} cannot be made: ${cause}.`, byChoosing('Choose another', option));

const holding = (column: Profile): string =>
  `${quoted(column.name)} holds ${samplesOf(column) || 'nothing'}`;

/** A name may itself hold a comma, so each is tried. */
function pairIn(frame: Frame, inside: string): [string, string] | undefined {
  const pairs = [...inside.matchAll(/,/g)].map(({ index }): [string, string] => [
    inside.slice(0, index),
    inside.slice(index + 1),
  ]);
  return pairs.find((pair) => pair.every((name) => columnNamed(frame, name))) ?? pairs.at(-1);
}

/** The names of the columns that a call reads, and how it is made from them. */
function planOf(
  whole: Frame,
  name: string,
  option: Option,
): {
  from: string[];
  make(frame: Frame, from: Profile[]): CellMaker;
  rankOf?: Derivation['rankOf'];
} | null {
  const call = callIn(name);
  if (!call) return null;
  const { maker, inside } = call;
  const refuse = (cause: string): never => {
    throw refusal(name, option, cause);
  };
  if (maker === FILE) {
    const labels = fileLabels(whole.files);
    return { from: [], make: () => (_, line) => labels[fileIndexOf(line)] };
  }
  if (maker === 'part') {
    const [, label, position] =
      /^(.+), ?([1-9]\d*)$/.exec(inside) ??
      refuse('it takes a column and a number, as in part(file,1)');
    return { from: [label], make: (_, [column]) => partMaker(column, Number(position)) };
  }
  if (maker === 'bearing')
    return {
      from:
        pairIn(whole, inside) ??
        refuse('it takes the east part and the north part, as in bearing(u,v)'),
      make(frame, [east, north]): CellMaker {
        for (const part of [east, north]) {
          if (frame.types.of(part).kind !== 'number')
            refuse(`it needs numbers, and ${holding(part)}`);
          refuseMixedUnits(part, frame.types);
        }
        return bearingMaker(frame, east, north);
      },
    };
  return {
    from: [inside],
    make: (frame, [column]) =>
      calendarMaker(frame, column, maker) ??
      refuse(`it needs ${maker === 'hour' ? 'times' : 'dates'}, and ${holding(column)}`),
    rankOf: CALENDAR_FIELDS[maker].rankOf,
  };
}

/** Its cell goes after the other columns', and before any that a row has too many. */
function withColumn(frame: Frame, name: string, make: CellMaker, derivation: Derivation): Frame {
  const index = cellsInRow(frame);
  const extended = (cells: string[], line: number): string[] => {
    const longer = cells.slice(0, index);
    while (longer.length < index) longer.push('');
    longer.push(make(cells, line));
    return cells.length > index ? longer.concat(cells.slice(index)) : longer;
  };
  const rows = frame.rows.map(({ cells, line }) => ({ cells: extended(cells, line), line }));
  // The words of its name would be taken for evidence: bearing(east_km_h,north_km_h) is no time.
  const label = name.replace(/ ?\(.*/, '');
  return {
    ...frame,
    rows,
    derived: [...frame.derived, { ...profileOf(rows, index, name, label), derivation }],
    scan: ({ record, needs = [], ...visitor }) =>
      frame.scan({
        ...visitor,
        needs: needs.includes(index) ? [...needs, ...derivation.sources] : needs,
        record: (cells, line) => record(extended(cells, line), line),
      }),
  };
}

/** The frame as it is, if the name is a real column's or no derived one's. */
function deriving(given: Frame, name: string, option: Option): Frame {
  const plan = columnNamed(given, name) ? null : planOf(given, name, option);
  if (!plan) return given;
  const inner = plan.from.reduce((frame, source) => deriving(frame, source, option), given);
  const from = plan.from.map((source) => findColumn(inner, source, option));
  const sources = from.flatMap(({ index, derivation }) => derivation?.sources ?? index);
  const frame = withColumn(withBlocksFilled(inner, from), tidyName(name), plan.make(inner, from), {
    sources,
    rankOf: plan.rankOf,
  });
  if (frame.complete && frame.derived.at(-1)?.length === 0)
    throw refusal(name, option, `no row has one. ${from.map(holding).join(', and ')}`);
  return frame;
}

/** With several files, `file` is always there, since it may well name subjects. */
export function withDerived(frame: Frame, options: ReadOptions): Frame {
  const named = (
    ['angle', 'group', 'subject', 'covariate', 'count', 'relativeTo', 'minGapBy'] as const
  ).flatMap((option) => [options[option] ?? []].flat().map((name) => [name, option] as const));
  const tested = (options.where ?? []).map((test) => [testedName(frame, test), 'where'] as const);
  return [
    ...(frame.files.length > 1 ? [[FILE, 'group'] as const] : []),
    ...named,
    ...tested,
  ].reduce((wider, [name, option]) => deriving(wider, name, option), frame);
}
