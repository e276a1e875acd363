import type { ConnectMode, Dispute, EntryKind, LedgerAccount } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { and, eq, inArray } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import type { Staff } from '../../orders';
import { ledgerEntries, ledgerLines } from '../ledger/tables';
import type { DisputeDetails } from './dispute-details';

interface FeeLine extends Record<'stripeId' | 'orderId' | 'sellerId', string | null> {
  kind: EntryKind;
  account: LedgerAccount;
  amount: number;
}

/** The chargeback fees of these orders. One that Stripe bills apart is a `platform_fee`. */
export function listFees(db: Queryable, orderIds: string[]): Promise<FeeLine[]> {
  const { kind, stripeId, orderId, sellerId } = ledgerEntries;
  const { account, amount } = ledgerLines;
  return db
    .select({ kind, stripeId, orderId, sellerId, account, amount })
    .from(ledgerEntries)
    .innerJoin(ledgerLines, eq(ledgerLines.entryId, ledgerEntries.id))
    .where(
      and(
        inArray(orderId, orderIds),
        inArray(kind, ['dispute_fee', 'platform_fee']),
        inArray(account, ['stripe_fees', 'seller_stripe_fees']),
      ),
    );
}

export function feeOf(
  { row, payment, fees }: DisputeDetails,
  viewer: Staff,
  connectMode: ConnectMode,
): Dispute['fee'] {
  const totalOn = (wanted: LedgerAccount): number =>
    sum(fees.filter(({ account }) => account === wanted).map(({ amount }) => amount));
  const [ofShop, ofMarketplace] = [totalOn('seller_stripe_fees'), totalOn('stripe_fees')];
  if (ofShop !== 0) return { amount: ofShop, paidBy: 'shop' };
  if (viewer !== 'owner' || row.kind !== 'chargeback') return null;
  if (ofMarketplace !== 0) return { amount: ofMarketplace, paidBy: 'marketplace' };
  const isBilledApart = payment.flow === 'direct' && connectMode === 'platform';
  return isBilledApart ? { amount: null, paidBy: 'marketplace' } : null;
}
