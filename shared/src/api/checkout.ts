import { z } from 'zod';
import { MAX_QUANTITY } from '../constants';
import { Email, Id, wholeNumber } from './fields';
import { Address, Order } from './orders';
import type { RouteTable } from './route';

/** Stripe takes 100 lines in one payment. */
const MAX_LINES = 100;

export const WantedItem = z.strictObject({
  variantId: Id,
  quantity: wholeNumber(1, MAX_QUANTITY),
});
export type WantedItem = z.infer<typeof WantedItem>;

export const NewCheckout = z.strictObject({
  /** All from one shop. A recurring variant is bought alone, signed in. */
  items: z
    .array(WantedItem)
    .min(1, 'Choose something to buy.')
    .max(MAX_LINES, `An order has at most ${MAX_LINES} lines.`),
  /** Needed from a guest. */
  email: Email.optional(),
  /** Needed for physical goods. */
  shippingAddress: Address.optional(),
});
export type NewCheckout = z.infer<typeof NewCheckout>;

export const Checkout = z.object({
  orderId: Id,
  /** Opens the order without a sign-in, as the header `Order-Token`. */
  orderToken: z.string(),
  /** The payment page; null when nothing is due. */
  url: z.string().nullable(),
});
export type Checkout = z.infer<typeof Checkout>;

export const checkoutApi = {
  'POST /checkouts': {
    summary: 'Price an order, reserve its stock and open its payment page',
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
    summary: 'Give up an unpaid order, and close its payment page',
    access: 'order-holder',
    response: Order,
  },
} satisfies RouteTable;
