import { z } from 'zod';
import { COUNTRIES } from '../constants';
import { Amount, Country, Id, pageOf, PageQuery, percent, requiredText, text } from './fields';
import { phrase } from './phrases';
import { CategoryPath } from './products';
import type { RouteTable } from './route';
import { ShopName } from './sellers';

export const ShippingRate = z.object({
  id: Id,
  kind: z.enum(['shipping', 'pickup']),
  name: z.string(),
  /** For a pickup: where and when. */
  details: z.string(),
  amount: Amount,
  /** Null is everywhere. */
  countries: z.array(z.string()).nullable(),
  /** It is free once the shop's items come to this much, before any discount. */
  freeAbove: Amount.nullable(),
});
export type ShippingRate = z.infer<typeof ShippingRate>;

export const NewShippingRate = z.strictObject({
  kind: ShippingRate.shape.kind.optional(),
  name: requiredText(60),
  details: text(500).optional(),
  amount: Amount,
  countries: z.array(Country).min(1, phrase('shippingCountries')).max(COUNTRIES.length).nullish(),
  freeAbove: Amount.nullish(),
});
export type NewShippingRate = z.infer<typeof NewShippingRate>;

export const TaxRate = z.object({
  id: Id,
  /** What receipts call it, such as VAT. */
  name: z.string(),
  country: z.string(),
  /** A region's rate replaces its country's. */
  region: z.string().nullable(),
  percent: z.number(),
  /** Whether prices contain it already. */
  inclusive: z.boolean(),
  onShipping: z.boolean(),
});
export type TaxRate = z.infer<typeof TaxRate>;

export const NewTaxRate = z.strictObject({
  name: text(40).optional(),
  country: Country,
  region: text(100).nullish(),
  percent: percent(4),
  inclusive: z.boolean(phrase('taxInclusive')),
  onShipping: z.boolean().optional(),
});
export type NewTaxRate = z.infer<typeof NewTaxRate>;

export const CommissionRate = z.object({
  id: Id,
  percent: z.number(),
  /** One of these two is set. */
  shop: ShopName.nullable(),
  category: z.string().nullable(),
});
export type CommissionRate = z.infer<typeof CommissionRate>;

export const NewCommissionRate = z.strictObject({
  sellerId: Id.optional(),
  /** A name. */
  category: CategoryPath.optional(),
  percent: percent(2),
});
export type NewCommissionRate = z.infer<typeof NewCommissionRate>;

export const ShopCommission = z.object({
  /** For any product outside `categories`. Those are named by path, and count for all under them. */
  percent: z.number(),
  categories: z.array(z.object({ name: z.string(), percent: z.number() })),
});
export type ShopCommission = z.infer<typeof ShopCommission>;

export const pricingApi = {
  'GET /sellers/:sellerId/shipping-rates': {
    summary: 'How the shop delivers; with no rate at all, it ships everywhere for free',
    access: 'shop-member',
    query: PageQuery,
    response: pageOf(ShippingRate),
  },
  'POST /sellers/:sellerId/shipping-rates': {
    summary: 'Add a shipping rate or a place for pickup',
    access: 'shop-member',
    body: NewShippingRate,
    status: 201,
    response: ShippingRate,
  },
  'PUT /sellers/:sellerId/shipping-rates/:shippingRateId': {
    summary: 'Replace a shipping rate',
    access: 'shop-member',
    body: NewShippingRate,
    response: ShippingRate,
  },
  'DELETE /sellers/:sellerId/shipping-rates/:shippingRateId': {
    summary: 'Remove a shipping rate',
    access: 'shop-member',
    response: ShippingRate,
  },
  'GET /sellers/:sellerId/tax-rates': {
    summary: 'The tax that the shop charges',
    access: 'shop-member',
    query: PageQuery,
    response: pageOf(TaxRate),
  },
  'POST /sellers/:sellerId/tax-rates': {
    summary: 'Add the tax rate of a country or region',
    access: 'shop-member',
    body: NewTaxRate,
    status: 201,
    response: TaxRate,
  },
  'PUT /sellers/:sellerId/tax-rates/:taxRateId': {
    summary: 'Replace a tax rate',
    access: 'shop-member',
    body: NewTaxRate,
    response: TaxRate,
  },
  'DELETE /sellers/:sellerId/tax-rates/:taxRateId': {
    summary: 'Remove a tax rate',
    access: 'shop-member',
    response: TaxRate,
  },
  'GET /sellers/:sellerId/commission': {
    summary: 'The commission that this shop pays',
    access: 'shop-member',
    response: ShopCommission,
  },
  'GET /admin/commission-rates': {
    summary: "Shops' and categories' own rates; a shop's beats a category's",
    access: 'owner',
    query: PageQuery,
    response: pageOf(CommissionRate),
  },
  'POST /admin/commission-rates': {
    summary: "Set a shop's or a category's commission, replacing the one it had",
    access: 'owner',
    body: NewCommissionRate,
    status: 201,
    response: CommissionRate,
  },
  'DELETE /admin/commission-rates/:commissionRateId': {
    summary: 'Remove a rate, so that the next in line applies',
    access: 'owner',
    response: CommissionRate,
  },
} satisfies RouteTable;
