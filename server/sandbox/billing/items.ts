import { z } from 'zod';
import type { Call } from '../api/operation';
import { boolean, integer, list, text } from '../api/params';
import { totalOf } from '../catalogue/lines';
import { priceTerms } from '../catalogue/prices';
import type { Line } from '../catalogue/rows';
import { priceLine } from '../checkout/lines';
import { invalid, missing } from '../errors';
import { newId } from '../ids';
import { checkAmount } from '../money/currencies';
import type { SubscriptionRow } from './rows';

const MAX_ITEMS = 20;

const itemParams = z
  .strictObject({
    id: text(),
    deleted: boolean,
    price: text(),
    price_data: priceTerms.required({ recurring: true }).extend({ product: text() }),
    quantity: integer(1, 999_999),
  })
  .partial();

type ItemParams = z.output<typeof itemParams>;

export const itemsParams = list(itemParams, 2 * MAX_ITEMS);

export type Plan = Pick<SubscriptionRow, 'items' | 'recurring'>;

/**
 * Returns the plan after applying `changes`. Unchanged items keep their object identity, which
 * `changePlan` relies on.
 */
export function planAfter(call: Call, subscription: SubscriptionRow, changes: ItemParams[]): Plan {
  let { items } = subscription;
  for (const [position, change] of changes.entries()) {
    const param = `items[${position}]`;
    items = change.id
      ? changeItem(call, items, change.id, change, param)
      : [...items, newItem(call, change, param)];
  }

  const refuse = (message: string) => invalid(message, { param: 'items' });
  const prices = items.map(({ price }) => call.sandbox.store.prices.follow(price));
  const recurring = prices[0]?.recurring;
  if (!recurring || items.length > MAX_ITEMS)
    throw refuse(`A subscription must have between 1 and ${MAX_ITEMS} items.`);
  if (new Set(prices).size < prices.length) throw refuse('Two items cannot have the same price.');
  for (const price of prices) {
    if (price.currency !== subscription.currency)
      throw refuse(
        `Every price must be in the subscription's currency (${subscription.currency}).`,
      );
    if (!isSameRecurrence(recurring, price.recurring))
      throw refuse('Every price must have the same billing interval.');
  }
  checkAmount(totalOf(items), subscription.currency, 'items');
  return { items, recurring };
}

export function isSameRecurrence(a: Plan['recurring'], b: Plan['recurring'] | null): boolean {
  return a.interval === b?.interval && a.interval_count === b.interval_count;
}

/** Deletes an item, or gives it another price. As in Stripe, a new price resets the quantity. */
function changeItem(
  call: Call,
  items: Line[],
  id: string,
  change: ItemParams,
  param: string,
): Line[] {
  if (!items.some((item) => item.id === id)) throw missing('subscription item', id, `${param}[id]`);
  if (!change.deleted)
    return items.map((item) => (item.id === id ? { ...newItem(call, change, param), id } : item));
  if (change.price || change.price_data || change.quantity)
    throw invalid('An item cannot be both updated and deleted.', { param });
  return items.filter((item) => item.id !== id);
}

function newItem(call: Call, { deleted, quantity = 1, ...item }: ItemParams, param: string): Line {
  if (deleted)
    throw invalid('You must specify the id of the item to delete.', { param: `${param}[id]` });
  const { line, recurring } = priceLine(call, { ...item, quantity }, param);
  if (!recurring) throw invalid('Subscription items must use recurring prices.', { param });
  return { ...line, id: newId('si') };
}
