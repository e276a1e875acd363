import { z } from 'zod';
import { MAX_CART_REMINDERS } from '../constants';
import { Amount, requiredText, wholeNumber } from './fields';
import type { RouteTable } from './route';

const Token = z.strictObject({ token: requiredText(200) });
const Subscription = z.object({ getsReminders: z.boolean() });

export const AbandonedCarts = z.object({
  currency: z.string(),
  /** The number of past days that the figures cover. */
  days: z.int(),
  abandoned: z.int(),
  reminded: z.int(),
  /** The number of carts from which an item was bought after a reminder. */
  recovered: z.int(),
  /** The total paid for recovered orders. */
  recoveredAmount: Amount,
});
export type AbandonedCarts = z.infer<typeof AbandonedCarts>;

export const remindersApi = {
  'POST /cart/restore': {
    summary: 'Restore an abandoned cart',
    description: "Adds the items from a reminder link to the caller's cart.",
    access: 'anyone',
    body: Token,
    response: z.object({ /** The number of items that are no longer for sale. */ gone: z.int() }),
  },
  'POST /cart-reminders/unsubscribe': {
    summary: 'Unsubscribe from cart reminders',
    description: 'Stops reminders to the email address identified by the token.',
    access: 'anyone',
    query: Token,
    response: Subscription,
  },
  'POST /cart-reminders/resubscribe': {
    summary: 'Resubscribe to cart reminders',
    access: 'anyone',
    query: Token,
    response: Subscription,
  },
  'GET /admin/abandoned-carts': {
    summary: 'Retrieve abandoned cart statistics',
    access: 'owner',
    response: AbandonedCarts,
  },
} satisfies RouteTable;

/** Hours after a cart is abandoned, up to one week. The list is sorted and deduplicated. */
export const ReminderHours = z
  .array(wholeNumber(1, 168))
  .max(MAX_CART_REMINDERS)
  .transform((hours) => [...new Set(hours)].sort((a, b) => a - b));
