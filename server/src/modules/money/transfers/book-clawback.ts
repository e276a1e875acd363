import type { LedgerAccount } from '@markethall/shared';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { Clawback, PaymentRow, SellerOrderRow } from '../../orders';
import { postEntry } from '../ledger/post-entry';
import { collectFromSeller, dropHeldTransfers, payToSeller } from './adjust-seller-balance';
import { toCostSplit } from './clawback-rules';

/** Money returned to a buyer by a refund or a chargeback. The payment must be locked. */
export interface BookedClawback {
  /** The id of the refund, or of the seller order's share of the dispute. */
  causeId: string;
  stripeId: string | null;
  payment: PaymentRow;
  sellerOrder: SellerOrderRow;
  clawback: Clawback;
  occurredAt: Date;
}

/**
 * Posts a clawback to the ledger, then collects from or pays the seller so that they lose exactly
 * their share.
 */
export async function bookClawback(
  deps: Deps,
  tx: Transaction,
  kind: 'refund' | 'dispute',
  booked: BookedClawback,
): Promise<void> {
  const { source, losses, returned, sellerOwes } = describeClawback(booked);
  await postEntry(tx, { kind, ...source, debit: losses, credit: returned });
  if (sellerOwes > 0) await collectFromSeller(deps, tx, booked, sellerOwes);
  // A refunded application fee cannot be charged again, so hold it until the dispute is lost.
  else await payToSeller(deps, tx, booked, -sellerOwes, { holdFeeRefund: kind === 'dispute' });
}

export async function undoClawback(
  deps: Deps,
  tx: Transaction,
  kind: 'refund_failed' | 'dispute_won',
  booked: BookedClawback,
): Promise<void> {
  const { source, losses, returned, sellerOwes } = describeClawback(booked);
  await postEntry(tx, { kind, ...source, debit: returned, credit: losses });
  const dueToSeller = sellerOwes + (await dropHeldTransfers(tx, booked.causeId));
  if (dueToSeller < 0) await collectFromSeller(deps, tx, booked, -dueToSeller);
  else await payToSeller(deps, tx, booked, dueToSeller, { holdFeeRefund: false });
}

/** The ledger account that received a payment, and that pays its refunds and chargebacks. */
function receivingAccountOf({ method, stripeAccountId }: PaymentRow): LedgerAccount {
  if (method !== 'stripe') return 'seller_cash';
  return stripeAccountId ? 'seller_balance' : 'platform_balance';
}

function describeClawback({
  causeId,
  stripeId,
  payment,
  sellerOrder,
  clawback,
  occurredAt,
}: BookedClawback) {
  const { amount, sellerPart, commission, platformFunded } = toCostSplit(clawback);
  const account = receivingAccountOf(payment);
  return {
    source: {
      sourceId: causeId,
      stripeId,
      sellerId: sellerOrder.sellerId,
      orderId: sellerOrder.orderId,
      occurredAt,
    },
    losses: { seller_earnings: sellerPart, commission },
    returned: { [account]: amount, promotions: platformFunded },
    sellerOwes: sellerPart - (account === 'platform_balance' ? 0 : amount),
  };
}
