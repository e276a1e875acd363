import { z } from 'zod';
import { editFields } from './edits';
import {
  Amount,
  Id,
  Link,
  pageOf,
  PageQuery,
  percent,
  ProductLimit,
  requiredText,
  Time,
} from './fields';
import type { RouteTable } from './route';
import { ShopName } from './sellers';

export const SellerPlanInterval = z.enum(['month', 'year']);
export type SellerPlanInterval = z.infer<typeof SellerPlanInterval>;

/** What a shop can pay the marketplace each month or year for better terms. */
export const SellerPlan = z.object({
  id: Id,
  name: z.string(),
  /** Identifies the four fields below, and changes whenever one of them does. */
  termsId: Id,
  price: Amount,
  interval: SellerPlanInterval,
  /** Replaces the default and category percentages. A shop's own rate takes priority. */
  commissionPercent: z.number(),
  /** The most products that the shop can have published, or null for no limit. */
  productLimit: z.int().nullable(),
});
export type SellerPlan = z.infer<typeof SellerPlan>;

export const ManagedSellerPlan = SellerPlan.extend({
  /** A retired plan takes no new subscribers. */
  isRetired: z.boolean(),
  subscriberCount: z.int(),
});
export type ManagedSellerPlan = z.infer<typeof ManagedSellerPlan>;

export const NewSellerPlan = z.strictObject({
  name: requiredText(40),
  price: Amount,
  interval: SellerPlanInterval,
  // Stripe accepts at most two decimal places for a subscription's application fee.
  commissionPercent: percent(2),
  productLimit: ProductLimit.nullable().optional(),
});
export type NewSellerPlan = z.infer<typeof NewSellerPlan>;

export const SellerPlanChange = NewSellerPlan.extend({
  isRetired: z.boolean(),
  ...editFields,
}).partial();
export type SellerPlanChange = z.infer<typeof SellerPlanChange>;

export const SellerPlanSubscription = z.object({
  id: Id,
  shop: ShopName,
  /** The plan, with the terms that the shop subscribed to. */
  plan: SellerPlan,
  /**
   * `past_due` means that a payment failed, and the plan applies until `graceEndsAt`. After that it
   * is `lapsed`: the default terms apply until the invoice is paid.
   */
  status: z.enum(['active', 'past_due', 'lapsed']),
  currentPeriodEnd: Time,
  /** When it will end, if it has been cancelled. */
  cancelAt: Time.nullable(),
  graceEndsAt: Time.nullable(),
});
export type SellerPlanSubscription = z.infer<typeof SellerPlanSubscription>;

export const ShopPlan = z.object({
  subscription: SellerPlanSubscription.nullable(),
  /** The plan that the shop will change to once `invoiceUrl` is paid. */
  pendingPlan: SellerPlan.nullable(),
  /** Stripe's page for an unpaid invoice. Only the shop's owners get it. */
  invoiceUrl: z.string().nullable(),
  /** Whether the shop has ever subscribed, and so has invoices in the billing portal. */
  hasBillingHistory: z.boolean(),
  /** The plans on offer. */
  plans: z.array(SellerPlan),
  /** A rate that the marketplace set for this shop. It takes priority over any plan's. */
  ownCommissionPercent: z.number().nullable(),
  /** The limit that applies now, from the plan or the marketplace's default. */
  productLimit: z.int().nullable(),
  publishedProducts: z.int(),
});
export type ShopPlan = z.infer<typeof ShopPlan>;

export const SellerPlanChoice = z.strictObject({
  planId: Id,
  /** The terms that the seller saw. If the plan has changed since, the request is rejected. */
  termsId: Id.optional(),
});
export type SellerPlanChoice = z.infer<typeof SellerPlanChoice>;

export const SellerPlanSwitch = SellerPlanChoice.extend({
  /** The `amountDue` that the seller saw. If the change now costs more, it is rejected. */
  expectedAmount: Amount.optional(),
});
export type SellerPlanSwitch = z.infer<typeof SellerPlanSwitch>;

export const SellerPlanQuote = z.object({
  /** What is charged now, after credit for unused time. */
  amountDue: Amount,
  /** What is carried over to the next invoices. Negative for a credit. */
  carriedOver: z.int(),
  /** When the new plan is next billed. */
  renewsAt: Time,
});
export type SellerPlanQuote = z.infer<typeof SellerPlanQuote>;

