import { z } from 'zod';
import {
  Amount,
  Country,
  Id,
  pageOf,
  PageQuery,
  requiredText,
  SearchQuery,
  text,
  Time,
} from './fields';
import { Image, Interval } from './products';
import type { RouteTable } from './route';
import { ShopName } from './sellers';

export const OrderStatus = z.enum([
  'awaiting_payment',
  /** A bank debit was submitted and has not cleared yet. */
  'processing',
  'paid',
  'failed',
  'expired',
  'cancelled',
]);
export type OrderStatus = z.infer<typeof OrderStatus>;

/** `subscription` starts one, and each later invoice is a `renewal`. */
export const OrderKind = z.enum(['purchase', 'subscription', 'renewal']);
export type OrderKind = z.infer<typeof OrderKind>;

export const Address = z.strictObject({
  name: requiredText(100),
  line1: requiredText(200),
  line2: text(200).optional(),
  city: requiredText(100),
  region: text(100).optional(),
  /** Empty where a country has none. */
  postalCode: text(20),
  country: Country,
});
export type Address = z.infer<typeof Address>;

export const Totals = z.object({
  subtotal: Amount,
  /** A free trial counts as a discount of the whole first period. */
  discount: Amount,
  shipping: Amount,
  tax: Amount,
  /** The part of `tax` that is inside the prices, and so is not added to the total. */
  taxIncluded: Amount,
  total: Amount,
  refunded: Amount,
});
export type Totals = z.infer<typeof Totals>;

export const PaymentMethod = z.enum(['stripe', 'on_pickup', 'bank_transfer']);
export type PaymentMethod = z.infer<typeof PaymentMethod>;

export const FulfilmentStatus = z.enum([
  'unfulfilled',
  'shipped',
  'ready_for_pickup',
  'delivered',
  /** It was refunded in full before it went out. */
  'cancelled',
]);
export type FulfilmentStatus = z.infer<typeof FulfilmentStatus>;

export const Delivery = z.object({
  kind: z.enum(['shipping', 'pickup']),
  name: z.string(),
  details: z.string(),
});
export type Delivery = z.infer<typeof Delivery>;

export const Tracking = z.object({
  carrier: z.string().nullable(),
  number: z.string().nullable(),
  url: z.string().nullable(),
});
export type Tracking = z.infer<typeof Tracking>;

export const AppliedTax = z.object({
  name: z.string(),
  percent: z.number(),
  inclusive: z.boolean(),
  onShipping: z.boolean(),
});
export type AppliedTax = z.infer<typeof AppliedTax>;

export const TimelineEvent = z.object({
  type: z.enum([
    'placed',
    'paid',
    'failed',
    'expired',
    'cancelled',
    'shipped',
    'ready_for_pickup',
    'delivered',
  ]),
  at: Time,
});
export type TimelineEvent = z.infer<typeof TimelineEvent>;

export const OrderItem = z.object({
  id: Id,
  variantId: Id,
  productSlug: z.string(),
  title: z.string(),
  variantTitle: z.string().nullable(),
  sku: z.string().nullable(),
  image: Image.nullable(),
  quantity: z.int(),
  unitPrice: Amount,
  interval: Interval.nullable(),
  trialDays: z.int().nullable(),
});
export type OrderItem = z.infer<typeof OrderItem>;

/** One shop's part of an order, as its buyer sees it. */
export const OrderPart = Totals.extend({
  id: Id,
  sellerId: Id,
  shop: ShopName,
  status: OrderStatus,
  items: z.array(OrderItem),
  taxRate: AppliedTax.nullable(),
  payment: z.object({
    method: PaymentMethod,
    /** Whom the buyer pays. */
    payee: z.enum(['shop', 'marketplace']),
    /** For a bank transfer: the shop's details. */
    bankDetails: z.string().nullable(),
    /** When an order that is paid outside Stripe lapses, while it is unpaid. */
    dueAt: Time.nullable(),
  }),
  /** Null where nothing is physical. */
  delivery: Delivery.nullable(),
  fulfilment: FulfilmentStatus,
  tracking: Tracking.nullable(),
  /** Oldest first. */
  timeline: z.array(TimelineEvent),
});
export type OrderPart = z.infer<typeof OrderPart>;

