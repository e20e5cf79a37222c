import { warningOf, type Warning } from '../../options/warning';
import { joinWithAnd } from '../../text/phrases';
import type { CellReader } from '../columns/cell-reader';

export function zoneWarnings({ zones }: CellReader): Warning[] {
  const cause = `The times are in different zones (${joinWithAnd([...zones].slice(0, 6))}), and each was used as written. That is right for local time of day. If they should be on one clock, convert them first, or the zones alone will make a difference.`;
  return zones.size > 1 ? [warningOf('mixed-zones', cause)] : [];
}
