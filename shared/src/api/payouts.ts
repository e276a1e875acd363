import { z } from 'zod';
import { EntryKind } from './books';
import { Download, Id, pageOf, PageQuery, Time } from './fields';
import { phrase } from './phrases';
import type { RouteTable } from './route';

export const Payout = z.object({
  id: Id,
  amount: z.int(),
  currency: z.string(),
  status: z.enum(['pending', 'in_transit', 'paid', 'failed', 'canceled']),
  failure: z.string().nullable(),
  arrivesAt: Time,
  createdAt: Time,
});
export type Payout = z.infer<typeof Payout>;

/** In the currency that the seller's Stripe account settles in. Either can be below zero. */
export const Balance = z.object({ currency: z.string(), available: z.int(), pending: z.int() });
export type Balance = z.infer<typeof Balance>;

export const StatementQuery = z.object({
  /** Cut in the marketplace's time zone. */
  month: z.string(phrase('month')).regex(/^2\d{3}-(0[1-9]|1[0-2])$/, phrase('month')),
});

export const StatementLine = z.object({
  id: Id,
  /** `paid_directly` is money that passed between buyer and seller outside Stripe. */
  kind: z.enum([...EntryKind.options, 'paid_directly']),
  occurredAt: Time,
  orderNumber: z.int().nullable(),
  /** What it adds to the balance, after commission. */
  amount: z.int(),
  commission: z.int(),
});
export type StatementLine = z.infer<typeof StatementLine>;

/** The balance is what the shop has earned and has not been paid out. */
export const Statement = z.object({
  month: z.string(),
  currency: z.string(),
  opening: z.int(),
  /** They lead from `opening` to `closing`. */
  totals: z.array(StatementLine.pick({ kind: true, amount: true }).extend({ count: z.int() })),
  closing: z.int(),
});
export type Statement = z.infer<typeof Statement>;

export const payoutsApi = {
  'GET /sellers/:sellerId/balance': {
    summary: "What the shop's Stripe account holds now",
    access: 'shop-member',
    response: z.object({ data: z.array(Balance) }),
  },
  'GET /sellers/:sellerId/payouts': {
    summary: "Payouts to the shop's bank, failed ones too, newest first",
    access: 'shop-member',
    query: PageQuery,
    response: pageOf(Payout),
  },
  'GET /sellers/:sellerId/statement': {
    summary: "A month's statement, from opening to closing balance",
    access: 'shop-member',
    query: StatementQuery,
    response: Statement,
  },
  'GET /sellers/:sellerId/statement/lines': {
    summary: "A statement's lines, oldest first",
    access: 'shop-member',
    query: PageQuery.extend(StatementQuery.shape),
    response: pageOf(StatementLine),
  },
  'GET /sellers/:sellerId/statement.csv': {
    summary: 'A statement with its lines and a running balance',
    access: 'shop-member',
    query: StatementQuery,
    response: Download,
  },
} satisfies RouteTable;
