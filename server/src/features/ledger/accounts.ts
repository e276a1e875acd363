/**
 * The chart of accounts. A line's amount is positive for a debit and negative for a credit.
 * The `seller_` accounts are kept per seller, by the seller of the line's entry.
 */
export const LEDGER_ACCOUNTS = [
  /** Money that reached the platform's Stripe account. */
  'platform_balance',
  /** Money that reached the seller's Stripe account. */
  'seller_balance',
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
] as const;

export type LedgerAccount = (typeof LEDGER_ACCOUNTS)[number];

export type EntryKind =
  | 'sale'
  /** Money that the platform sent on to a seller. */
  | 'transfer'
  /** Stripe's fee, taken out of one charge. */
  | 'charge_fee'
  /** A fee that Stripe bills to the platform on its own. */
  | 'platform_fee';
