import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { PaymentRow, SellerOrderRow } from '../../orders';
import { addToDebts, repayDebt } from './debts';
import { listTransfersOf, totalAmountOf } from './queries';
import { type NewTransfer, queueTransfers } from './queue-transfers';
import { recoverWriteOff } from './write-offs';

export interface Cause {
  /** The id of the refund, or of the seller order's share of the dispute. */
  causeId: string;
  /** The same cause in Stripe's ids. Null if it is not in Stripe. */
  reference: string | null;
  payment: PaymentRow;
  sellerOrder: SellerOrderRow;
}

/** Pays a seller a positive amount, after repaying their debt, or collects a negative one. */
export async function adjustSellerBalance(
  deps: Deps,
  tx: Transaction,
  cause: Cause,
  amount: number,
): Promise<void> {
  const { causeId, reference, payment, sellerOrder } = cause;
  if (amount === 0) return;
  if (amount < 0) {
    await addToDebts(tx, payment.currency, [{ sellerId: sellerOrder.sellerId, amount: -amount }]);
    return reverseTransfers(deps, tx, cause, -amount);
  }
  const repaid = await repayDebt(tx, payment.currency, sellerOrder.sellerId, amount);
  const kept = repaid + (await recoverWriteOff(deps, tx, cause, amount - repaid));
  await payFromBalance(deps, tx, payment, {
    sellerOrder,
    causeId,
    reference,
    amount: amount - kept,
  });
}

/**
 * Pays a seller out of the platform's balance. Accounts in `seller` mode cannot receive transfers,
 * so they get a credit, which is paid out of the commission on later sales.
 */
export function payFromBalance(
  deps: Deps,
  tx: Transaction,
  payment: PaymentRow,
  transfer: Omit<NewTransfer, 'kind'>,
): Promise<void> {
  const { sellerOrder, amount } = transfer;
  return deps.connectMode === 'platform'
    ? queueTransfers(deps, tx, payment, [{ ...transfer, kind: 'transfer' }])
    : addToDebts(tx, payment.currency, [{ sellerId: sellerOrder.sellerId, amount: -amount }]);
}

/** Collects a debt, as far as it can, by reversing the seller order's transfers. */
export async function reverseTransfers(
  deps: Deps,
  tx: Transaction,
  { causeId, reference, payment, sellerOrder }: Cause,
  amount: number,
): Promise<void> {
  const earlier = await listTransfersOf(tx, [sellerOrder]);
  const reversals: NewTransfer[] = [];
  for (const { id, amount: sent } of earlier.filter(({ kind }) => kind === 'transfer')) {
    const reversed = totalAmountOf(earlier.filter(({ reversesId }) => reversesId === id));
    const taken = Math.min(amount - totalAmountOf(reversals), sent - reversed);
    reversals.push({
      kind: 'reversal',
      sellerOrder,
      amount: taken,
      reversesId: id,
      causeId,
      reference,
    });
  }
  await queueTransfers(deps, tx, payment, reversals);
}
