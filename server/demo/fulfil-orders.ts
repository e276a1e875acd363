import { isNotNull } from 'drizzle-orm';
import { fulfilOrder } from '../src/modules/after-sale/fulfilment/fulfil-order';
import { sellerOrders } from '../src/modules/orders/orders/tables';
import type { Deps } from '../src/infra/deps';
import { after, DAY } from '../src/infra/time';

/** Ships each order after two days and delivers it after five. The newest stay unfulfilled. */
export async function fulfilOrders(deps: Deps): Promise<void> {
  const sellerOrderRows = await deps.db
    .select()
    .from(sellerOrders)
    .where(isNotNull(sellerOrders.paidAt));
  for (const [index, { id, sellerId, paidAt, delivery, fulfilment }] of sellerOrderRows.entries()) {
    if (!paidAt || fulfilment !== 'unfulfilled') continue;
    const shipping = {
      status: 'shipped',
      carrier: 'Demo Post',
      trackingNumber: `DEMO${4200 + index}`,
    } as const;
    const delivering = { status: 'delivered' } as const;
    const steps = delivery
      ? ([
          [2, shipping],
          [5, delivering],
        ] as const)
      : ([[1, delivering]] as const);

    for (const [days, step] of steps) {
      const time = after(paidAt, days * DAY);
      if (time < deps.now())
        await fulfilOrder({ ...deps, now: () => time }, { sellerId, sellerOrderId: id }, step);
    }
  }
}
