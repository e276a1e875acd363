import { z } from 'zod';
import { Amount, Id, Link, pageOf, PageQuery, Time } from './fields';
import { OrderItem } from './orders';
import type { RouteTable } from './route';
import { ShopName } from './sellers';

export const Subscription = z.object({
  id: Id,
  /** Stripe's words: `trialing`, `active`, `past_due`, `unpaid`, `paused`, `canceled` and more. */
  status: z.string(),
  stripeSubscriptionId: z.string(),
  /** What was subscribed to, with its interval. */
  item: OrderItem,
  shop: ShopName,
  /** What each period costs. */
  amount: Amount,
  currency: z.string(),
  currentPeriodEnd: Time,
  /** When it will end, if the buyer has cancelled. */
  cancelAt: Time.nullable(),
  endedAt: Time.nullable(),
  createdAt: Time,
});
export type Subscription = z.infer<typeof Subscription>;

export const subscriptionsApi = {
  'GET /subscriptions': {
    summary: "The buyer's subscriptions, newest first",
    access: 'signed-in',
    query: PageQuery,
    response: pageOf(Subscription),
  },
  'POST /subscriptions/:subscriptionId/portal-link': {
    summary: "A link to Stripe's billing portal, to change the card or cancel",
    access: 'signed-in',
    response: Link,
  },
  'POST /subscriptions/:subscriptionId/refresh': {
    summary: "Ask Stripe for the subscription's state now",
    access: 'signed-in',
    response: Subscription,
  },
} satisfies RouteTable;
