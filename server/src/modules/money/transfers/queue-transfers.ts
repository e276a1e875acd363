import { and, eq } from 'drizzle-orm';
import { insertMany, withDefaults } from '../../../infra/db/bulk';
import type { Transaction } from '../../../infra/db/database';
import { executePrepared } from '../../../infra/db/prepared';
import type { Deps } from '../../../infra/deps';
import { newId } from '../../../infra/ids';
import { planned } from '../../../infra/jobs/queue';
import { startWaiting } from '../../../infra/jobs/sweep';
import type { PaymentRow, SellerOrderRow } from '../../orders';
import { topUpIdOf, transferIdOf } from './identity';
import { listTransfersOf } from './queries';
import { sendTransferJob } from './send-transfer';
import { transfers } from './tables';

export type NewTransfer = Pick<
  typeof transfers.$inferInsert,
  'kind' | 'amount' | 'sourceChargeId' | 'reversesId' | 'causeId' | 'reference'
> & {
  id?: string;
  status?: 'owed' | 'deferred';
  sellerOrder: SellerOrderRow;
};

/** Records transfers for a payment's seller orders, skipping empty ones, and has them sent. */
export async function queueTransfers(
  { jobs, now }: Deps,
  tx: Transaction,
  { orderId, currency }: PaymentRow,
  given: NewTransfer[],
): Promise<void> {
  const rows = given
    .filter(({ amount }) => amount > 0)
    .map(({ id = newId('transfer'), status = 'owed', sellerOrder, ...transfer }) =>
      withDefaults(transfers, {
        ...transfer,
        id,
        status,
        sellerId: sellerOrder.sellerId,
        sellerOrderId: sellerOrder.id,
        orderId,
        currency,
        createdAt: now(),
        ...startWaiting(now()),
        ...(status === 'deferred' && { nextCheckAt: null }),
      }),
    );
  if (rows.length === 0) return;
  await executePrepared(tx, insertMany(transfers, rows));
  const due = rows.filter(({ status }) => status === 'owed');
  await jobs.enqueueAll(
    tx,
    due.map(({ id }) => planned(sendTransferJob, { id })),
  );
}

/**
 * The transfers that pay a seller for a sale: `fromCharge` out of the buyer's payment, and the rest
 * out of the platform's balance.
 */
export function transfersOfSale(
  { stripeChargeId: sourceChargeId }: PaymentRow,
  sellerOrder: SellerOrderRow,
  amount: number,
  fromCharge: number,
): NewTransfer[] {
  const transfer = { kind: 'transfer', sellerOrder } as const;
  return [
    { ...transfer, id: transferIdOf(sellerOrder), amount: fromCharge, sourceChargeId },
    { ...transfer, id: topUpIdOf(sellerOrder), amount: amount - fromCharge },
  ];
}

export async function sendDeferredTransfers(
  { jobs, now }: Deps,
  tx: Transaction,
  causeId: string,
): Promise<void> {
  const due = await tx
    .update(transfers)
    .set({ status: 'owed', ...startWaiting(now()) })
    .where(and(eq(transfers.causeId, causeId), eq(transfers.status, 'deferred')))
    .returning();
  for (const { id } of due) await jobs.enqueue(tx, sendTransferJob, { id });
}

/** Takes up to `most` off a seller order's deferred transfers, and returns how much it took. */
export async function reduceDeferredTransfers(
  tx: Transaction,
  sellerOrder: SellerOrderRow,
  most: number,
): Promise<number> {
  let taken = 0;
  for (const { id, status, amount: before } of await listTransfersOf(tx, [sellerOrder])) {
    if (status !== 'deferred' || taken >= most) continue;
    const amount = Math.max(0, before - (most - taken));
    await tx
      .update(transfers)
      .set(amount > 0 ? { amount } : { status: 'dropped' })
      .where(eq(transfers.id, id));
    taken += before - amount;
  }
  return taken;
}
