import type { OrderPart } from '@markethall/shared';

type Promised = Pick<OrderPart, 'shipBy' | 'status' | 'fulfilment' | 'total' | 'refunded'>;

/** The ship-by date, for as long as the shop still has to meet it. */
export function openShipBy({
  shipBy,
  status,
  fulfilment,
  total,
  refunded,
}: Promised): string | null {
  const isRefunded = total > 0 && refunded >= total;
  return status === 'paid' && fulfilment === 'unfulfilled' && !isRefunded ? shipBy : null;
}

export function isLate(sellerOrder: Promised, now = new Date()): boolean {
  const shipBy = openShipBy(sellerOrder);
  return shipBy !== null && new Date(shipBy) < now;
}
