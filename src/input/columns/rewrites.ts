// How the cells of a column of angles become ordinary values, where they are not so already.
import type { ReadOptions } from '../../options/read-options';
import type { Frame } from '../frame/frame';
import { clockRewriteFor, type Rewrite } from './clock-columns';
import type { ColumnType } from './column-type';
import { dateRewriteFor } from './date-columns';
import type { Profile } from './profile';
import { codedRewrite } from './serial';

const asPlainNumbers = ({ valueOf }: ColumnType): Rewrite => ({
  rewrite: (text) => (Number.isNaN(valueOf(text)) ? text : String(valueOf(text))),
});

export function rewriteFor(
  frame: Frame,
  column: Profile,
  options: ReadOptions,
  { dates, wide }: { dates: boolean; wide: boolean },
): Rewrite | null {
  if (dates) return dateRewriteFor(frame, column);
  if (column.inEnglish) return { rewrite: column.inEnglish };
  // No angle reaches a thousand, but the minutes of a day do.
  if ((options.period ?? 0) > 1000 && !column.marked) return asPlainNumbers(frame.types.of(column));
  const inHours = options.period === undefined && (options.unit ?? 'hours') === 'hours';
  return (
    (inHours && column.stamped ? codedRewrite(column) : null) ??
    (wide ? null : clockRewriteFor(frame, column, options))
  );
}
