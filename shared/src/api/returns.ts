import { z } from 'zod';
import { MAX_IMAGE_BYTES } from '../constants';
import { Id, pageOf, PageQuery, requiredText, text, Time } from './fields';
import { OrderItem } from './orders';
import { phrase } from './phrases';
import { Image } from './products';
import { BuyerRefund, ItemCount, ItemCounts } from './refunds';
import { forShopAndOwner, type RouteTable } from './route';
import { ShopName } from './sellers';

export const ReturnReason = z.enum([
  'damaged',
  'not_as_described',
  'wrong_item',
  'not_received',
  'changed_mind',
  'other',
]);
export type ReturnReason = z.infer<typeof ReturnReason>;

export const ReturnStatus = z.enum([
  'requested',
  /** The buyer may send the goods back. */
  'approved',
  /** By the seller; the buyer can still call in the owner. */
  'declined',
  /** It waits for the owner. */
  'escalated',
  'refunded',
  /** The owner has declined it for good. */
  'closed',
  'withdrawn',
]);
export type ReturnStatus = z.infer<typeof ReturnStatus>;

export const ReturnAction = z.enum(['approve', 'decline', 'refund', 'escalate', 'withdraw']);
export type ReturnAction = z.infer<typeof ReturnAction>;

export const ReturnEvent = z.object({
  status: ReturnStatus,
  by: z.enum(['buyer', 'seller', 'owner']),
  message: z.string(),
  at: Time,
});
export type ReturnEvent = z.infer<typeof ReturnEvent>;

export const Return = z.object({
  id: Id,
  sellerOrderId: Id,
  orderNumber: z.int(),
  shop: ShopName,
  buyer: z.object({ name: z.string().nullable(), email: z.string() }),
  status: ReturnStatus,
  reason: ReturnReason,
  /** Each with the quantity that is returned. */
  items: z.array(OrderItem),
  images: z.array(Image),
  /** Oldest first. The first holds what the buyer wrote. */
  history: z.array(ReturnEvent),
  refund: BuyerRefund.nullable(),
  /** What the caller can do now. */
  actions: z.array(ReturnAction),
  createdAt: Time,
});
export type Return = z.infer<typeof Return>;

export const NewReturn = z.strictObject({
  lines: ItemCounts.min(1, phrase('nothingToReturn')),
  reason: z.enum(ReturnReason.options, phrase('noReason')),
  message: requiredText(2000),
});
export type NewReturn = z.infer<typeof NewReturn>;

export const ReturnStep = z.strictObject({
  action: ReturnAction,
  /** Needed to decline and to escalate. The other side reads it. */
  message: text(2000).optional(),
  /** These two go with `refund`. */
  restock: z.boolean().optional(),
  shipping: z.boolean().optional(),
});
export type ReturnStep = z.infer<typeof ReturnStep>;

export const ReturnsQuery = PageQuery.extend({
  status: ReturnStatus.optional(),
  sellerOrderId: Id.optional(),
});
export type ReturnsQuery = z.infer<typeof ReturnsQuery>;

/** What has become of one shop's part of an order since it was paid, and what its buyer can do. */
export const AfterSale = z.object({
  sellerOrderId: Id,
  canCancel: z.boolean(),
  /** Empty if no return can be asked for now. */
  returnable: z.array(ItemCount),
  refunds: z.array(BuyerRefund),
  returns: z.array(Return),
});
export type AfterSale = z.infer<typeof AfterSale>;

export const returnsApi = {
  'GET /orders/:orderId/after-sale': {
    summary: "An order's refunds and returns, shop by shop",
    access: 'order-holder',
    response: z.object({ data: z.array(AfterSale) }),
  },
  'POST /orders/:orderId/parts/:sellerOrderId/returns': {
    summary: "Ask to return some of one shop's items",
    access: 'order-holder',
    body: NewReturn,
    status: 201,
    response: Return,
  },
  'POST /orders/:orderId/returns/:returnId/images': {
    summary: 'Add a picture to a return that is not settled',
    access: 'order-holder',
    upload: { maxBytes: MAX_IMAGE_BYTES },
    status: 201,
    response: Return,
  },
  'POST /orders/:orderId/returns/:returnId/steps': {
    summary: 'Withdraw a return, or call in the owner',
    access: 'order-holder',
    body: ReturnStep,
    response: Return,
  },
  ...forShopAndOwner('GET', '/returns', {
    summary: 'Returns, newest first',
    query: ReturnsQuery,
    response: pageOf(Return),
  }),
  ...forShopAndOwner('GET', '/returns/:returnId', { summary: 'A return', response: Return }),
  ...forShopAndOwner('POST', '/returns/:returnId/steps', {
    summary: 'Approve, decline or refund a return',
    body: ReturnStep,
    response: Return,
  }),
} satisfies RouteTable;
