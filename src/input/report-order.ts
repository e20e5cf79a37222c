import { plainNumber } from './columns/values';

/** In order of first appearance, unless all the names are numbers. */
export function inReportOrder<Named extends { name: string }>(groups: Named[]): Named[] {
  const numberOf = (group: Named): number => plainNumber(group.name.replace(',', '.'));
  return groups.some((group) => Number.isNaN(numberOf(group)))
    ? groups
    : [...groups].sort((a, b) => numberOf(a) - numberOf(b));
}
