import { z } from 'zod';
import { Day, Download, Id, pageOf, PageQuery, Time, wholeNumber } from './fields';
import { phrase } from './phrases';
import type { RouteTable } from './route';
import { ShopName } from './sellers';

/**
 * The chart of accounts. Accounts that start with `seller_` are kept separately for each seller.
 */
export const LedgerAccount = z.enum([
  /** Funds in the platform's Stripe account. */
  'platform_balance',
  /** Funds in the seller's Stripe account. */
  'seller_balance',
  /** Funds that Stripe paid out to the seller's bank. */
  'seller_bank',
  /** Offline payments that the seller received. */
  'seller_cash',
  /** The seller's share of each sale. */
  'seller_earnings',
  /** Stripe fees paid by the seller. */
  'seller_stripe_fees',
  /** Commission earned by the platform. */
  'commission',
  /** The cost of coupons funded by the platform. */
  'promotions',
  /** Stripe fees paid by the platform. */
  'stripe_fees',
]);
export type LedgerAccount = z.infer<typeof LedgerAccount>;

export const EntryKind = z.enum([
  'sale',
  /** Funds that the platform transferred to a seller. */
  'transfer',
  /** A full or partial reversal of a transfer. */
  'reversal',
  /** Commission returned by refunding an application fee. */
  'fee_refund',
  'refund',
  'refund_failed',
  'dispute',
  'dispute_won',
  'dispute_fee',
  /** Stripe's fee for one charge. */
  'charge_fee',
  /** A fee that Stripe bills to the platform separately from any charge. */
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
  /** The ID of the Stripe object that this entry is reconciled with. */
  stripeId: z.string().nullable(),
  /** Debits are positive and credits are negative. The lines sum to zero. */
  lines: z.array(z.object({ account: LedgerAccount, amount: z.int() })),
});
export type LedgerEntry = z.infer<typeof LedgerEntry>;

/** A date range in the marketplace's time zone. Both dates are inclusive. */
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

/** A mismatch between Stripe and the ledger. */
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
    /** Stripe debited the platform to cover a seller's negative balance. */
    'collection',
    /** A ledger entry with no matching object in Stripe. */
    'entry',
    /** A connected account that Stripe denied access to. */
    'account',
  ]),
  message: z.string(),
  stripeId: z.string(),
  stripeAmount: z.int(),
  ledgerAmount: z.int(),
  /** A link to the object in the Stripe Dashboard. */
  url: z.string(),
  shop: ShopName.nullable(),
  orderNumber: z.int().nullable(),
});
export type Difference = z.infer<typeof Difference>;

export const Reconciliation = z.object({
  id: Id,
  status: z.enum(['running', 'done', 'failed']),
  /** The start of the period checked, or null if the full history was checked. */
  since: Time.nullable(),
  /** The number of Stripe objects checked. */
  checked: z.int(),
  /** The number of missed events that were recovered. */
  repaired: z.int(),
  /** The differences that remain after recovering missed events, up to 1,000. */
  differences: z.array(Difference),
  failure: z.string().nullable(),
  currency: z.string(),
  startedAt: Time,
  finishedAt: Time.nullable(),
});
export type Reconciliation = z.infer<typeof Reconciliation>;

export const booksApi = {
  'GET /admin/ledger': {
    summary: 'List ledger entries',
    description: 'Returns the most recently posted first.',
    access: 'owner',
    query: LedgerQuery,
    response: pageOf(LedgerEntry),
  },
  'GET /admin/ledger/balances': {
    summary: 'List ledger balances',
    description: 'Returns debits minus credits for each account. The balances sum to zero.',
    access: 'owner',
    response: z.object({ data: LedgerEntry.shape.lines }),
  },
  'GET /admin/journal.csv': {
    summary: 'Export the journal as CSV',
    description: 'Includes every ledger line in the period, for use in accounting.',
    access: 'owner',
    query: Period,
    response: Download,
  },
  'POST /admin/reconciliations': {
    summary: 'Start a reconciliation',
    description:
      'Compares the ledger with Stripe. If a reconciliation is already running, returns that one.',
    access: 'owner',
    body: z.strictObject({ days: wholeNumber(1, 3660).optional() }),
    status: 201,
    response: Reconciliation,
  },
  'GET /admin/reconciliations': {
    summary: 'List reconciliations',
    description: 'Returns the newest first.',
    access: 'owner',
    query: PageQuery,
    response: pageOf(Reconciliation),
  },
  'GET /admin/reconciliations/:reconciliationId': {
    summary: 'Retrieve a reconciliation',
    access: 'owner',
    response: Reconciliation,
  },
} satisfies RouteTable;
