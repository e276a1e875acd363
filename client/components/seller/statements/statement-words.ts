import type { StatementLine } from '@markethall/shared';
import { ENTRY_KINDS } from '@/components/books/entry-kinds';

export const LINE_KINDS: Record<StatementLine['kind'], string> = {
  ...ENTRY_KINDS,
  paid_directly: 'Paid outside Stripe',
};

/** What all of a month's lines of one kind are called. */
export const TOTAL_KINDS: Record<StatementLine['kind'], string> = {
  ...LINE_KINDS,
  sale: 'Sales, after commission',
  refund: 'Your share of refunds',
  refund_failed: 'Refunds that failed and came back',
  dispute: 'Your share of chargebacks',
  dispute_won: 'Chargebacks that were won',
  dispute_fee: 'Chargeback fees',
  charge_fee: 'Stripe’s fees',
  payout: 'Payouts to your bank',
  payout_failed: 'Payouts that failed and came back',
};
