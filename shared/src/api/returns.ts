import { z } from 'zod';
import { MAX_IMAGE_BYTES } from '../constants';
import { Amount, Id, pageOf, PageQuery, requiredText, text, Time } from './fields';
import { Address, OrderItem } from './orders';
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
  /** The buyer may send the items back. */
  'approved',
  /** Declined by the seller. The buyer can still escalate it to marketplace support. */
  'declined',
  /** Awaiting a decision from marketplace support. */
  'escalated',
  /** Refunded, or closed as settled because its money had already gone back. */
  'refunded',
  /** Declined by marketplace support, whose decision is final. */
  'closed',
  'withdrawn',
]);
export type ReturnStatus = z.infer<typeof ReturnStatus>;

export const ReturnAction = z.enum(['approve', 'decline', 'refund', 'escalate', 'withdraw']);
export type ReturnAction = z.infer<typeof ReturnAction>;

export const SettledBy = z.enum(['refund', 'chargeback']);
export type SettledBy = z.infer<typeof SettledBy>;

export const ReturnEvent = z.object({
  status: ReturnStatus,
  by: z.enum(['buyer', 'seller', 'owner']),
  message: z.string(),
  /** Set if the marketplace took this step automatically, such as when a deadline passed. */
  isAutomatic: z.boolean().optional(),
  /** Set if the return was closed as settled: how its money had already gone back. */
  settledBy: SettledBy.optional(),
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
  /** The items being returned, each with the quantity to return. */
  items: z.array(OrderItem),
  /** While the return is unresolved, the units that the `refund` action would pay for. */
  unrefunded: z.array(ItemCount),
  images: z.array(Image),
  /** The return's history, oldest first. The first entry has the buyer's message. */
  history: z.array(ReturnEvent),
  refund: BuyerRefund.nullable(),
  /** The actions currently available to the caller. */
  actions: z.array(ReturnAction),
  /** Whether the caller can take the `settle` action. */
  canSettle: z.boolean(),
  /**
   * While the return is unresolved, how much of the seller order has gone back without naming any
   * items, by a refund of an amount or a lost chargeback.
   */
  unassignedAmount: Amount,
  /** False if there is nothing to send back: the items never arrived, or none is physical. */
  needsItemsBack: z.boolean(),
  /** Where to send the items, from the approval until the return ends. Null if none was given. */
  returnAddress: Address.nullable(),
  /** The address that an approval gives unless it names another. Always null for the buyer. */
  defaultReturnAddress: Address.nullable(),
  /**
   * When the return moves on if nobody acts. A declined return is closed, and a requested or approved
   * one is escalated. Set while the order's funds are held, or once the marketplace has approved it.
   */
  deadline: Time.nullable(),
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
  /** `settle` closes a return whose money has already gone back, and moves no money. */
  action: z.enum([...ReturnAction.options, 'settle']),
  /** A message shown to the other party. Required to decline or escalate. */
  message: text(2000).optional(),
  /**
   * Whether to return the items to stock. Like `shipping`, it applies only to the `refund` action.
   */
  restock: z.boolean().optional(),
  shipping: z.boolean().optional(),
  /**
   * For the `approve` action, where to send the items. Defaults to the shop's return address. A shop
   * that has none keeps this one as its return address.
   */
  returnAddress: Address.optional(),
});
export type ReturnStep = z.infer<typeof ReturnStep>;

export const ReturnsQuery = PageQuery.extend({
  status: ReturnStatus.optional(),
  sellerOrderId: Id.optional(),
});
export type ReturnsQuery = z.infer<typeof ReturnsQuery>;

/** A protected seller order's state, as shown to the buyer. */
export const Protection = z.object({
  /** Whether the marketplace still holds the payment. */
  isHeld: z.boolean(),
  /**
   * When the shop will be paid unless the buyer reports a problem. Null until the order has shipped,
   * and while the release is blocked.
   */
  releaseAt: Time.nullable(),
  /** How many days after delivery the shop is paid. */
  releaseAfterDays: z.int(),
  /** When the order will be cancelled and refunded, unless it ships first. */
  cancelAt: Time.nullable(),
  releasedAt: Time.nullable(),
});
export type Protection = z.infer<typeof Protection>;

/** A seller order's refunds and returns, and the actions available to the buyer. */
export const AfterSale = z.object({
  sellerOrderId: Id,
  canCancel: z.boolean(),
  /** What cancelling would refund. Downloads and services stay paid. */
  cancelAmount: Amount.nullable(),
  canConfirmReceipt: z.boolean(),
  /** When the buyer confirmed receipt. */
  receivedAt: Time.nullable(),
  /** Null if the seller order is not protected, not paid yet or fully refunded. */
  protection: Protection.nullable(),
  /** The items that can be returned. Empty if a return cannot currently be requested. */
  returnable: z.array(ItemCount),
  refunds: z.array(BuyerRefund),
  returns: z.array(Return),
});
export type AfterSale = z.infer<typeof AfterSale>;

export const returnsApi = {
  'GET /orders/:orderId/after-sale': {
    summary: "List an order's refunds and returns",
    description: 'Results are grouped by seller order.',
    access: 'order-holder',
    response: z.object({ data: z.array(AfterSale) }),
  },
  'POST /orders/:orderId/parts/:sellerOrderId/returns': {
    summary: 'Request a return',
    access: 'order-holder',
    body: NewReturn,
    status: 201,
    response: Return,
  },
  'POST /orders/:orderId/returns/:returnId/images': {
    summary: 'Upload an image for a return',
    description: 'The return must still be open.',
    access: 'order-holder',
    upload: { maxBytes: MAX_IMAGE_BYTES },
    status: 201,
    response: Return,
  },
  'POST /orders/:orderId/returns/:returnId/steps': {
    summary: 'Withdraw or escalate a return',
    access: 'order-holder',
    body: ReturnStep,
    response: Return,
  },
  ...forShopAndOwner('GET', '/returns', {
    summary: 'List returns',
    description: 'Returns the newest first.',
    query: ReturnsQuery,
    response: pageOf(Return),
  }),
  ...forShopAndOwner('GET', '/returns/:returnId', {
    summary: 'Retrieve a return',
    response: Return,
  }),
  ...forShopAndOwner('POST', '/returns/:returnId/steps', {
    summary: 'Approve, decline, refund or settle a return',
    audit: { kind: 'orders', label: 'returnDecided' },
    body: ReturnStep,
    response: Return,
  }),
} satisfies RouteTable;
