import { DATE_ORDERS, type DateOrder } from '../../options/units';
import { quoted } from '../../text/phrases';
import type { CellReader } from '../columns/cell-reader';
import { whichDateOrder } from '../columns/dates';

/** The order that the dates themselves show. A guess here would move every date by months. */
export function dateOrderIn({ dateOrders }: CellReader): DateOrder | undefined {
  const [dayFirst, monthFirst, either] = [
    dateOrders.get('dmy'),
    dateOrders.get('mdy'),
    dateOrders.get('either'),
  ];
  if (dayFirst && monthFirst)
    throw whichDateOrder(
      either ?? dayFirst,
      `The dates disagree: ${quoted(dayFirst)} has the day first, and ${quoted(monthFirst)} the month.`,
    );
  if (either && !dayFirst && !monthFirst) throw whichDateOrder(either);
  return DATE_ORDERS.find((order) => dateOrders.has(order));
}
