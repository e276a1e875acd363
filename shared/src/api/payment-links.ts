import { z } from 'zod';
import { MAX_LINES } from '../constants';
import { WantedItem } from './cart';
import { Checkout, NewCheckout } from './checkout';
import { CouponCode } from './coupons';
import { Download, Id, Moment, pageOf, PageQuery, requiredText, Time, wholeNumber } from './fields';
import { phrase } from './phrases';
import type { RouteTable } from './route';
import { ShopName } from './sellers';

export const PaymentLink = z.object({
  id: Id,
  /** For the shop's own eyes. */
  name: z.string(),
  url: z.string(),
  status: z.enum(['active', 'off', 'expired', 'used_up']),
  /** A product, of which the buyer picks a variant and a quantity. */
  productId: Id.nullable(),
  /** In place of a product: a prepared cart, which is bought as it is. */
  items: z.array(WantedItem).nullable(),
  couponCode: z.string().nullable(),
  expiresAt: Time.nullable(),
  maxUses: z.int().nullable(),
  /** Its paid orders. */
  uses: z.int(),
  /** Its orders that are being paid. Each holds a use until it is paid or given up. */
  heldUses: z.int(),
  isActive: z.boolean(),
  createdAt: Time,
});
export type PaymentLink = z.infer<typeof PaymentLink>;

const LinkTerms = z
  .strictObject({
    /** The product's title, unless given. */
    name: requiredText(255),
    /** A coupon that the checkout starts with. */
    couponCode: CouponCode.nullable(),
    expiresAt: Moment.nullable(),
    maxUses: wholeNumber(1, 1_000_000).nullable(),
  })
  .partial();

export const NewPaymentLink = LinkTerms.extend({
  /** Give this or `items`. */
  productId: Id.optional(),
  items: z
    .array(WantedItem)
    .min(1, phrase('nothingToBuy'))
    .max(MAX_LINES, phrase('tooManyOrderLines', { max: MAX_LINES }))
    .optional(),
});
export type NewPaymentLink = z.infer<typeof NewPaymentLink>;

export const PaymentLinkChange = LinkTerms.extend({ isActive: z.boolean().optional() });
export type PaymentLinkChange = z.infer<typeof PaymentLinkChange>;

/** A payment link as its buyer sees it. */
export const LinkOffer = PaymentLink.pick({
  productId: true,
  items: true,
  couponCode: true,
}).extend({ shop: ShopName });
export type LinkOffer = z.infer<typeof LinkOffer>;

export const NewLinkCheckout = NewCheckout.omit({ successUrl: true, cancelUrl: true });

export const paymentLinksApi = {
  'GET /sellers/:sellerId/payment-links': {
    summary: 'Payment links, newest first',
    access: 'shop-member',
    query: PageQuery,
    response: pageOf(PaymentLink),
  },
  'POST /sellers/:sellerId/payment-links': {
    summary: 'Make a link that sells a product or a prepared cart',
    access: 'shop-member',
    body: NewPaymentLink,
    status: 201,
    response: PaymentLink,
  },
  'GET /sellers/:sellerId/payment-links/:paymentLinkId': {
    summary: 'One payment link',
    access: 'shop-member',
    response: PaymentLink,
  },
  'PATCH /sellers/:sellerId/payment-links/:paymentLinkId': {
    summary: "Change a link's terms, or switch it on or off",
    access: 'shop-member',
    body: PaymentLinkChange,
    response: PaymentLink,
  },
  'GET /sellers/:sellerId/payment-links/:paymentLinkId/qr-code': {
    summary: "A link's QR code, to print",
    access: 'shop-member',
    query: z.object({ format: z.enum(['png', 'svg']).default('png') }),
    response: Download,
  },
  'GET /pay/:linkCode': {
    summary: 'What a payment link sells',
    access: 'anyone',
    response: LinkOffer,
  },
  'POST /pay/:linkCode/checkouts': {
    summary: "Start a checkout through a payment link; `items` picks a product's variant",
    access: 'anyone',
    body: NewLinkCheckout,
    status: 201,
    response: Checkout,
  },
} satisfies RouteTable;
