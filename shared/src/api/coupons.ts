import { z } from 'zod';
import { editFields } from './edits';
import {
  Amount,
  Id,
  Moment,
  pageOf,
  percent,
  requiredText,
  SearchQuery,
  Time,
  wholeNumber,
} from './fields';
import { phrase } from './phrases';
import type { RouteTable } from './route';

export const FundedBy = z.enum(['sellers', 'platform']);
export type FundedBy = z.infer<typeof FundedBy>;

export const CouponDuration = z.enum(['once', 'repeating', 'forever']);
export type CouponDuration = z.infer<typeof CouponDuration>;

export const Coupon = z.object({
  id: Id,
  /** The coupon code, in uppercase. */
  code: z.string(),
  status: z.enum(['active', 'scheduled', 'ended', 'used_up', 'off']),
  /** The percentage discount. Exactly one of `percentOff` and `amountOff` is set. */
  percentOff: z.number().nullable(),
  amountOff: Amount.nullable(),
  /**
   * Which of a subscription's payments are discounted: the first, those in the first
   * `durationInMonths` after any trial, or all. Null if it cannot be used on subscriptions.
   */
  duration: CouponDuration.nullable(),
  durationInMonths: z.int().nullable(),
  /** The minimum subtotal of the eligible items. */
  minimum: Amount.nullable(),
  startsAt: Time.nullable(),
  endsAt: Time.nullable(),
  maxRedemptions: z.int().nullable(),
  maxPerBuyer: z.int().nullable(),
  /** The number of times the coupon has been used, including checkouts in progress. */
  redemptions: z.int(),
  fundedBy: FundedBy,
  isEnabled: z.boolean(),
  createdAt: Time,
});
export type Coupon = z.infer<typeof Coupon>;

/** A coupon's terms as a subscriber agreed to them. The seller always funds it. */
export type SubscriptionCoupon = Pick<
  Coupon,
  'code' | 'percentOff' | 'amountOff' | 'minimum' | 'durationInMonths'
> & { duration: CouponDuration };

/** Ignores case and surrounding whitespace. */
export const CouponCode = requiredText(40).normalize('NFKC').toUpperCase();

const limits = {
  minimum: Amount.nullish(),
  startsAt: Moment.nullish(),
  endsAt: Moment.nullish(),
  maxRedemptions: wholeNumber(1, 1_000_000_000).nullish(),
  maxPerBuyer: wholeNumber(1, 1_000_000_000).nullish(),
};

export const NewCoupon = z.strictObject({
  code: CouponCode,
  percentOff: percent(2).positive(phrase('zeroDiscount')).nullish(),
  amountOff: Amount.positive(phrase('zeroDiscount')).nullish(),
  /** Lets it be used on subscriptions too. Not allowed if the marketplace funds it. */
  duration: CouponDuration.nullish(),
  /** Required if `duration` is `repeating`, and otherwise not allowed. */
  durationInMonths: wholeNumber(1, 120).nullish(),
  ...limits,
});
export type NewCoupon = z.infer<typeof NewCoupon>;

export const NewMarketplaceCoupon = NewCoupon.extend({
  fundedBy: z.enum(FundedBy.options, phrase('couponFunder')),
});
export type NewMarketplaceCoupon = z.infer<typeof NewMarketplaceCoupon>;

/** The code and discount cannot be changed, because buyers may already have been given them. */
export const CouponChange = z.strictObject({
  ...limits,
  isEnabled: z.boolean().optional(),
  ...editFields,
});
export type CouponChange = z.infer<typeof CouponChange>;

export const couponsApi = {
  'GET /sellers/:sellerId/coupons': {
    summary: "List a shop's coupons",
    description: 'Returns the newest first.',
    access: 'shop-member',
    query: SearchQuery,
    response: pageOf(Coupon),
  },
  'POST /sellers/:sellerId/coupons': {
    summary: 'Create a shop coupon',
    description: "The coupon applies only to the shop's own products.",
    access: 'shop-member',
    audit: { kind: 'pricing', label: 'couponCreated' },
    body: NewCoupon,
    status: 201,
    response: Coupon,
  },
  'PATCH /sellers/:sellerId/coupons/:couponId': {
    summary: 'Update a shop coupon',
    description: "Changes the coupon's limits, or enables or disables it.",
    access: 'shop-member',
    audit: { kind: 'pricing', label: 'couponChanged' },
    body: CouponChange,
    response: Coupon,
  },
  'GET /admin/coupons': {
    summary: 'List marketplace coupons',
    description: 'Returns the newest first.',
    access: 'owner',
    query: SearchQuery,
    response: pageOf(Coupon),
  },
  'POST /admin/coupons': {
    summary: 'Create a marketplace coupon',
    description: 'The coupon applies to products from every shop.',
    access: 'owner',
    audit: { kind: 'pricing', label: 'couponCreated' },
    body: NewMarketplaceCoupon,
    status: 201,
    response: Coupon,
  },
  'PATCH /admin/coupons/:couponId': {
    summary: 'Update a marketplace coupon',
    description: "Changes the coupon's limits, or enables or disables it.",
    access: 'owner',
    audit: { kind: 'pricing', label: 'couponChanged' },
    body: CouponChange,
    response: Coupon,
  },
} satisfies RouteTable;
