import { carrierLink, type Shipment } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { type SellerOrderRow, sellerOrders, type StoredShipment } from './tables';

/** Marks a seller order as shipped, once it has a shipment and nothing is left to ship. */
export async function finishShipping(
  deps: Deps,
  tx: Transaction,
  { id, sellerId }: SellerOrderRow,
): Promise<void> {
  await tx
    .update(sellerOrders)
    .set({ fulfilment: 'shipped', dispatchedAt: deps.now() })
    .where(eq(sellerOrders.id, id));
  const data = { sellerOrderId: id, sellerId, isCorrection: false };
  await publish(deps, tx, { type: 'order.shipped', data });
}

export function toShipment({ id, lines, tracking, createdAt }: StoredShipment): Shipment {
  const { carrier = null, number = null, url = null } = tracking ?? {};
  const trackingUrl = url ?? carrierLink(carrier, number);
  return { id, lines, carrier, trackingNumber: number, trackingUrl, createdAt };
}
