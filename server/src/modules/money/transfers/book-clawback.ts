import type { LedgerAccount } from '@markethall/shared';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { PaymentRow, SellerOrderRow, Takeback } from '../../orders';
import { postEntry } from '../ledger/post-entry';
import { collectFromSeller, dropHeldTransfers, payToSeller } from './adjust-seller-balance';
import { toBurden } from './clawback-rules';

/** Money that went back to a buyer, by a refund or a chargeback. The sale has to be locked. */
export interface BookedTakeback {
  /** The refund, or the seller order's share of the dispute. */
  causeId: string;
  stripeId: string | null;
  payment: PaymentRow;
  part: SellerOrderRow;
  takeback: Takeback;
  occurredAt: Date;
}

/** Books it, and sets off whatever it takes for the seller to bear exactly their part. */
export async function bookTakeback(
  deps: Deps,
  tx: Transaction,
  kind: 'refund' | 'dispute',
  booked: BookedTakeback,
): Promise<void> {
  const { source, losses, returned, sellerOwes } = describe(booked);
  await postEntry(tx, { kind, ...source, debit: losses, credit: returned });
  if (sellerOwes > 0) await collectFromSeller(deps, tx, booked, sellerOwes);
  // A fee that was refunded cannot be charged again, so it waits until the dispute is lost.
  else await payToSeller(deps, tx, booked, -sellerOwes, { holdFeeRefund: kind === 'dispute' });
}

export async function undoTakeback(
  deps: Deps,
  tx: Transaction,
  kind: 'refund_failed' | 'dispute_won',
  booked: BookedTakeback,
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

function describe({ causeId, stripeId, payment, part, takeback, occurredAt }: BookedTakeback) {
  const { amount, sellerPart, commission, platformFunded } = toBurden(takeback);
  const till = tillOf(payment);
  return {
    source: {
      sourceId: causeId,
      stripeId,
      sellerId: part.sellerId,
      orderId: part.orderId,
      occurredAt,
    },
    losses: { seller_earnings: sellerPart, commission },
    returned: { [till]: amount, promotions: platformFunded },
    sellerOwes: sellerPart - (till === 'platform_balance' ? 0 : amount),
  };
}
