import type { LedgerAccount } from '@markethall/shared';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { PaymentRow, SellerOrderRow, Clawback } from '../../orders';
import { postEntry } from '../ledger/post-entry';
import { collectFromSeller, dropHeldTransfers, payToSeller } from './adjust-seller-balance';
import { toBurden } from './clawback-rules';

/** Money that went back to a buyer, by a refund or a chargeback. The sale has to be locked. */
export interface BookedClawback {
  /** The refund, or the seller order's share of the dispute. */
  causeId: string;
  stripeId: string | null;
  payment: PaymentRow;
  sellerOrder: SellerOrderRow;
  clawback: Clawback;
  occurredAt: Date;
}

/** Books it, and sets off whatever it takes for the seller to bear exactly their part. */
export async function bookClawback(
  deps: Deps,
  tx: Transaction,
  kind: 'refund' | 'dispute',
  booked: BookedClawback,
): Promise<void> {
  const { source, losses, returned, sellerOwes } = describe(booked);
  await postEntry(tx, { kind, ...source, debit: losses, credit: returned });
  if (sellerOwes > 0) await collectFromSeller(deps, tx, booked, sellerOwes);
  // A fee that was refunded cannot be charged again, so it waits until the dispute is lost.
  else await payToSeller(deps, tx, booked, -sellerOwes, { holdFeeRefund: kind === 'dispute' });
}

export async function undoClawback(
  deps: Deps,
  tx: Transaction,
  kind: 'refund_failed' | 'dispute_won',
  booked: BookedClawback,
): Promise<void> {
  const { source, losses, returned, sellerOwes } = describe(booked);
  await postEntry(tx, { kind, ...source, debit: returned, credit: losses });
  const dueToSeller = sellerOwes + (await dropHeldTransfers(tx, booked.causeId));
  if (dueToSeller < 0) await collectFromSeller(deps, tx, booked, -dueToSeller);
  else await payToSeller(deps, tx, booked, dueToSeller, { holdFeeRefund: false });
}

/** The account that a payment went into, and that its refunds and chargebacks come out of. */
function tillOf({ method, stripeAccountId }: PaymentRow): LedgerAccount {
  if (method !== 'stripe') return 'seller_cash';
  return stripeAccountId ? 'seller_balance' : 'platform_balance';
}

function describe({
  causeId,
  stripeId,
  payment,
  sellerOrder,
  clawback,
  occurredAt,
}: BookedClawback) {
  const { amount, sellerPart, commission, platformFunded } = toBurden(clawback);
  const till = tillOf(payment);
  return {
    source: {
      sourceId: causeId,
      stripeId,
      sellerId: sellerOrder.sellerId,
      orderId: sellerOrder.orderId,
      occurredAt,
    },
    losses: { seller_earnings: sellerPart, commission },
    returned: { [till]: amount, promotions: platformFunded },
    sellerOwes: sellerPart - (till === 'platform_balance' ? 0 : amount),
  };
}