export const sellerPlansApi = {
  'GET /seller-plans': {
    summary: 'List seller plans',
    description: 'Returns the plans on offer: monthly before yearly, and the cheapest first.',
    access: 'anyone',
    response: z.object({ data: z.array(SellerPlan) }),
  },
  'GET /admin/seller-plans': {
    summary: 'List all seller plans',
    description: 'Includes retired plans.',
    access: 'owner',
    response: z.object({ data: z.array(ManagedSellerPlan) }),
  },
  'POST /admin/seller-plans': {
    summary: 'Create a seller plan',
    access: 'owner',
    audit: { kind: 'pricing', label: 'sellerPlanCreated' },
    body: NewSellerPlan,
    status: 201,
    response: ManagedSellerPlan,
  },
  'PATCH /admin/seller-plans/:sellerPlanId': {
    summary: 'Update or retire a seller plan',
    description:
      'Current subscribers keep the price, commission and limit that they subscribed to.',
    access: 'owner',
    audit: { kind: 'pricing', label: 'sellerPlanUpdated' },
    body: SellerPlanChange,
    response: ManagedSellerPlan,
  },
  'GET /admin/plan-subscriptions': {
    summary: 'List the shops that have a plan',
    description: 'Returns the newest subscription first.',
    access: 'owner',
    query: PageQuery,
    response: pageOf(SellerPlanSubscription),
  },
  'POST /admin/plan-subscriptions/:planSubscriptionId/end': {
    summary: "End a shop's plan now",
    description: 'Nothing is refunded. You can refund a plan payment in the Stripe Dashboard.',
    access: 'owner',
    audit: { kind: 'pricing', label: 'shopPlanEnded' },
    response: z.object({ id: Id }),
  },
  'GET /sellers/:sellerId/plan': {
    summary: "Retrieve a shop's plan",
    access: 'shop-member',
    response: ShopPlan,
  },
  'POST /sellers/:sellerId/plan': {
    summary: 'Subscribe to a seller plan',
    description: 'Returns the URL of a payment page, and closes any earlier one.',
    access: 'shop-member',
    role: 'owner',
    audit: { kind: 'money', label: 'shopPlanChosen' },
    body: SellerPlanChoice,
    response: Link,
  },
  'POST /sellers/:sellerId/plan/refresh': {
    summary: "Refresh a shop's plan from Stripe",
    access: 'shop-member',
    audit: false,
    response: ShopPlan,
  },
  'GET /sellers/:sellerId/plan/change': {
    summary: 'Preview a change of plan',
    access: 'shop-member',
    role: 'owner',
    query: z.object(SellerPlanChoice.shape),
    response: SellerPlanQuote,
  },
  'POST /sellers/:sellerId/plan/change': {
    summary: "Change a shop's plan",
    description:
      'Charges the saved card. If it is declined or needs authentication, the response has a `pendingPlan` and an `invoiceUrl`.',
    access: 'shop-member',
    role: 'owner',
    audit: { kind: 'money', label: 'shopPlanChanged' },
    body: SellerPlanSwitch,
    response: ShopPlan,
  },
  'DELETE /sellers/:sellerId/plan/change': {
    summary: 'Discard an unpaid change of plan',
    access: 'shop-member',
    role: 'owner',
    audit: { kind: 'money', label: 'shopPlanChangeDiscarded' },
    response: ShopPlan,
  },
  'POST /sellers/:sellerId/plan/cancel': {
    summary: "Cancel a shop's plan",
    description: 'It ends with the period that was paid for, or now if a payment is overdue.',
    access: 'shop-member',
    role: 'owner',
    audit: { kind: 'money', label: 'shopPlanCancelled' },
    response: ShopPlan,
  },
  'POST /sellers/:sellerId/plan/resume': {
    summary: 'Resume a cancelled plan',
    access: 'shop-member',
    role: 'owner',
    audit: { kind: 'money', label: 'shopPlanResumed' },
    response: ShopPlan,
  },
  'POST /sellers/:sellerId/plan/portal-link': {
    summary: "Create a link to a plan's billing portal",
    description: 'The seller can update their card and see their invoices there.',
    access: 'shop-member',
    role: 'owner',
    audit: false,
    response: Link,
  },
} satisfies RouteTable;