const orderFacts = {
  /** What people call the order by. */
  number: z.int(),
  kind: OrderKind,
  currency: z.string(),
  shippingAddress: Address.nullable(),
  couponCode: z.string().nullable(),
  createdAt: Time,
};

export const Order = Totals.extend({
  ...orderFacts,
  id: Id,
  status: OrderStatus,
  email: z.string(),
  /** Less than `total` where shops are paid one by one and some are not. */
  amountPaid: Amount,
  /** The page for what is still due, else null. */
  paymentUrl: z.string().nullable(),
  sellerOrders: z.array(OrderPart),
});
export type Order = z.infer<typeof Order>;

/** One shop's part of an order, as its seller and the owner see it. */
export const SellerOrder = OrderPart.extend({
  ...orderFacts,
  orderId: Id,
  buyer: z.object({ name: z.string().nullable(), email: z.string() }),
  /** The payment link that it came through. */
  paymentLinkId: Id.nullable(),
  commission: Amount,
  /** What the seller earns from it. */
  sellerShare: Amount,
  /** What the marketplace's coupon costs the marketplace, so that the seller loses nothing. */
  platformFunded: Amount,
  /** Kept back from the share towards the seller's debt. Below zero, it pays off a credit. */
  withheld: z.int(),
  /** What stands taken back by a chargeback. */
  disputed: Amount,
  /** The card's issuer suspects fraud, and a refund would still head off a chargeback. */
  hasFraudWarning: z.boolean(),
  paidAt: Time.nullable(),
});
export type SellerOrder = z.infer<typeof SellerOrder>;

/** As a shop's team reads it. Who earns what is left out for a `fulfilment` member, but never for a key. */
export const TeamOrder = SellerOrder.partial({
  commission: true,
  sellerShare: true,
  platformFunded: true,
  withheld: true,
});
export type TeamOrder = z.infer<typeof TeamOrder>;

/** `q` is an order's number, or part of the buyer's name or e-mail address. */
export const SellerOrdersQuery = SearchQuery.extend({
  kind: OrderKind.optional(),
  status: OrderStatus.optional(),
  fulfilment: FulfilmentStatus.optional(),
  flag: z.enum(['fraud_warning', 'refunded', 'disputed']).optional(),
});
export type SellerOrdersQuery = z.infer<typeof SellerOrdersQuery>;

export const AllOrdersQuery = SellerOrdersQuery.extend({
  sellerId: Id.optional(),
});
export type AllOrdersQuery = z.infer<typeof AllOrdersQuery>;

export const ordersApi = {
  'GET /orders': {
    summary: "The buyer's orders, newest first, without abandoned checkouts",
    access: 'signed-in',
    query: PageQuery,
    response: pageOf(Order),
  },
  'GET /orders/:orderId': {
    summary: 'An order',
    access: 'order-holder',
    response: Order,
  },
  'GET /sellers/:sellerId/orders': {
    summary: "The shop's paid orders, and those to be paid to it directly, newest first",
    access: 'shop-member',
    role: 'fulfilment',
    query: SellerOrdersQuery,
    response: pageOf(TeamOrder),
  },
  'GET /sellers/:sellerId/orders/:sellerOrderId': {
    summary: 'One of those orders',
    access: 'shop-member',
    role: 'fulfilment',
    response: TeamOrder,
  },
  'GET /admin/orders': {
    summary: "Every shop's orders, paid or not, newest first",
    access: 'owner',
    query: AllOrdersQuery,
    response: pageOf(SellerOrder),
  },
  'GET /admin/orders/:sellerOrderId': {
    summary: "One shop's part of an order",
    access: 'owner',
    response: SellerOrder,
  },
} satisfies RouteTable;
