// Numbers whose scale is in doubt, in a column that is compared or fitted.
import { byHand, InputError } from '../../options/problem';
import { type Warning, warningOf } from '../../options/warning';
import { namesOf, quoted, quotedList } from '../../text/phrases';
import type { ColumnTypes } from '../columns/column-type';
import type { Profile } from '../columns/profile';

export function refuseMixedUnits(column: Profile, types: ColumnTypes): void {
  const type = types.of(column);
  if (type.kind === 'number' && type.units.length > 1)
    throw new InputError(
      `${quoted(column.name)} mixes the units ${quotedList(type.units)}.`,
      byHand('Convert it to one of them'),
    );
}

export function commaWarnings(columns: Profile[], types: ColumnTypes): Warning[] {
  const found = [...new Set(columns)].flatMap((column) => {
    const type = types.of(column);
    return type.kind === 'number' && type.unsettled
      ? { name: column.name, example: type.unsettled }
      : [];
  });
  if (found.length === 0) return [];
  const [{ example }] = found;
  const reading = example.includes(',')
    ? `${example.replace(',', '')}, though nothing in the file shows that its comma is not a decimal one`
    : 'a decimal number, though its point could separate thousands';
  const cause = `In ${quotedList(namesOf(found))}, ${example} was read as ${reading}.`;
  return [
    warningOf(
      'unit-guessed',
      cause,
      byHand('To settle it, write one value with another number of decimals'),
    ),
  ];
}
