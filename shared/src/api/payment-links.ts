import { z } from 'zod';
import { MAX_LINES } from '../constants';
import { WantedItem } from './cart';
import { Checkout, NewCheckout } from './checkout';
import { CouponCode } from './coupons';
import { editFields } from './edits';
import { Download, Id, Moment, pageOf, PageQuery, requiredText, Time, wholeNumber } from './fields';
import { phrase } from './phrases';
import type { RouteTable } from './route';
import { ShopName } from './sellers';

export const PaymentLink = z.object({
  id: Id,
  /** An internal name, not shown to buyers. */
  name: z.string(),
  url: z.string(),
  status: z.enum(['active', 'off', 'expired', 'used_up']),
  /** The product for sale. The buyer chooses the variant and quantity. */
  productId: Id.nullable(),
  /** A fixed list of items for sale, used instead of `productId`. */
  items: z.array(WantedItem).nullable(),
  couponCode: z.string().nullable(),
  /** Why the link has nothing to sell at the moment, whatever its `status`. */
  goodsProblem: z.enum(['off_sale', 'on_holiday', 'sold_out']).nullable(),
  /** Why its coupon gives no discount at the moment. The link still sells at the full price. */
  couponProblem: z.enum(['off', 'scheduled', 'ended', 'used_up']).nullable(),
  expiresAt: Time.nullable(),
  maxUses: z.int().nullable(),
  /** The number of paid orders placed through the link. */
  uses: z.int(),
  /** The number of checkouts in progress. Each reserves one use until it is paid or abandoned. */
  heldUses: z.int(),
  isActive: z.boolean(),
  createdAt: Time,
});
export type PaymentLink = z.infer<typeof PaymentLink>;

const LinkTerms = z
  .strictObject({
    /** An internal name. Defaults to the product's title. */
    name: requiredText(255),
    /** A coupon to apply at checkout. */
    couponCode: CouponCode.nullable(),
    expiresAt: Moment.nullable(),
    maxUses: wholeNumber(1, 1_000_000).nullable(),
  })
  .partial();

export const NewPaymentLink = LinkTerms.extend({
  /** The product to sell. Provide either this or `items`. */
  productId: Id.optional(),
  items: z
    .array(WantedItem)
    .min(1, phrase('nothingToBuy'))
    .max(MAX_LINES, phrase('tooManyOrderLines', { max: MAX_LINES }))
    .optional(),
});
export type NewPaymentLink = z.infer<typeof NewPaymentLink>;

export const PaymentLinkChange = LinkTerms.extend({
  isActive: z.boolean().optional(),
  ...editFields,
});
export type PaymentLinkChange = z.infer<typeof PaymentLinkChange>;

/** A payment link, as shown to the buyer. */
export const LinkOffer = PaymentLink.pick({
  productId: true,
  items: true,
  couponCode: true,
}).extend({ shop: ShopName });
export type LinkOffer = z.infer<typeof LinkOffer>;

export const NewLinkCheckout = NewCheckout.omit({ successUrl: true, cancelUrl: true });

export const paymentLinksApi = {
  'GET /sellers/:sellerId/payment-links': {
    summary: 'List payment links',
    description: 'Returns the newest first.',
    access: 'shop-member',
    query: PageQuery,
    response: pageOf(PaymentLink),
  },
  'POST /sellers/:sellerId/payment-links': {
    summary: 'Create a payment link',
    description: 'The link sells either one product or a fixed list of items.',
    access: 'shop-member',
    audit: { kind: 'catalogue', label: 'linkMade' },
    body: NewPaymentLink,
    status: 201,
    response: PaymentLink,
  },
  'GET /sellers/:sellerId/payment-links/:paymentLinkId': {
    summary: 'Retrieve a payment link',
    access: 'shop-member',
    response: PaymentLink,
  },
  'PATCH /sellers/:sellerId/payment-links/:paymentLinkId': {
    summary: 'Update a payment link',
    description: "Changes the link's settings, or activates or deactivates it.",
    access: 'shop-member',
    audit: { kind: 'catalogue', label: 'linkChanged' },
    body: PaymentLinkChange,
    response: PaymentLink,
  },
  'GET /sellers/:sellerId/payment-links/:paymentLinkId/qr-code': {
    summary: "Download a payment link's QR code",
    access: 'shop-member',
    query: z.object({ format: z.enum(['png', 'svg']).default('png') }),
    response: Download,
  },
  'GET /pay/:linkCode': {
    summary: 'Retrieve what a payment link sells',
    access: 'anyone',
    response: LinkOffer,
  },
  'POST /pay/:linkCode/checkouts': {
    summary: 'Create a checkout from a payment link',
    description: 'For a product link, use `items` to choose the variant.',
    access: 'anyone',
    body: NewLinkCheckout,
    status: 201,
    response: Checkout,
  },
} satisfies RouteTable;
