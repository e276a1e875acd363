import type { ItemCount } from '@markethall/shared';
import { and, desc, eq, isNotNull, isNull } from 'drizzle-orm';
import type { Deps } from '../src/infra/deps';
import { requestReturn } from '../src/modules/after-sale/returns/request-return';
import { disputes } from '../src/modules/money/disputes/tables';
import { createRefund } from '../src/modules/money/refunds/create-refund';
import { refunds } from '../src/modules/money/refunds/tables';
import { listItemRows } from '../src/modules/orders/orders/read-seller-orders';
import { payments, sellerOrders } from '../src/modules/orders/orders/tables';
import type { SandboxRemote } from './sandbox-remote';

/** Creates a refund, a return and a dispute from the shop's last three delivered direct sales. */
export async function makeAfterSales(
  deps: Deps,
  sandbox: SandboxRemote,
  sellerId: string,
): Promise<void> {
  const { db } = deps;
  if ((await db.$count(refunds)) + (await db.$count(disputes)) > 0) return;

  const isDelivered = and(isNotNull(sellerOrders.deliveredAt), isNotNull(sellerOrders.delivery));
  const isOwnPurchase = and(eq(payments.flow, 'direct'), isNull(payments.stripeInvoiceId));
  const [returned, disputed, refunded] = await db
    .select({ sellerOrder: sellerOrders, sessionId: payments.stripeSessionId })
    .from(sellerOrders)
    .innerJoin(payments, eq(payments.id, sellerOrders.paymentId))
    .where(and(eq(sellerOrders.sellerId, sellerId), isDelivered, isOwnPurchase))
    .orderBy(desc(sellerOrders.id))
    .limit(3);
  if (!returned || !disputed?.sessionId || !refunded) return;

  await createRefund(deps, refunded.sellerOrder, {
    lines: await oneItemOf(deps, refunded.sellerOrder),
    reason: 'returned',
    restock: true,
    madeBy: 'seller',
  });
  await requestReturn(deps, returned.sellerOrder, {
    lines: await oneItemOf(deps, returned.sellerOrder),
    reason: 'damaged',
    message: 'The box was crushed at one corner, and there is a crack near the base.',
  });
  await sandbox.dispute(disputed.sessionId);
}

export async function oneItemOf({ db }: Deps, { id }: { id: string }): Promise<ItemCount[]> {
  return (await listItemRows(db, id)).slice(0, 1).map((item) => ({ itemId: item.id, quantity: 1 }));
}
