import { z } from 'zod';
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

export const Coupon = z.object({
  id: Id,
  /** In capitals. */
  code: z.string(),
  status: z.enum(['active', 'scheduled', 'ended', 'used_up', 'off']),
  /** One of these two is set. */
  percentOff: z.number().nullable(),
  amountOff: Amount.nullable(),
  /** What the items that it applies to must come to. */
  minimum: Amount.nullable(),
  startsAt: Time.nullable(),
  endsAt: Time.nullable(),
  maxRedemptions: z.int().nullable(),
  maxPerBuyer: z.int().nullable(),
  /** Checkouts under way count too. */
  redemptions: z.int(),
  fundedBy: FundedBy,
  isEnabled: z.boolean(),
  createdAt: Time,
});
export type Coupon = z.infer<typeof Coupon>;

/** Letter case and surrounding spaces do not matter. */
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
  ...limits,
});
export type NewCoupon = z.infer<typeof NewCoupon>;

export const NewMarketplaceCoupon = NewCoupon.extend({
  fundedBy: z.enum(FundedBy.options, phrase('couponFunder')),
});
export type NewMarketplaceCoupon = z.infer<typeof NewMarketplaceCoupon>;

/** Its code and what it takes off cannot change, since buyers have been promised those. */
export const CouponChange = z.strictObject({ ...limits, isEnabled: z.boolean().optional() });
export type CouponChange = z.infer<typeof CouponChange>;

export const couponsApi = {
  'GET /sellers/:sellerId/coupons': {
    summary: "The shop's coupons, newest first",
    access: 'shop-member',
    query: SearchQuery,
    response: pageOf(Coupon),
  },
  'POST /sellers/:sellerId/coupons': {
    summary: "Create a coupon for the shop's own items",
    access: 'shop-member',
    body: NewCoupon,
    status: 201,
    response: Coupon,
  },
  'PATCH /sellers/:sellerId/coupons/:couponId': {
    summary: "Change a coupon's limits, or switch it off",
    access: 'shop-member',
    body: CouponChange,
    response: Coupon,
  },
  'GET /admin/coupons': {
    summary: "The marketplace's coupons, newest first",
    access: 'owner',
    query: SearchQuery,
    response: pageOf(Coupon),
  },
  'POST /admin/coupons': {
    summary: 'Create a coupon for every shop',
    access: 'owner',
    body: NewMarketplaceCoupon,
    status: 201,
    response: Coupon,
  },
  'PATCH /admin/coupons/:couponId': {
    summary: "Change a marketplace coupon's limits, or switch it off",
    access: 'owner',
    body: CouponChange,
    response: Coupon,
  },
} satisfies RouteTable;
