// How an order moves stock. Checkout reserves its units. Goods stay reserved until they leave the
// shop, and anything else until it is paid for. The seller order or its payment must be locked.
import type { ItemCount } from '@markethall/shared';
import { and, eq, gt, inArray, not, sql } from 'drizzle-orm';
import { isAnyOf } from '../../../infra/db/bulk';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import { prepared, type Slots } from '../../../infra/db/prepared';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { lockStock, moveStock, type StockMoveKind } from '../../catalogue';
import { countUnits, unitsToShip } from './left-to-ship';
import {
  type OrderItemRow,
  orderItems,
  payments,
  type SellerOrderRow,
  sellerOrders,
} from './tables';

interface ItemUnits {
  item: OrderItemRow;
  quantity: number;
}

/** How many units of an item should be back in stock, in all. */
export interface RestockTarget {
  item: OrderItemRow;
  unshipped: number;
  returned: number;
}

const selectReserved = prepared((db, { paymentId }: Slots<{ paymentId: string }>) =>
  db
    .select({ item: orderItems, quantity: orderItems.reserved })
    .from(orderItems)
    .innerJoin(sellerOrders, eq(sellerOrders.id, orderItems.sellerOrderId))
    .where(and(eq(sellerOrders.paymentId, paymentId), gt(orderItems.reserved, 0))),
);

/** Locking a payment's stock one seller order at a time could deadlock with a checkout. */
export async function lockReservedStock(tx: Transaction, paymentId: string): Promise<void> {
  await lockStockOf(tx, await selectReserved(tx, { paymentId }));
}

/** Frees the stock that an unpaid payment reserved, and returns the seller orders that it covers. */
export async function restockUnpaid(
  deps: Deps,
  tx: Transaction,
  paymentId: string,
): Promise<SellerOrderRow[]> {
  await endReservations(deps, tx, 'release', await selectReserved(tx, { paymentId }));
  return tx.select().from(sellerOrders).where(eq(sellerOrders.paymentId, paymentId));
}

export async function handOverNonPhysical(
  deps: Deps,
  tx: Transaction,
  paymentId: string,
): Promise<void> {
  const reserved = await selectReserved(tx, { paymentId });
  await endReservations(
    deps,
    tx,
    'handOver',
    reserved.filter(({ item }) => !item.isPhysical),
  );
}

/** Counts units as shipped or collected, and takes them off the shelf. */
export async function handOverUnits(
  deps: Deps,
  tx: Transaction,
  sellerOrderId: string,
  lines: ItemCount[],
): Promise<void> {
  const items = await reserveLate(deps, tx, sellerOrderId);
  const units = items.map((item) => {
    const quantity = lines.find(({ itemId }) => itemId === item.id)?.quantity ?? 0;
    return { item, quantity: Math.min(quantity, item.reserved) };
  });
  await endReservations(deps, tx, 'handOver', units);
  await countUnits(tx, 'shipped', lines);
}

/** Restocks each item up to its target, so repeating it is safe. Only what was taken goes back. */
export async function restockItems(
  deps: Deps,
  tx: Transaction,
  targets: RestockTarget[],
): Promise<void> {
  await lockStockOf(tx, targets);
  for (const { item, unshipped, returned } of targets) {
    const restockedUnshipped = Math.max(unshipped, item.restockedUnshipped);
    const restocked =
      restockedUnshipped + Math.max(returned, item.restocked - item.restockedUnshipped);
    if (!item.tookStock || restocked === item.restocked) continue;
    await tx
      .update(orderItems)
      .set({ restocked, restockedUnshipped })
      .where(eq(orderItems.id, item.id));

    const released = Math.min(
      restockedUnshipped - item.restockedUnshipped,
      cancelledButReserved(item),
    );
    await endReservations(deps, tx, 'release', [{ item, quantity: released }]);
    const quantity = restocked - item.restocked - released;
    await moveStock(deps, tx, 'restock', [{ variantId: item.variantId, quantity }]);
  }
}

/** Cancelled units that were not restocked no longer count as on hand. */
export async function writeOffCancelled(
  deps: Deps,
  tx: Transaction,
  sellerOrderId: string,
): Promise<void> {
  const items = await listItems(tx, sellerOrderId);
  await endReservations(
    deps,
    tx,
    'writeOff',
    items.map((item) => ({ item, quantity: cancelledButReserved(item) })),
  );
}

