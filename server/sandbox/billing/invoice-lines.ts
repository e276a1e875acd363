import type { Line } from '../catalogue/rows';
import type { InvoiceLine, Period, SubscriptionRow } from './rows';

/** Returns the id of the subscription item with this line's price. A one-time line has none. */
export function itemBilledBy({ price }: Line, { items }: SubscriptionRow): string | undefined {
  return items.find((item) => item.price === price)?.id;
}

/** Charges (1) or credits (-1) each item for the rest of `period`, starting at `from`. */
export function prorate(items: Line[], period: Period, from: number, sign: 1 | -1): InvoiceLine[] {
  const start = Math.min(from, period.end);
  return items.map((item) => ({
    ...item,
    item: item.id,
    amount: sign * Math.round((item.amount * (period.end - start)) / (period.end - period.start)),
    prorated: { start, end: period.end },
  }));
}

export function describeLine({ quantity, name, amount, prorated }: InvoiceLine): string {
  const what = `${quantity} × ${name}`;
  if (!prorated) return what;
  return `${amount < 0 ? 'Unused' : 'Remaining'} time on ${what}`;
}
