import { z } from 'zod';
import { Period } from './books';
import { Download, Id, wholeNumber } from './fields';
import { phrase } from './phrases';
import { Figures } from './reports';
import { forShopAndOwner, type RouteTable } from './route';
import { ShopName } from './sellers';

const Grouping = z.enum(['day', 'week', 'month']);

/** `to` is today unless given, and `from` makes it 30 days. */
export const InsightsQuery = Period.extend({
  /** Chosen by the period's length, unless given. */
  groupBy: Grouping.optional(),
});
export type InsightsQuery = z.infer<typeof InsightsQuery>;

export const RankingQuery = Period.extend({
  limit: z.coerce.number(phrase('number')).pipe(wholeNumber(1, 100)).default(10),
});

const RatedFigures = Figures.extend({
  /** How many sales a chargeback was opened on, whatever came of it. */
  chargebacks: z.int(),
  /** `refunds` as a percentage of `volume`. Null without any volume. */
  refundRate: z.number().nullable(),
  /** `chargebacks` as a percentage of `sales`. Null without any sale. */
  disputeRate: z.number().nullable(),
});
export type RatedFigures = z.infer<typeof RatedFigures>;

export const PeriodFigures = RatedFigures.extend({ from: z.iso.date(), to: z.iso.date() });
export type PeriodFigures = z.infer<typeof PeriodFigures>;

export const Insights = z.object({
  currency: z.string(),
  timeZone: z.string(),
  groupBy: Grouping,
  total: PeriodFigures,
  /** The period before, to compare with. */
  previous: PeriodFigures,
  /** Every day, week or month of the period, oldest first. They add up to `total`. */
  series: z.array(PeriodFigures),
});
export type Insights = z.infer<typeof Insights>;

export const ProductSales = z.object({
  id: Id,
  title: z.string(),
  shop: ShopName,
  units: z.int(),
  sales: z.int(),
  /** What buyers paid for it after discounts, without shipping or added tax, before any refund. */
  amount: z.int(),
});
export type ProductSales = z.infer<typeof ProductSales>;

/** As the shop itself sees them. */
export const ShopSales = RatedFigures.extend(ShopName.shape);
export type ShopSales = z.infer<typeof ShopSales>;

export const insightApi = {
  ...forShopAndOwner('GET', '/insights', {
    summary: "A period's figures, by day, week or month, and those of the period before",
    query: InsightsQuery,
    response: Insights,
  }),
  ...forShopAndOwner('GET', '/insights.csv', {
    summary: "A period's figures, with a row for each day, week or month",
    query: InsightsQuery,
    response: Download,
  }),
  ...forShopAndOwner('GET', '/insights/products', {
    summary: 'The products that brought in most in a period',
    query: RankingQuery,
    response: z.object({ data: z.array(ProductSales) }),
  }),
  ...forShopAndOwner('GET', '/insights/products.csv', {
    summary: 'Every product that sold in a period',
    query: Period,
    response: Download,
  }),
  'GET /admin/insights/sellers': {
    summary: 'The shops that sold most in a period',
    access: 'owner',
    query: RankingQuery,
    response: z.object({ data: z.array(ShopSales) }),
  },
  'GET /admin/insights/sellers.csv': {
    summary: 'Every shop with a sale, refund, chargeback or fee in a period',
    access: 'owner',
    query: Period,
    response: Download,
  },
} satisfies RouteTable;