/** A count of the shelf includes the goods that orders without stock are waiting for. */
export const reserveCountedJob: Job<{ variantIds: string[] }> = {
  name: 'orders.reserve-counted',
  title: 'catalogue',
  on: ['stock.counted'],
  async run(deps, { variantIds }) {
    const { variantId, tookStock, isPhysical, quantity, shipped, cancelled } = orderItems;
    const isOpen = inArray(payments.status, ['awaiting_payment', 'processing', 'paid']);
    const waiting = await deps.db
      .selectDistinct({ id: sellerOrders.id, paymentId: payments.id })
      .from(orderItems)
      .innerJoin(sellerOrders, eq(sellerOrders.id, orderItems.sellerOrderId))
      .innerJoin(payments, eq(payments.id, sellerOrders.paymentId))
      .where(
        and(
          isAnyOf(variantId, variantIds),
          not(tookStock),
          isPhysical,
          sql`${quantity} > ${shipped} + ${cancelled}`,
          isOpen,
        ),
      )
      .orderBy(sellerOrders.id);

    for (const { id, paymentId } of waiting) {
      await deps.db.transaction(async (tx) => {
        const [payment] = await tx
          .select()
          .from(payments)
          .where(and(eq(payments.id, paymentId), isOpen))
          .for('no key update');
        if (payment) await reserveLate(deps, tx, id, variantIds);
      });
    }
  },
};

/**
 * Reserves goods that were ordered while there were none, or before their stock was tracked, if
 * there are some now. Returns the seller order's items.
 */
async function reserveLate(
  deps: Deps,
  tx: Transaction,
  sellerOrderId: string,
  variantIds?: string[],
): Promise<OrderItemRow[]> {
  const isThisOne = eq(sellerOrders.id, sellerOrderId);
  const sellerOrder = onlyRow(
    await tx.select().from(sellerOrders).where(isThisOne).for('no key update'),
  );
  const items = await listItems(tx, sellerOrderId);
  const stock = await lockStock(
    tx,
    items.map(({ variantId }) => variantId),
  );
  const late = items
    .filter(
      ({ tookStock, variantId }) =>
        !tookStock && stock.get(variantId) && (variantIds?.includes(variantId) ?? true),
    )
    .map((item) => ({ ...item, quantity: unitsToShip(item, sellerOrder) }))
    .filter(({ quantity }) => quantity > 0);
  if (late.length === 0) return items;

  await moveStock(deps, tx, 'reserve', late);
  // Units that were cancelled before now never left the shelf.
  for (const { id, quantity, cancelled } of late) {
    await tx
      .update(orderItems)
      .set({
        tookStock: true,
        reserved: quantity,
        restocked: cancelled,
        restockedUnshipped: cancelled,
      })
      .where(eq(orderItems.id, id));
  }
  await tx.update(sellerOrders).set({ isOutOfStock: false }).where(isThisOne);
  return listItems(tx, sellerOrderId);
}

async function endReservations(
  deps: Deps,
  tx: Transaction,
  kind: StockMoveKind,
  given: ItemUnits[],
): Promise<void> {
  const units = given.filter(({ quantity }) => quantity > 0);
  if (units.length === 0) return;
  await lockStockOf(tx, units);
  await moveStock(
    deps,
    tx,
    kind,
    units.map(({ item, quantity }) => ({ variantId: item.variantId, quantity })),
  );
  for (const { item, quantity } of units) {
    await tx
      .update(orderItems)
      .set({ reserved: sql`${orderItems.reserved} - ${quantity}` })
      .where(eq(orderItems.id, item.id));
  }
}

function cancelledButReserved({ reserved, quantity, shipped, cancelled }: OrderItemRow): number {
  return Math.max(0, reserved - (quantity - shipped - cancelled));
}

function lockStockOf(tx: Transaction, lines: { item: OrderItemRow }[]): Promise<unknown> {
  return lockStock(
    tx,
    lines.map(({ item }) => item.variantId),
  );
}

function listItems(tx: Transaction, sellerOrderId: string): Promise<OrderItemRow[]> {
  return tx.select().from(orderItems).where(eq(orderItems.sellerOrderId, sellerOrderId));
}
