import { z } from 'zod';
import { Amount, Id, Link, Moment, pageOf, PageQuery, text, Time } from './fields';
import { OrderItem } from './orders';
import { phrase } from './phrases';
import { Interval } from './products';
import type { RouteTable } from './route';
import { ShopName } from './sellers';

export const Subscription = z.object({
  id: Id,
  /** Stripe's words: `trialing`, `active`, `past_due`, `unpaid`, `paused`, `canceled` and more. */
  status: z.string(),
  stripeSubscriptionId: z.string(),
  /** Its latest order, whose downloads are those of the present plan. */
  orderId: Id,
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
  /** Whether the buyer is to get what they subscribed to, now. */
  hasAccess: z.boolean(),
  /** Stripe's page for an invoice whose payment failed. */
  paymentUrl: z.string().nullable(),
  createdAt: Time,
});
export type Subscription = z.infer<typeof Subscription>;

export const Subscriber = Subscription.omit({ paymentUrl: true }).extend({
  buyer: z.object({ name: z.string(), email: z.string() }),
});
export type Subscriber = z.infer<typeof Subscriber>;

export const SubscribersQuery = PageQuery.extend({
  q: text(200).optional(),
  status: text(40).optional(),
});
export type SubscribersQuery = z.infer<typeof SubscribersQuery>;

export const SubscriptionFigures = z.object({
  currency: z.string(),
  active: z.int(),
  trialing: z.int(),
  pastDue: z.int(),
  /** What active and past-due subscribers pay in a month; a year counts as twelve. */
  monthlyRevenue: Amount,
  /** Of those who subscribed 30 days ago, the percentage that has ended since. Null if none did. */
  churnPercent: z.number().nullable(),
});
export type SubscriptionFigures = z.infer<typeof SubscriptionFigures>;

/** Another variant of the same product. */
export const PlanOption = z.object({
  variantId: Id,
  title: z.string().nullable(),
  interval: Interval,
  /** Each period, with shipping and tax. */
  amount: Amount,
});
export type PlanOption = z.infer<typeof PlanOption>;

export const PlanChange = z.strictObject({
  variantId: Id,
  /** The option's amount as the buyer saw it. */
  expectedAmount: Amount.optional(),
});
export type PlanChange = z.infer<typeof PlanChange>;

export const Cancellation = z.strictObject({
  /** `now`, which refunds nothing, `period_end` (the default), or a time. */
  at: z.union([z.enum(['now', 'period_end']), Moment], phrase('cancelTime')).optional(),
});
export type Cancellation = z.infer<typeof Cancellation>;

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
  'POST /subscriptions/:subscriptionId/cancel': {
    summary: 'End a subscription',
    access: 'signed-in',
    body: Cancellation,
    response: Subscription,
  },
  'POST /subscriptions/:subscriptionId/resume': {
    summary: 'Take back a cancellation that has not taken effect',
    access: 'signed-in',
    response: Subscription,
  },
  'GET /subscriptions/:subscriptionId/plans': {
    summary: 'The plans that it can change to',
    access: 'signed-in',
    response: z.object({ data: z.array(PlanOption) }),
  },
  'POST /subscriptions/:subscriptionId/plan': {
    summary: 'Change plan now; unused time is credited, and the difference charged at once',
    access: 'signed-in',
    body: PlanChange,
    response: Subscription,
  },
  'GET /sellers/:sellerId/subscribers': {
    summary: "The shop's subscribers, newest first",
    access: 'shop-member',
    query: SubscribersQuery,
    response: pageOf(Subscriber),
  },
  'GET /sellers/:sellerId/subscribers/figures': {
    summary: 'Subscribers, recurring revenue and churn',
    access: 'shop-member',
    response: SubscriptionFigures,
  },
  'POST /sellers/:sellerId/subscribers/:subscriptionId/cancel': {
    summary: "End a subscriber's subscription",
    access: 'shop-member',
    body: Cancellation,
    response: Subscriber,
  },
} satisfies RouteTable;
