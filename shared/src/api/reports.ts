import { z } from 'zod';
import { pageOf, SearchQuery } from './fields';
import type { RouteTable } from './route';
import { Approval, Seller, SellerStatus } from './sellers';

const sales = {
  /** What buyers paid. */
  volume: z.int(),
  /** What went back to buyers, and what chargebacks took and did not give back. */
  refunds: z.int(),
  disputes: z.int(),
  /** Kept, after refunds and disputes. */
  commission: z.int(),
  /** What the marketplace's own coupons cost it. */
  promotions: z.int(),
  /** What Stripe's fees cost whoever the report is for. */
  stripeFees: z.int(),
  /** How many sales brought in money. */
  sales: z.int(),
};

export const Figures = z.object({
  ...sales,
  /**
   * For a seller: volume and promotions less refunds, disputes and commission, before Stripe's fees.
   * For the owner: commission less promotions and Stripe's fees.
   */
  net: z.int(),
});
export type Figures = z.infer<typeof Figures>;

export const Revenue = Figures.extend({ currency: z.string() });
export type Revenue = z.infer<typeof Revenue>;

export const Earnings = Revenue.extend({
  /** What the seller owes the marketplace. */
  owed: z.int(),
  /** What the marketplace has yet to pay the seller. */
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
    summary: 'All that the shop has earned',
    access: 'shop-member',
    response: Earnings,
  },
  'GET /admin/revenue': {
    summary: 'All that the marketplace has earned',
    access: 'owner',
    response: Revenue,
  },
  'GET /admin/time-zones': {
    summary: 'The time zones that days can be cut in',
    access: 'owner',
    response: z.object({ data: z.array(z.string()) }),
  },
  'GET /admin/sellers': {
    summary: 'Every shop with its sales, newest first',
    access: 'owner',
    query: SellersQuery,
    response: pageOf(SellerSummary),
  },
} satisfies RouteTable;
