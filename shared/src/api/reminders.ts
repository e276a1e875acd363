import { z } from 'zod';
import { MAX_CART_REMINDERS } from '../constants';
import { Amount, requiredText, wholeNumber } from './fields';
import type { RouteTable } from './route';

const Token = z.strictObject({ token: requiredText(200) });
const Subscription = z.object({ getsReminders: z.boolean() });

export const AbandonedCarts = z.object({
  currency: z.string(),
  /** The figures are of the carts that were left in this many days. */
  days: z.int(),
  abandoned: z.int(),
  reminded: z.int(),
  /** Reminded, and then something in it was bought. */
  recovered: z.int(),
  /** What was paid for those orders. */
  recoveredAmount: Amount,
});
export type AbandonedCarts = z.infer<typeof AbandonedCarts>;

export const remindersApi = {
  'POST /cart/restore': {
    summary: "Put what a reminder's link names into the caller's cart",
    access: 'anyone',
    body: Token,
    response: z.object({ /** How many of its lines are not on sale any more. */ gone: z.int() }),
  },
  'POST /cart-reminders/unsubscribe': {
    summary: 'Send no more cart reminders to the address that the token names',
    access: 'anyone',
    query: Token,
    response: Subscription,
  },
  'POST /cart-reminders/resubscribe': {
    summary: 'Undo that',
    access: 'anyone',
    query: Token,
    response: Subscription,
  },
  'GET /admin/abandoned-carts': {
    summary: 'How many carts were abandoned lately, and how many of them recovered',
    access: 'owner',
    response: AbandonedCarts,
  },
} satisfies RouteTable;

/** At most a week after a cart was left. They are stored in order, each once. */
export const ReminderHours = z
  .array(wholeNumber(1, 168))
  .max(MAX_CART_REMINDERS)
  .transform((hours) => [...new Set(hours)].sort((a, b) => a - b));
