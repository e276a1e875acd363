import { z } from 'zod';
import { MAX_LINES, MAX_QUANTITY } from '../constants';
import { Amount, Id, text, Time, wholeNumber } from './fields';
import { Order } from './orders';
import { phrase } from './phrases';
import { forShopAndOwner, type RouteTable } from './route';

export const RefundReason = z.enum([
  'requested',
  'cancelled',
  'returned',
  'not_delivered',
  'duplicate',
  'fraudulent',
  'other',
]);
export type RefundReason = z.infer<typeof RefundReason>;

/** So many of one of an order's items. */
export const ItemCount = z.strictObject({ itemId: Id, quantity: wholeNumber(1, MAX_QUANTITY) });
export type ItemCount = z.infer<typeof ItemCount>;

export const ItemCounts = z
  .array(ItemCount)
  .max(MAX_LINES)
  .refine(
    (lines) => new Set(lines.map(({ itemId }) => itemId)).size === lines.length,
    phrase('repeatedItem'),
  );

/** A refund as the buyer sees it. */
export const BuyerRefund = z.object({
  id: Id,
  sellerOrderId: Id,
  amount: Amount,
  currency: z.string(),
  /** One that has succeeded can still fail, days later. */
  status: z.enum(['pending', 'succeeded', 'failed']),
  reason: RefundReason,
  lines: z.array(ItemCount),
  /** The part of `amount` that is for shipping. */
  shipping: Amount,
  createdAt: Time,
});
export type BuyerRefund = z.infer<typeof BuyerRefund>;

/** Who bears a refund or a dispute: `amount = sellerPart + commission - platformFunded`. */
export const Burden = z.object({
  amount: Amount,
  /** What comes off the seller's earnings. */
  sellerPart: Amount,
  /** What the marketplace gives back of its commission. */
  commission: Amount,
  /** What the marketplace gets back of a coupon that it funded. */
  platformFunded: Amount,
});
export type Burden = z.infer<typeof Burden>;

export const Refund = BuyerRefund.extend({
  ...Burden.shape,
  note: z.string(),
  restock: z.boolean(),
  /** `stripe` stands for anyone in Stripe's own dashboard. */
  madeBy: z.enum(['seller', 'owner', 'buyer', 'stripe']),
  /** Why it failed, in plain words. */
  failure: z.string().nullable(),
});
export type Refund = z.infer<typeof Refund>;

/** As a shop's team reads it. Who bears it is left out for a `fulfilment` member, but never for a key. */
export const TeamRefund = Refund.partial({
  sellerPart: true,
  commission: true,
  platformFunded: true,
});
export type TeamRefund = z.infer<typeof TeamRefund>;

/** Either an `amount`, or `lines` and `shipping`. */
export const NewRefund = z.strictObject({
  amount: Amount.positive(phrase('zeroRefund')).optional(),
  lines: ItemCounts.optional(),
  shipping: z.boolean().optional(),
  /** Puts `lines` back in stock. */
  restock: z.boolean().optional(),
  reason: RefundReason.optional(),
  /** Not shown to the buyer. */
  note: text(500).optional(),
});
export type NewRefund = z.infer<typeof NewRefund>;

export const Refundable = z.object({
  amount: Amount,
  /** With its tax; zero once it has been refunded. */
  shipping: Amount,
  /** Items of which some are not refunded yet. */
  lines: z.array(ItemCount),
});
export type Refundable = z.infer<typeof Refundable>;

export const refundsApi = {
  ...forShopAndOwner('GET', '/orders/:sellerOrderId/refunds', {
    summary: "An order's refunds, oldest first, and what is left to refund",
    role: 'fulfilment',
    response: z.object({ data: z.array(TeamRefund), refundable: Refundable }),
  }),
  ...forShopAndOwner('POST', '/orders/:sellerOrderId/refunds', {
    summary: 'Refund an order; one that was paid outside Stripe is only recorded',
    movesMoney: true,
    body: NewRefund,
    status: 201,
    response: Refund,
  }),
  ...forShopAndOwner('POST', '/orders/:sellerOrderId/refunds/preview', {
    summary: 'Who would bear what of a refund; changes nothing',
    audit: false,
    body: NewRefund,
    response: Burden,
  }),
  'POST /orders/:orderId/parts/:sellerOrderId/cancel': {
    summary: "Cancel one shop's paid goods before they are shipped, for a full refund",
    access: 'order-holder',
    response: Order,
  },
} satisfies RouteTable;
