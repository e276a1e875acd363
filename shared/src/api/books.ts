import { z } from 'zod';
import { Day, Download, Id, pageOf, PageQuery, Time, wholeNumber } from './fields';
import { phrase } from './phrases';
import type { RouteTable } from './route';
import { ShopName } from './sellers';

/** The chart of accounts. Those that start with `seller_` are kept per seller. */
export const LedgerAccount = z.enum([
  /** Money that reached the platform's Stripe account. */
  'platform_balance',
  /** Money in the seller's Stripe account. */
  'seller_balance',
  /** Money that Stripe paid out to the seller's bank. */
  'seller_bank',
  /** Money that buyers paid to the seller outside Stripe. */
  'seller_cash',
  /** What the seller has earned: their share of each sale. */
  'seller_earnings',
  /** Stripe's fees, where the seller bears them. */
  'seller_stripe_fees',
  /** What the platform has earned. */
  'commission',
  /** What the platform's own coupons have cost it. */
  'promotions',
  /** Stripe's fees, where the platform bears them. */
  'stripe_fees',
]);
export type LedgerAccount = z.infer<typeof LedgerAccount>;

export const EntryKind = z.enum([
  'sale',
  /** Money that the platform sent on to a seller. */
  'transfer',
  /** Money that it took back from a transfer. */
  'reversal',
  /** Commission that it gave back from an application fee. */
  'fee_refund',
  'refund',
  'refund_failed',
  'dispute',
  'dispute_won',
  'dispute_fee',
  /** Stripe's fee, taken out of one charge. */
  'charge_fee',
  /** A fee that Stripe bills to the platform on its own. */
  'platform_fee',
  'payout',
  'payout_failed',
]);
export type EntryKind = z.infer<typeof EntryKind>;

export const LedgerEntry = z.object({
  id: Id,
  kind: EntryKind,
  occurredAt: Time,
  shop: ShopName.nullable(),
  orderNumber: z.int().nullable(),
  /** The Stripe object that it is held against. */
  stripeId: z.string().nullable(),
  /** Debits are positive and credits negative. They sum to zero. */
  lines: z.array(z.object({ account: LedgerAccount, amount: z.int() })),
});
export type LedgerEntry = z.infer<typeof LedgerEntry>;

/** Both days count, cut in the marketplace's time zone. */
export const Period = z.object({ from: Day.optional(), to: Day.optional() });
export type Period = z.infer<typeof Period>;

export const LedgerQuery = PageQuery.extend({
  ...Period.shape,
  kind: EntryKind.optional(),
  sellerId: Id.optional(),
  orderNumber: z.coerce
    .number(phrase('number'))
    .pipe(wholeNumber(1, Number.MAX_SAFE_INTEGER))
    .optional(),
});
export type LedgerQuery = z.infer<typeof LedgerQuery>;

/** Something at Stripe that the ledger does not agree with. */
export const Difference = z.object({
  subject: z.enum([
    'charge',
    'application_fee',
    'fee_refund',
    'stripe_fee',
    'refund',
    'transfer',
    'dispute',
    'payout',
    /** Stripe took it from the platform, to cover a seller's negative balance. */
    'collection',
    /** The ledger has it, and Stripe does not. */
    'entry',
    /** Stripe would not let us read it. */
    'account',
  ]),
  message: z.string(),
  stripeId: z.string(),
  stripeAmount: z.int(),
  ledgerAmount: z.int(),
  /** Its page in Stripe's dashboard. */
  url: z.string(),
  shop: ShopName.nullable(),
  orderNumber: z.int().nullable(),
});
export type Difference = z.infer<typeof Difference>;

export const Reconciliation = z.object({
  id: Id,
  status: z.enum(['running', 'done', 'failed']),
  /** Null is everything. */
  since: Time.nullable(),
  /** How many of Stripe's objects were looked at. */
  checked: z.int(),
  /** How many missed events were made up for. */
  repaired: z.int(),
  /** What is left after the repairs: the first thousand. */
  differences: z.array(Difference),
  failure: z.string().nullable(),
  currency: z.string(),
  startedAt: Time,
  finishedAt: Time.nullable(),
});
export type Reconciliation = z.infer<typeof Reconciliation>;

export const booksApi = {
  'GET /admin/ledger': {
    summary: "The ledger's entries, last posted first",
    access: 'owner',
    query: LedgerQuery,
    response: pageOf(LedgerEntry),
  },
  'GET /admin/ledger/balances': {
    summary: 'Debits less credits on each account; together they are zero',
    access: 'owner',
    response: z.object({ data: LedgerEntry.shape.lines }),
  },
  'GET /admin/journal.csv': {
    summary: 'Every line of the ledger, for an accountant',
    access: 'owner',
    query: Period,
    response: Download,
  },
  'POST /admin/reconciliations': {
    summary: 'Hold the ledger against Stripe; answers the run that is under way, if there is one',
    access: 'owner',
    body: z.strictObject({ days: wholeNumber(1, 3660).optional() }),
    status: 201,
    response: Reconciliation,
  },
  'GET /admin/reconciliations': {
    summary: 'Runs, newest first',
    access: 'owner',
    query: PageQuery,
    response: pageOf(Reconciliation),
  },
  'GET /admin/reconciliations/:reconciliationId': {
    summary: 'A run',
    access: 'owner',
    response: Reconciliation,
  },
} satisfies RouteTable;
