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
  /** The product is no longer listed. */
  'not_found',
  /** There is not enough stock, or the shop cannot currently sell. */
  'unavailable',
  /** The shop is on holiday. */
  'on_holiday',
  'price_changed',
  'own_item',
]);
export type CartProblem = z.infer<typeof CartProblem>;

export const CartItem = Listing.extend({
  id: Id,
  quantity: z.int(),
  /** The price that the buyer last saw, if it differs from `unitPrice`. */
  previousPrice: Amount.nullable(),
  problem: CartProblem.nullable(),
  /**
   * For an unavailable item, offers for the same item from other shops with enough stock, cheapest
   * first.
   */
  alternatives: z.array(Listing),
});
export type CartItem = z.infer<typeof CartItem>;

export const Cart = z.object({
  currency: z.string(),
  /** The items, grouped by shop, in the order they were added. */
  items: z.array(CartItem),
  savedForLater: z.array(CartItem),
  /** The total of `items` at current prices. */
  subtotal: Amount,
});
export type Cart = z.infer<typeof Cart>;

export const NewCartItem = WantedItem.extend({
  /** The price shown to the buyer. Defaults to the current price. */
  unitPrice: Amount.optional(),
});
export type NewCartItem = z.infer<typeof NewCartItem>;

export const NewCartItems = z.strictObject({
  items: z.array(NewCartItem).max(MAX_LINES, phrase('tooManyCartLines', { max: MAX_LINES })),
});

export const CartItemChange = z
  .strictObject({
    quantity: Quantity,
    /** Set this to the new price to accept a price change. */
    unitPrice: Amount,
    /** Replaces the item with another variant. */
    variantId: Id,
    savedForLater: z.boolean(),
  })
  .partial();
export type CartItemChange = z.infer<typeof CartItemChange>;

export const CartFill = z.strictObject({ barcode: Barcode, quantity: Quantity });
export type CartFill = z.infer<typeof CartFill>;

export const ReservedItem = z.object({ productId: Id, variantId: Id, quantity: z.int() });
export type ReservedItem = z.infer<typeof ReservedItem>;

export const cartApi = {
  'GET /cart': {
    summary: 'Retrieve the cart',
    description: "A guest's cart is identified by a cookie.",
    access: 'anyone',
    response: Cart,
  },
  'GET /cart/reserved': {
    summary: 'List the stock that the caller has reserved',
    description:
      "Returns the items in the caller's unpaid checkouts. They are not in a variant's `stock`, but the caller can still buy them.",
    access: 'anyone',
    response: z.object({ data: z.array(ReservedItem) }),
  },
  'PUT /cart': {
    summary: "Replace the cart's items",
    description: 'Items saved for later are kept.',
    access: 'anyone',
    body: NewCartItems,
    response: Cart,
  },
  'DELETE /cart': {
    summary: 'Empty the cart',
    description: 'Items saved for later are kept.',
    access: 'anyone',
    response: Cart,
  },
  'POST /cart/items': {
    summary: 'Add an item to the cart',
    access: 'anyone',
    body: NewCartItem,
    response: Cart,
  },
  'POST /cart/items/batch': {
    summary: 'Add several items to the cart',
    description: 'If any item cannot be added, none are.',
    access: 'anyone',
    body: NewCartItems,
    response: Cart,
  },
  'POST /cart/fill': {
    summary: 'Add an item by barcode',
    description:
      'Fills the quantity from the cheapest offers across shops, ignoring shipping costs.',
    access: 'anyone',
    body: CartFill,
    response: Cart.extend({
      /** The quantity that no shop could supply. */
      missing: z.int(),
    }),
  },
  'PATCH /cart/items/:itemId': {
    summary: 'Update a cart item',
    description:
      'Changes the quantity or variant, accepts a new price, or saves the item for later.',
    access: 'anyone',
    body: CartItemChange,
    response: Cart,
  },
  'DELETE /cart/items/:itemId': {
    summary: 'Remove an item from the cart',
    access: 'anyone',
    response: Cart,
  },
} satisfies RouteTable;
