import { z } from 'zod';
import { WEBHOOK_EVENT_TYPES } from '../constants';
import { Dispute } from './disputes';
import { Id, Time } from './fields';
import { SellerOrder } from './orders';
import { Product } from './products';
import { Refund } from './refunds';
import { Subscriber } from './subscriptions';

export const StockChange = z.object({
  sellerId: Id,
  productId: Id,
  variantId: Id,
  sku: z.string().nullable(),
  /** What can be bought after the change; null is unlimited. */
  stock: z.int().nullable(),
  previousStock: z.int().nullable(),
});
export type StockChange = z.infer<typeof StockChange>;

export const WebhookTest = z.object({ endpointId: Id });

export const WebhookEventType = z.enum([...WEBHOOK_EVENT_TYPES, 'webhook.test']);
export type WebhookEventType = z.infer<typeof WebhookEventType>;

/** Every event, with what its `data` holds. */
export const WEBHOOK_EVENTS = {
  'order.placed': {
    summary: 'An order was placed that is to be paid on pickup or by bank transfer',
    data: SellerOrder,
  },
  'order.paid': {
    summary: "An order was paid, through Stripe or outside it; a subscription's renewals too",
    data: SellerOrder,
  },
  'order.shipped': {
    summary: 'An order was shipped, or its tracking was corrected',
    data: SellerOrder,
  },
  'order.ready_for_pickup': { summary: 'An order is ready for pickup', data: SellerOrder },
  'order.delivered': { summary: 'An order was delivered or picked up', data: SellerOrder },
  'order.cancelled': {
    summary: 'A placed order will not be paid, or a paid one was refunded before it went out',
    data: SellerOrder,
  },
  'refund.created': { summary: 'A refund was made, here or at Stripe', data: Refund },
  'refund.succeeded': { summary: 'A refund went through', data: Refund },
  'refund.failed': { summary: 'A refund failed, perhaps after it had succeeded', data: Refund },
  'dispute.created': { summary: 'An inquiry or a chargeback was opened', data: Dispute },
  'dispute.updated': {
    summary: 'A dispute went under review, or an inquiry became a chargeback',
    data: Dispute,
  },
  'dispute.closed': { summary: 'A dispute was won, lost or closed', data: Dispute },
  'subscription.created': { summary: 'A subscription began', data: Subscriber },
  'subscription.updated': {
    summary: "A subscription's status, plan, period or date of cancellation changed",
    data: Subscriber,
  },
  'subscription.payment_failed': { summary: "A renewal's payment failed", data: Subscriber },
  'subscription.ended': { summary: 'A subscription ended', data: Subscriber },
  'product.created': { summary: 'A product was listed, copied or imported', data: Product },
  'product.updated': {
    summary: 'A product, its variants, its pictures, its files or its approval changed',
    data: Product,
  },
  'product.archived': { summary: 'A product was archived', data: Product },
  'stock.changed': {
    summary: "A variant's stock was edited, reserved by a checkout or given back",
    data: StockChange,
  },
  'stock.low': {
    summary: "A variant's stock fell to its product's `lowStockAt`, or below",
    data: StockChange,
  },
  'stock.sold_out': { summary: "A variant's stock fell to zero", data: StockChange },
  'webhook.test': {
    summary: 'Someone asked for a test; an endpoint need not listen for it',
    data: WebhookTest,
  },
} satisfies Record<WebhookEventType, { summary: string; data: z.ZodType }>;

/** The body that is posted for an event. */
export function webhookBodyOf(type: WebhookEventType): z.ZodObject {
  return z.object({
    type: z.literal(type),
    timestamp: Time,
    sellerId: Id.nullable(),
    data: WEBHOOK_EVENTS[type].data,
  });
}

export type WebhookData<Type extends WebhookEventType> = z.infer<
  (typeof WEBHOOK_EVENTS)[Type]['data']
>;
