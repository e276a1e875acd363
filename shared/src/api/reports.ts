import { z } from 'zod';
import { pageOf, SearchQuery } from './fields';
import type { RouteTable } from './route';
import { Approval, Seller, SellerStatus } from './sellers';

const sales = {
  /** Gross sales: the total that buyers paid. */
  volume: z.int(),
  /** The total refunded to buyers. Funds lost to chargebacks are counted in `disputes`. */
  refunds: z.int(),
  disputes: z.int(),
  /** Commission, after refunds and disputes. */
  commission: z.int(),
  /** The cost of coupons funded by the marketplace. */
  promotions: z.int(),
  /** Stripe fees paid by the shop or marketplace that the report is for. */
  stripeFees: z.int(),
  /** The number of seller orders that brought in revenue. */
  sales: z.int(),
};

export const Figures = z.object({
  ...sales,
  /**
   * For a seller, volume plus promotions, minus refunds, disputes and commission, before Stripe
   * fees. For the marketplace, commission minus promotions and Stripe fees.
   */
  net: z.int(),
});
export type Figures = z.infer<typeof Figures>;

export const Revenue = Figures.extend({ currency: z.string() });
export type Revenue = z.infer<typeof Revenue>;

export const Earnings = Revenue.extend({
  /** The amount that the seller owes the marketplace. */
  owed: z.int(),
  /** The amount that the marketplace has yet to pay the seller. */
  due: z.int(),
});
export type Earnings = z.infer<typeof Earnings>;

export const SellerSummary = Seller.extend({
  email: z.string(),
  volume: sales.volume,
  commission: sales.commission,
  sales: sales.sales,
  owed: Earnings.shape.owed,
  due: Earnings.shape.due,
});
export type SellerSummary = z.infer<typeof SellerSummary>;

export const SellersQuery = SearchQuery.extend({
  status: SellerStatus.optional(),
  approval: Approval.optional(),
});
export type SellersQuery = z.infer<typeof SellersQuery>;

export const reportsApi = {
  'GET /sellers/:sellerId/earnings': {
    summary: "Retrieve a shop's all-time earnings",
    access: 'shop-member',
    response: Earnings,
  },
  'GET /admin/revenue': {
    summary: "Retrieve the marketplace's all-time revenue",
    access: 'owner',
    response: Revenue,
  },
  'GET /admin/time-zones': {
    summary: 'List supported time zones',
    access: 'owner',
    response: z.object({ data: z.array(z.string()) }),
  },
  'GET /admin/sellers': {
    summary: 'List shops with their sales',
    description: 'Returns the newest first.',
    access: 'owner',
    query: SellersQuery,
    response: pageOf(SellerSummary),
  },
} satisfies RouteTable;
