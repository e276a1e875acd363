import type { FulfilmentStep } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import { sellerOrders, type SellerOrderRow } from './tables';

/** Writes a step that has been found possible. Taking a step again keeps its first time. */
export async function recordFulfilment(
  tx: Transaction,
  part: SellerOrderRow,
  step: FulfilmentStep,
  now: Date,
): Promise<void> {
  const { status, carrier, trackingNumber, trackingUrl } = step;
  const tracking = {
    carrier: carrier || null,
    number: trackingNumber || null,
    url: trackingUrl || null,
  };
  await tx
    .update(sellerOrders)
    .set({
      fulfilment: status,
      ...(status === 'delivered'
        ? { deliveredAt: part.deliveredAt ?? now }
        : { dispatchedAt: part.dispatchedAt ?? now }),
      ...(status === 'shipped' && {
        tracking: Object.values(tracking).some(Boolean) ? tracking : null,
      }),
    })
    .where(eq(sellerOrders.id, part.id));
}

export async function cancelFulfilment(
  tx: Transaction,
  sellerOrderId: string,
  at: Date,
): Promise<void> {
  await tx
    .update(sellerOrders)
    .set({ fulfilment: 'cancelled', cancelledAt: at })
    .where(eq(sellerOrders.id, sellerOrderId));
}
