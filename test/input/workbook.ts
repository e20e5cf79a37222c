import { utils, write } from '@e965/xlsx';

/**
 * `sheets` maps each name to its rows, whose cells are values or the library's cell objects.
 * `change` may alter the whole before it is written.
 */
export function workbook(sheets, { bookType = 'xlsx', change } = {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows.map((cells) => cells ?? [])), name);
  change?.(book);
  return write(book, { type: 'buffer', bookType, cellStyles: true });
}
