// Does the day or the month come first?
import { bySetting, problemOf } from '../../options/problem';
import { AmbiguousInput } from '../../options/read-options';
import { DATE_ORDERS, type DateOrder, MONTH_NAMES } from '../../options/units';
import { quoted } from '../../text/phrases';
import { readDate } from './dates';

/** An example of each kind of date in figures: one that settles the order, or one that does not. */
export type DateOrders = Map<DateOrder | 'either', string>;

function whichDateOrder(
  example: string,
  cause = `Dates such as ${quoted(example)} could have the day or the month first, and no date settles it.`,
): AmbiguousInput {
  const orders = [
    ['dmy', 'day'],
    ['mdy', 'month'],
  ] as const;
  const readingIn = (order: DateOrder): string => {
    const date = readDate(example, order);
    return date
      ? `${example} is ${date.day} ${MONTH_NAMES[date.month - 1]}`
      : `${example} is skipped`;
  };
  return new AmbiguousInput(
    problemOf(
      cause,
      ...orders.map(([dateOrder, first]) => bySetting(`Read the ${first} first`, { dateOrder })),
    ),
    {
      prompt: `Which comes first in a date such as ${example}?`,
      choices: orders.map(([dateOrder, first]) => ({
        label: `The ${first}`,
        detail: readingIn(dateOrder),
        options: { dateOrder },
      })),
    },
  );
}

export function ordersShownBy(cells: string[]): DateOrders {
  const orders: DateOrders = new Map();
  for (const cell of cells) {
    const order = readDate(cell)?.order;
    if (order && !orders.has(order)) orders.set(order, cell);
  }
  return orders;
}

/** The order that the dates themselves show. A guess here would move every date by months. */
export function dateOrderIn(dateOrders: DateOrders): DateOrder | undefined {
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
