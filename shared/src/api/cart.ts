import { z } from 'zod';
import { MAX_LINES, MAX_QUANTITY } from '../constants';
import { Amount, Barcode, Id, wholeNumber } from './fields';
import { phrase } from './phrases';
import type { RouteTable } from './route';
import { Listing } from './storefront';

const Quantity = wholeNumber(1, MAX_QUANTITY);

export const WantedItem = z.strictObject({ variantId: Id, quantity: Quantity });
export type WantedItem = z.infer<typeof WantedItem>;

export const CartProblem = z.enum([
  /** It is no longer listed. */
  'not_found',
  /** Too few are left, or its shop cannot sell at present. */
  'unavailable',
  /** Its shop is. */
  'on_holiday',
  'price_changed',
  'own_item',
]);
export type CartProblem = z.infer<typeof CartProblem>;

export const CartItem = Listing.extend({
  id: Id,
  quantity: z.int(),
  /** The price that the buyer last saw, if `unitPrice` is no longer that. */
  previousPrice: Amount.nullable(),
  problem: CartProblem.nullable(),
  /** Where it cannot be had: the same article from other shops that have enough, cheapest first. */
  alternatives: z.array(Listing),
});
export type CartItem = z.infer<typeof CartItem>;

export const Cart = z.object({
  currency: z.string(),
  /** Shop by shop, in the order in which they were added. */
  items: z.array(CartItem),
  savedForLater: z.array(CartItem),
  /** Of `items`, at today's prices. */
  subtotal: Amount,
});
export type Cart = z.infer<typeof Cart>;

export const NewCartItem = WantedItem.extend({
  /** The price that the buyer was shown; by default, the present one. */
  unitPrice: Amount.optional(),
});
export type NewCartItem = z.infer<typeof NewCartItem>;

export const NewCartItems = z.strictObject({
  items: z.array(NewCartItem).max(MAX_LINES, phrase('tooManyCartLines', { max: MAX_LINES })),
});

export const CartItemChange = z
  .strictObject({
    quantity: Quantity,
    /** Accepts a changed price, by naming it. */
    unitPrice: Amount,
    /** Puts another variant in this one's place. */
    variantId: Id,
    savedForLater: z.boolean(),
  })
  .partial();
export type CartItemChange = z.infer<typeof CartItemChange>;

export const CartFill = z.strictObject({ barcode: Barcode, quantity: Quantity });
export type CartFill = z.infer<typeof CartFill>;

export const cartApi = {
  'GET /cart': {
    summary: "The caller's cart; a guest's is found by cookie",
    access: 'anyone',
    response: Cart,
  },
  'PUT /cart': {
    summary: 'Replace everything but what is saved for later',
    access: 'anyone',
    body: NewCartItems,
    response: Cart,
  },
  'DELETE /cart': {
    summary: 'Remove everything but what is saved for later',
    access: 'anyone',
    response: Cart,
  },
  'POST /cart/items': {
    summary: 'Add to the cart',
    access: 'anyone',
    body: NewCartItem,
    response: Cart,
  },
  'POST /cart/items/batch': {
    summary: 'Add many things: all of them, or none',
    access: 'anyone',
    body: NewCartItems,
    response: Cart,
  },
  'POST /cart/fill': {
    summary: 'Add a quantity of an article from its cheapest offers, shipping aside',
    access: 'anyone',
    body: CartFill,
    response: Cart.extend({
      /** How many no shop could supply. */
      missing: z.int(),
    }),
  },
  'PATCH /cart/items/:itemId': {
    summary: 'Change a line: its quantity, its variant, the price accepted, or save it for later',
    access: 'anyone',
    body: CartItemChange,
    response: Cart,
  },
  'DELETE /cart/items/:itemId': {
    summary: 'Remove a line',
    access: 'anyone',
    response: Cart,
  },
} satisfies RouteTable;
