import { sum } from '@markethall/shared/money';
import { and, eq, ne, type SQL } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { startWaiting } from '../../../infra/jobs/sweep';
import type { PaymentRow, SellerOrderRow } from '../../orders';
import { applicationFeeOf } from '../payments/route-money';
import { addToDebts, reduceDebt } from './debts';
import { queueTransfer, sendTransferJob } from './send-transfer';
import { type TransferRow, transfers } from './tables';

interface Cause {
  causeId: string;
  payment: PaymentRow;
  sellerOrder: SellerOrderRow;
}

/** Recovers an amount by reversing the seller order's transfers. Any remainder becomes a debt. */
export async function collectFromSeller(
  deps: Deps,
  tx: Transaction,
  { causeId, sellerOrder }: Cause,
  amount: number,
): Promise<void> {
  const earlier = await listTransfersOf(tx, sellerOrder);
  let rest = amount;
  for (const { id, amount: sent } of earlier.filter(({ kind }) => kind === 'transfer')) {
    const taken = Math.min(
      rest,
      sent - totalOf(earlier.filter(({ reversesId }) => reversesId === id)),
    );
    if (taken > 0)
      await queueTransfer(deps, tx, sellerOrder, {
        kind: 'reversal',
        amount: taken,
        reversesId: id,
        causeId,
      });
    rest -= taken;
  }
  await addToDebts(tx, [{ sellerId: sellerOrder.sellerId, amount: rest }]);
}

/**
 * Pays a seller by refunding the application fee, then by reducing their debt, and finally by a
 * transfer (or a credit, in `seller` mode).
 */
export async function payToSeller(
  deps: Deps,
  tx: Transaction,
  { causeId, payment, sellerOrder }: Cause,
  amount: number,
  { holdFeeRefund }: { holdFeeRefund: boolean },
): Promise<void> {
  let rest = amount;
  if (rest > 0 && payment.stripeAccountId && payment.stripeChargeId) {
    const refunded = totalOf(
      (await listTransfersOf(tx, sellerOrder)).filter(({ kind }) => kind === 'fee_refund'),
    );
    const fromFee = Math.min(rest, applicationFeeOf(sellerOrder) - refunded);
    const status = holdFeeRefund ? 'held' : 'owed';
    if (fromFee > 0) {
      await queueTransfer(deps, tx, sellerOrder, {
        kind: 'fee_refund',
        amount: fromFee,
        sourceChargeId: payment.stripeChargeId,
        causeId,
        status,
      });
    }
    rest -= fromFee;
  }
  if (rest > 0) rest -= await reduceDebt(tx, sellerOrder.sellerId, rest);
  if (rest === 0) return;

  if (deps.connectMode === 'platform')
    await queueTransfer(deps, tx, sellerOrder, { kind: 'transfer', amount: rest, causeId });
  else await addToDebts(tx, [{ sellerId: sellerOrder.sellerId, amount: -rest }]);
}

export async function releaseHeldTransfers(
  { jobs, now }: Deps,
  tx: Transaction,
  causeId: string,
): Promise<void> {
  const released = await tx
    .update(transfers)
    .set({ status: 'owed', ...startWaiting(now()) })
    .where(isHeldFor(causeId))
    .returning();
  for (const { id } of released) await jobs.enqueue(tx, sendTransferJob, { id });
}

/** Returns the total amount dropped. */
export async function dropHeldTransfers(tx: Transaction, causeId: string): Promise<number> {
  return totalOf(
    await tx.update(transfers).set({ status: 'dropped' }).where(isHeldFor(causeId)).returning(),
  );
}

function isHeldFor(causeId: string): SQL | undefined {
  return and(eq(transfers.causeId, causeId), eq(transfers.status, 'held'));
}

function listTransfersOf(tx: Transaction, { id }: SellerOrderRow): Promise<TransferRow[]> {
  return tx
    .select()
    .from(transfers)
    .where(and(eq(transfers.sellerOrderId, id), ne(transfers.status, 'dropped')))
    .orderBy(transfers.id);
}

function totalOf(rows: TransferRow[]): number {
  return sum(rows.map(({ amount }) => amount));
}
