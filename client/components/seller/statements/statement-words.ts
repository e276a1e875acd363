import type { Statement, StatementLine } from '@markethall/shared';
import { ENTRY_KINDS } from '@/components/books/entry-kinds';
import type { AmountLine } from '@/components/ui/amount-list';

export const LINE_KINDS: Record<StatementLine['kind'], string> = {
  ...ENTRY_KINDS,
  paid_directly: 'Paid outside Stripe',
};

/** What all of a month's lines of one kind are called, where that differs. */
const TOTAL_NAMES: Partial<typeof LINE_KINDS> = {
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

/** In the order of events: sales first, and each thing before what undoes it. */
export function totalLines(totals: Statement['totals']): AmountLine[] {
  const order = Object.keys(LINE_KINDS);
  return [...totals]
    .sort((one, other) => order.indexOf(one.kind) - order.indexOf(other.kind))
    .map(({ kind, count, amount }) => ({
      label: `${TOTAL_NAMES[kind] ?? LINE_KINDS[kind]} (${count.toLocaleString('en-US')})`,
      amount,
    }));
}
