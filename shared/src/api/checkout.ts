import { z } from 'zod';
import { MAX_LINES } from '../constants';
import { ERROR_STATUSES, type ErrorCode } from '../errors';
import { WantedItem } from './cart';
import { CouponCode } from './coupons';
import { Amount, Email, Id, WebAddress } from './fields';
import { Address, AppliedTax, Order, OrderItem, PaymentMethod, Totals } from './orders';
import { phrase } from './phrases';
import { ShippingRate } from './pricing';
import type { RouteTable } from './route';
import { ShopName } from './sellers';

export const Location = Address.pick({ country: true, region: true });
export type Location = z.infer<typeof Location>;

export const NewCheckout = z.strictObject({
  /** The cart, unless given. A recurring variant is bought alone, signed in. */
  items: z
    .array(WantedItem)
    .min(1, phrase('nothingToBuy'))
    .max(MAX_LINES, phrase('tooManyOrderLines', { max: MAX_LINES }))
    .optional(),
  /** Needed from a guest. */
  email: Email.optional(),
  /** Needed for goods that are shipped. */
  shippingAddress: Address.optional(),
  /** Where the buyer is, if there is no address. With neither, each shop's own country is taken. */
  location: Location.optional(),
  /** At most one for each shop. The others ship at their cheapest rate. */
  shippingRateIds: z.array(Id).max(MAX_LINES).optional(),
  couponCode: CouponCode.optional(),
  /** `stripe` unless given. */
  paymentMethod: PaymentMethod.optional(),
  /** The total that the buyer was shown. The checkout is refused if it comes to anything else. */
  expectedTotal: Amount.optional(),
  /** With an API key: where the buyer goes after paying, in place of the order's page. `{ORDER_ID}` is filled in. */
  successUrl: WebAddress.optional(),
  /** The same, for a buyer who turns back on the payment page. */
  cancelUrl: WebAddress.optional(),
  /** Prices the order and changes nothing. It needs no e-mail or postal address. */
  dryRun: z.boolean().optional(),
});
export type NewCheckout = z.infer<typeof NewCheckout>;

/** A way to get a shop's goods, at what it costs for this order. */
export const DeliveryOption = ShippingRate.pick({
  id: true,
  kind: true,
  name: true,
  details: true,
  amount: true,
});
export type DeliveryOption = z.infer<typeof DeliveryOption>;

const PricedTotals = Totals.omit({ refunded: true });

export const QuotedPart = PricedTotals.extend({
  sellerId: Id,
  shop: ShopName,
  items: z.array(OrderItem.omit({ id: true })),
  /** Cheapest first. Empty where nothing is physical, or the shop ships free for want of rates. */
  deliveryOptions: z.array(DeliveryOption),
  shippingRateId: Id.nullable(),
  taxRate: AppliedTax.nullable(),
});
export type QuotedPart = z.infer<typeof QuotedPart>;

/** Something that would stop this checkout. Without `dryRun`, the first is the error answered. */
export const Obstacle = z.object({
  code: z.enum(Object.keys(ERROR_STATUSES) as ErrorCode[]),
  /** The request's field that is at fault. */
  path: z.string(),
  message: z.string(),
  /** The shop that it is about, if it is about one. */
  sellerId: Id.nullable(),
});
export type Obstacle = z.infer<typeof Obstacle>;

export const Quote = PricedTotals.extend({
  currency: z.string(),
  sellerOrders: z.array(QuotedPart),
  /** The code, if it was applied. */
  couponCode: z.string().nullable(),
  /** For a subscription: what each period costs, with shipping and tax. */
  recurringTotal: Amount.nullable(),
  needsAddress: z.boolean(),
  /** Whether the price depends on where the buyer is. */
  needsLocation: z.boolean(),
  /** Those that this order can be paid with. */
  paymentMethods: z.array(PaymentMethod),
  /** How many times the buyer pays: more than once where each shop is paid by itself. */
  paymentCount: z.int(),
  problems: z.array(Obstacle),
});
export type Quote = z.infer<typeof Quote>;

export const Checkout = Quote.extend({
  /** These three are null in a dry run. */
  orderId: Id.nullable(),
  /** Opens the order without a sign-in, as the header `Order-Token`. */
  orderToken: z.string().nullable(),
  /** The first payment page; null when nothing is due there. */
  url: z.string().nullable(),
});
export type Checkout = z.infer<typeof Checkout>;

export const checkoutApi = {
  'POST /checkouts': {
    summary: 'Price an order, reserve its stock and coupon, and open its payment page',
    access: 'anyone',
    body: NewCheckout,
    status: 201,
    response: Checkout,
  },
  'POST /orders/:orderId/refresh': {
    summary: "Ask Stripe for the payment's state now",
    access: 'order-holder',
    response: Order,
  },
  'POST /orders/:orderId/cancel': {
    summary: 'Give up what is unpaid of an order, and close its payment pages',
    access: 'order-holder',
    response: Order,
  },
} satisfies RouteTable;
